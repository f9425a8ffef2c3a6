import { type Bounds, numberOf } from "../internal/arguments.ts";
import { isTypedArray } from "../internal/built_ins.ts";
import { described, whenKindIs } from "../internal/described.ts";
import type {
  Emptied,
  Filled,
  FilledArrays,
  MarkedObjects,
  OfLength,
} from "../types/_inference/mod.ts";
import { hasNothing, sizeOf } from "./_values/containers.ts";
import { isObject } from "./kind.ts";

/**
 * Checks for size 0. A size is the `length` or `size` of a string or a collection, or the number of
 * an object's own enumerable keys. A Date, an iterator or `null` has none, and fails.
 */
export const isEmpty: <T>(value: T) => value is Emptied<T, true> = /* @__PURE__ */ described(
  "isEmpty",
  "an empty value",
  (value) => hasNothing(value),
);

/** Checks for a size above 0. A value without a size, such as a number, fails. */
export const isNotEmpty: <T>(value: T) => value is Filled<T, true> = /* @__PURE__ */ described(
  "isNotEmpty",
  "a non-empty value",
  (value) => sizeOf(value) > 0,
);

/** Checks for an array with an item, which can then be read without a test for `undefined`. */
export const isNonEmptyArray: <T>(
  value: T,
) => value is FilledArrays<T, true> = /* @__PURE__ */ described(
  "isNonEmptyArray",
  "a non-empty array",
  (value) => Array.isArray(value) && value.length > 0,
  undefined,
  /* @__PURE__ */ whenKindIs("an array", "an array of length 0"),
);

/** Checks for what `isObject` passes, if it has an own enumerable string key. */
export const isNonEmptyObject: <T>(value: T) => value is MarkedObjects<T> =
  /* @__PURE__ */ described(
    "isNonEmptyObject",
    "a non-empty object",
    // `Object.keys` would make a string of each of a typed array's indices.
    (value) =>
      isObject(value) && (isTypedArray(value) && 0 in value || Object.keys(value).length > 0),
    undefined,
    /* @__PURE__ */ whenKindIs("an object", "an object without keys"),
  );

/**
 * Checks for a string of exactly this length, in UTF-16 code units.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isLengthExactly("GB", 2), true);
 * assertEquals(check.isLengthExactly(new Set([1, 1]), 2), false);
 * ```
 */
export function isLengthExactly(value: string, length: number): boolean;
/** Checks for exactly this size. An array narrows to a tuple. */
export function isLengthExactly<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
): value is OfLength<T, N, true, true>;
/** Checks for exactly this size. */
export function isLengthExactly(value: unknown, length: number): boolean;
export function isLengthExactly(value: unknown, length: number): boolean {
  return sizeOf(value) === numberOf(length, "the length");
}

/** Checks for a string of this length or more, in UTF-16 code units. */
export function isLengthAtLeast(value: string, length: number): boolean;
/**
 * Checks for this size or more. An array narrows to a tuple.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const parts = "key=value".split("=");
 * if (check.isLengthAtLeast(parts, 2)) assertEquals(parts[1].length, 5);
 * ```
 */
export function isLengthAtLeast<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
): value is OfLength<T, N, false, true>;
/** Checks for this size or more. */
export function isLengthAtLeast(value: unknown, length: number): boolean;
export function isLengthAtLeast(value: unknown, length: number): boolean {
  return sizeOf(value) >= numberOf(length, "the length");
}

/**
 * Checks for this size or less. A value without a size fails.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isLengthAtMost(["a", "b"], 2), true);
 * assertEquals(check.isLengthAtMost(null, 2), false);
 * ```
 */
export function isLengthAtMost(value: unknown, length: number): boolean {
  return sizeOf(value) <= numberOf(length, "the length");
}

/**
 * Checks for a size from `min` to `max`, both included.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isLengthInBounds("Ada", { min: 1, max: 40 }), true);
 * assertEquals(check.isLengthInBounds([], { min: 1, max: 40 }), false);
 * ```
 */
export function isLengthInBounds(value: unknown, bounds: Bounds): boolean {
  const min = numberOf(bounds?.min, "min");
  const max = numberOf(bounds.max, "max");
  const size = sizeOf(value);
  return size >= min && size <= max;
}
