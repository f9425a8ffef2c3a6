import { answerOf } from "../internal/arguments.ts";
import { timeOf } from "../internal/built_ins.ts";
import { described, whenKindIs } from "../internal/described.ts";
import { type GuardLike, passes, testOf } from "../internal/standard_schema.ts";
import { misuse } from "../internal/words.ts";
import type { Accepted, Passing, PassingArrays, RecordsOf } from "../types/_inference/mod.ts";
import type { Infer } from "../types/guard.ts";
import { isRecord } from "./_values/containers.ts";
import { hasRepeat } from "./_values/repeats.ts";
import { walkable } from "./_values/walking.ts";

/**
 * Checks that the value passes a guard, a shape or a synchronous Standard Schema. A schema narrows
 * it to the schema's input type.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ id: check.isInteger });
 * assertEquals(check.is({ id: 7 }, isUser), true);
 * assertEquals(check.is({ id: "7" }, isUser), false);
 * ```
 */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is Passing<T, Accepted<G, T>, Infer<G>> {
  return passes(guard, value);
}

/**
 * Checks for an array whose every item passes the guard. A hole is tested as `undefined`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isArrayOf(["a", "b"], check.isString), true);
 * assertEquals(check.isArrayOf(["a", 7], check.isString), false);
 * ```
 */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is PassingArrays<T, Accepted<G>, Infer<G>> {
  const test = testOf(guard);
  if (!Array.isArray(value)) return false;
  const items = walkable(value);
  for (let index = 0; index < items.length; index++) {
    const result = test(items[index]);
    if (!result) return false;
    // This throws for a promise. A boolean is spared the call, which is a large part of the loop.
    if (typeof result === "object" || typeof result === "function") answerOf(result);
  }
  return true;
}

/**
 * Checks for an object whose every own enumerable value passes the guard. A Map, a Date or another
 * built-in whose content is not in its keys fails.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isRecordOf({ ada: 3, grace: 5 }, check.isNumber), true);
 * assertEquals(check.isRecordOf(new Map([["ada", 3]]), check.isNumber), false);
 * ```
 */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is RecordsOf<T, Infer<G>, true> {
  const test = testOf(guard);
  if (!isRecord(value)) return false;
  for (const key in value) {
    if (Object.prototype.hasOwnProperty.call(value, key) && !answerOf(test(value[key]))) {
      return false;
    }
  }
  return true;
}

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
  undefined,
  /* @__PURE__ */ whenKindIs("an array", "an array with a repeated item"),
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
} = /* @__PURE__ */ described(
  "isSorted",
  "a sorted array",
  (items: unknown, compare?: unknown) => {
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
  },
  undefined,
  /* @__PURE__ */ whenKindIs("an array", "an array that is out of order"),
);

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
