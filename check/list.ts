import { answerOf } from "../internal/arguments.ts";
import { timeOf } from "../internal/built_ins.ts";
import { described } from "../internal/described.ts";
import { misuse } from "../internal/words.ts";
import { walkable } from "./_values/holes.ts";
import { hasRepeat } from "./_values/repeats.ts";

/**
 * Checks for an array with an item that passes the test. A hole is tested as `undefined`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasSome([3, -1], (n) => n < 0), true);
 * assertEquals(check.hasSome(null, check.isString), false);
 * ```
 */
export function hasSome<T>(items: readonly T[], test: (item: T) => unknown): boolean;
/** Checks for an array with an item that passes the test. Anything but an array fails. */
export function hasSome(items: unknown, test: (item: unknown) => unknown): boolean;
export function hasSome(items: unknown, test: (item: unknown) => unknown): boolean {
  if (typeof test !== "function") throw misuse("a function as the test", test);
  if (!Array.isArray(items)) return false;
  for (const item of walkable(items)) if (answerOf(test(item))) return true;
  return false;
}

/** Checks for an array in which no item occurs twice, comparing as `includes` does. */
export const isUnique: (items: unknown) => boolean = /* @__PURE__ */ described(
  "isUnique",
  "an array of unique items",
  (items) => Array.isArray(items) && !hasRepeat(walkable(items), true),
);

/**
 * Checks for an array in order: that of `compare`, or ascending numbers, strings or dates.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isSorted([1, 2, 2, 10]), true);
 * assertEquals(check.isSorted([10, 2, 1], (a, b) => b - a), true);
 * assertEquals(check.isSorted([1, "2"]), false);
 * ```
 */
export const isSorted: {
  /** Checks for an array in the order that `compare` gives, as for `sort`. Equal neighbours pass. */
  <T>(items: readonly T[], compare?: (a: T, b: T) => number): boolean;
  /** Checks for an array in the order that `compare` gives. Anything but an array fails. */
  (items: unknown, compare?: (a: unknown, b: unknown) => number): boolean;
  /** Checks for an array of ascending numbers, strings or dates. NaN and mixed kinds fail. */
  (items: unknown): boolean;
} = /* @__PURE__ */ described("isSorted", "a sorted array", (items: unknown, compare?: unknown) => {
  // As a `filter` callback, this gets an index as `compare`, so a number is ignored.
  if (compare !== undefined && typeof compare !== "function" && typeof compare !== "number") {
    throw misuse("a function to compare with", compare);
  }
  if (!Array.isArray(items)) return false;
  const list = walkable(items);
  if (typeof compare !== "function") return ascends(list);
  for (let index = 1; index < list.length; index++) {
    if (!(compare(list[index - 1], list[index]) <= 0)) return false;
  }
  return true;
});

function ascends(list: readonly unknown[]): boolean {
  const kind = typeof list[0];
  let previous: string | number | undefined;
  for (const item of list) {
    const rank = typeof item === "string" || typeof item === "number" ? item : timeOf(item) ?? NaN;
    if (typeof item !== kind || !((previous ?? rank) <= rank)) return false;
    previous = rank;
  }
  return true;
}
