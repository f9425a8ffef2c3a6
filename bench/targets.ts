// The speed that Surefoot aims for. A target is reported as met or missed, and never fails a command.

import { guardCases } from "./cases/guards.ts";
import { IMPORTING } from "./cases/imports.ts";
import type { Runtime } from "./harness/runtimes.ts";

/** Stands for whichever is fastest of all the peers that are timed on the work. */
export const FASTEST_PEER = "the fastest peer";

export interface Target {
  work: string;
  /** "inline", the name of a peer, or `FASTEST_PEER`. */
  against: string;
  /** The most that Surefoot's time over the other's may be, on each runtime that has a target. */
  limits: Partial<Record<Runtime, number>>;
}

function target(work: string, against: string, limit: number | Target["limits"]): Target {
  const limits = typeof limit === "number" ? { Deno: limit, Node: limit, Bun: limit } : limit;
  return { work, against, limits };
}

export const MAIN_TARGETS: Target[] = [
  target("Six assertions, bundled", "inline", 1.25),
  target("Six assertions, imported", "inline", 1.25),
  target("Six assertions, failing", "inline", 1.5),
  target("Five lookups", FASTEST_PEER, 0.5),
  target("route.fn, passing", "inline", 2.5),
  target("route.fn, failing", "inline", { Deno: 0.1, Node: 0.15, Bun: 0.5 }),
  target("deepEquals, equal records", "dequal", 1.25),
  target("deepEquals, equal records", FASTEST_PEER, 1.25),
  target("deepEquals, half different", FASTEST_PEER, 1.25),
  target("deepEquals, collections", FASTEST_PEER, 1.5),
  target("deepEquals, a Map and a Set of 20", "dequal", 1.5),
  target("deepEquals, equal records", "fast-equals circular", 0.5),
  target("deepEquals, half different", "fast-equals circular", 0.5),
  target("deepEquals, collections", "fast-equals circular", 0.5),
  target("Order, compiled", FASTEST_PEER, 1.05),
  target("Strict order, compiled", FASTEST_PEER, 1.05),
  target("Eight events, compiled", FASTEST_PEER, 1.05),
  target("Sign-up form, compiled", FASTEST_PEER, 1.05),
  target("Order, not compiled", FASTEST_PEER, 0.75),
  target("Strict order, not compiled", FASTEST_PEER, 0.75),
  target("Eight events, not compiled", FASTEST_PEER, 0.75),
  target("Sign-up form, not compiled", FASTEST_PEER, 0.6),
  target("Building 100 shapes, not compiled", FASTEST_PEER, 1),
  target("Issues of an invalid order", "valibot", 1),
  target(IMPORTING, "zod", { Node: 1 }),
];

export const GUARD_TARGETS: Target[] = Object.keys(guardCases).map((work) =>
  target(work, FASTEST_PEER, { Deno: 1.1 })
);
