// The state of one deep comparison. Small values need none of it beyond the fuel.

import { Assumptions, Pairs } from "./memory.ts";
import type { Hasher, Matching } from "./unordered.ts";

/** Two values that are compared, and the way to them. No key is left to `Object.prototype`. */
export interface Place {
  readonly a: unknown;
  readonly b: unknown;
  readonly key: PropertyKey | undefined;
  readonly parent: Place | undefined;
}

/** A comparison that was put off. */
export interface Task extends Place {
  /** Whether `a` may have more keys than `b`. */
  readonly partial: boolean;
  /** Set where `a` and `b` are collections with entries still to pair off. */
  readonly matching: Matching | undefined;
}

/** What only large, deep or unordered values need. */
class Backlog {
  readonly tasks: Task[] = [];
  readonly assumed: Assumptions = new Assumptions();
  /** Collections whose entries could not be paired off. */
  readonly unmatched: Pairs = new Pairs();
  /** Objects that were compared with a subset. */
  readonly covered: Pairs = new Pairs();
  hash: Hasher | undefined;
}

/** One comparison. */
export interface Walk {
  /** How many more values to compare before a pair is remembered. */
  fuel: number;
  backlog: Backlog | undefined;
  /** Where the comparison stands. Kept only when the difference is to be explained. */
  place: Place | undefined;
}

/** The place of the two whole values. */
export function top(a: unknown, b: unknown): Place {
  return { a, b, key: undefined, parent: undefined };
}

/** Starts a comparison. */
export function start(place?: Place): Walk {
  return { fuel: 2048, backlog: undefined, place };
}

/** The backlog, made on first use. */
export function backlogOf(walk: Walk): Backlog {
  return walk.backlog ??= new Backlog();
}

/**
 * Pays for looking inside two objects. Whenever the fuel runs out, the pair at hand is taken to be
 * equal from then on, which holds unless the whole comparison fails. That can happen only once for
 * each object, so cycles and shared parts end in linear time, and most pairs are never stored.
 */
export function spend(walk: Walk, a: object, b: object, size: number): void {
  if ((walk.fuel -= size + 1) >= 0) return;
  walk.fuel = 48;
  backlogOf(walk).assumed.add(a, b);
}

/** Puts off comparing two parts of the current pair. Until then they count as equal. */
export function defer(walk: Walk, a: unknown, b: unknown, key: unknown, partial = false): true {
  const isKey = typeof key === "string" || typeof key === "number" || typeof key === "symbol";
  backlogOf(walk).tasks.push({
    a,
    b,
    key: isKey ? key : undefined,
    parent: walk.place,
    partial,
    matching: undefined,
  });
  return true;
}
