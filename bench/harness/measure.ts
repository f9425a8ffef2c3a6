// One round of one case. Each contender gets a new process. Only one of them works at a time, in
// short turns, so none takes the processor from another, and a slow moment falls on all alike.

import { type Entrant, startRunner } from "./runner.ts";
import type { Runtime } from "./runtimes.ts";

const TURNS = 4;

/** Gives each entrant's nanoseconds for one input, from its best turn. */
export async function timeRound(
  work: string,
  runtime: Runtime,
  entrants: Entrant[],
  verifies: boolean,
): Promise<number[]> {
  const runners = entrants.map((entrant) => ({
    ...startRunner(work, runtime, entrant),
    ns: Infinity,
  }));
  try {
    await Promise.all(runners.map(({ ask }) => ask("load")));
    for (const { ask } of runners) await ask("warmUp");
    for (let turn = 0; turn < TURNS; turn++) {
      // Nobody always goes first.
      for (const runner of turn % 2 ? runners.toReversed() : runners) {
        runner.ns = Math.min(runner.ns, await runner.ask("time"));
      }
    }
    // This comes last, so that its other inputs cannot affect how the engine compiles the timed code.
    if (verifies) await Promise.all(runners.map(({ ask }) => ask("verify")));
    return runners.map(({ ns }) => ns);
  } finally {
    await Promise.all(runners.map(({ stop }) => stop()));
  }
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** One contender's times over another's, round by round, since a round times both at one moment. */
export function ratios(times: number[], others: number[]): number[] {
  return times.map((time, round) => time / others[round]!);
}

export function formatTime(ns: number): string {
  if (ns >= 1e6) return `${(ns / 1e6).toFixed(1)} ms`;
  return `${ns < 100 ? ns.toFixed(1) : Math.round(ns).toLocaleString("en")} ns`;
}
