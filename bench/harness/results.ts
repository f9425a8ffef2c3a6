// Turns the times of a race into ratios against its targets, and into text.

import type { Target } from "../targets.ts";
import { rivalsOf, targetsOf } from "./contenders.ts";
import type { Race } from "./measure.ts";
import type { Runtime } from "./runtimes.ts";

/** How Surefoot did against one target on one runtime. */
export interface Result {
  target: Target;
  work: string;
  runtime: Runtime;
  /** The fastest of the target's contenders. */
  other: string;
  ratio: number;
  limit: number;
  isMet: boolean;
}

/** A contender's best round. Other activity on the machine only ever adds time. */
export function best(race: Race, contender: string): number {
  return Math.min(...race.times[contender]!);
}

export function fastestFirst(race: Race, contenders: string[]): string[] {
  return contenders.toSorted((a, b) => best(race, a) - best(race, b));
}

export function resultsOf(race: Race): Result[] {
  const { work, runtime } = race;
  return targetsOf(work, runtime).map((target) => {
    const other = fastestFirst(race, rivalsOf(target))[0]!;
    const ratio = best(race, "surefoot") / best(race, other);
    const limit = target.limits[runtime]!;
    return { target, work, runtime, other, ratio, limit, isMet: ratio <= limit };
  });
}

export function formatResult({ isMet, work, runtime, ratio, other, limit }: Result): string {
  const mark = isMet ? "met   " : "missed";
  return `${mark} ${work}, on ${runtime}: ${ratio.toFixed(2)} × ${other} (target ${limit})`;
}

export function formatTime(time: number): string {
  return time < 100 ? time.toFixed(1) : Math.round(time).toLocaleString("en");
}
