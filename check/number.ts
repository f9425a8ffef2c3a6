import { type Bounds, numberOf } from "../internal/arguments.ts";
import { described } from "../internal/described.ts";
import { misuse } from "../internal/words.ts";
import type { Except, PassingSome, Refining, StatusCategory } from "../types/_inference/mod.ts";

/** Checks for a number that is neither NaN nor infinite. */
export const isFinite: Refining<number, `${string}Infinity`> = /* @__PURE__ */ described(
  "isFinite",
  "a finite number",
  (value) => Number.isFinite(value),
  "number",
);

/** Checks for `Infinity` or `-Infinity`. */
export const isInfinite: Refining<number> = /* @__PURE__ */ described(
  "isInfinite",
  "an infinite number",
  (value) => value === Infinity || value === -Infinity,
  "number",
);

/** Checks for NaN itself. Unlike the global `isNaN`, text fails. */
export const isNaN: Refining<number> = /* @__PURE__ */ described(
  "isNaN",
  "NaN",
  (value) => Number.isNaN(value),
  "number",
);

/** Checks for a whole number of any size. A bigint fails. */
export const isInteger: Refining<number, `${string}${"." | "e" | "I"}${string}`> =
  /* @__PURE__ */ described(
    "isInteger",
    "an integer",
    (value) => Number.isInteger(value),
    "number",
  );

/** Checks for anything but a whole number. Other types pass too. */
export const isNotInteger: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, never, number, Index> = /* @__PURE__ */ described(
  "isNotInteger",
  "anything but an integer",
  (value) => !isInteger(value),
);

/** Checks for a whole number within ±(2⁵³ − 1), where every integer is exact. */
export const isSafeInteger: Refining<number> = /* @__PURE__ */ described(
  "isSafeInteger",
  "a safe integer",
  (value) => Number.isSafeInteger(value),
  "number",
);

/** Checks for a number above zero. */
export const isPositive: Refining<number, "0" | `-${string}`> = /* @__PURE__ */ described(
  "isPositive",
  "a positive number",
  (value) => typeof value === "number" && value > 0,
  "number",
);

/** Checks for a number below zero. -0 is zero. */
export const isNegative: Refining<number> = /* @__PURE__ */ described(
  "isNegative",
  "a negative number",
  (value) => typeof value === "number" && value < 0,
  "number",
);

/** Checks for zero, -0 or a number above them. */
export const isNonNegative: Refining<number, `-${string}`> = /* @__PURE__ */ described(
  "isNonNegative",
  "a non-negative number",
  (value) => typeof value === "number" && value >= 0,
  "number",
);

/** Checks for zero, -0 or a number below them. */
export const isNonPositive: Refining<number> = /* @__PURE__ */ described(
  "isNonPositive",
  "a non-positive number",
  (value) => typeof value === "number" && value <= 0,
  "number",
);

/** Checks for a number on either side of zero. NaN is on neither. */
export const isNonZero: Refining<number, "0"> = /* @__PURE__ */ described(
  "isNonZero",
  "a non-zero number",
  (value) => typeof value === "number" && (value > 0 || value < 0),
  "number",
);

/**
 * Checks for a number that is `> limit`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isAbove(6, 5), true);
 * assertEquals(check.isAbove(5, 5), false);
 * ```
 */
export function isAbove(value: number, limit: number): boolean;
/** Checks for a number that is `> limit`. */
export function isAbove<T>(value: T, limit: number): value is PassingSome<T, number>;
export function isAbove(value: unknown, limit: number): boolean {
  numberOf(limit, "the limit");
  return typeof value === "number" && value > limit;
}

/**
 * Checks for a number that is `>= limit`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isAtLeast(18, 18), true);
 * assertEquals(check.isAtLeast("21", 18), false);
 * ```
 */
export function isAtLeast(value: number, limit: number): boolean;
/** Checks for a number that is `>= limit`. */
export function isAtLeast<T>(value: T, limit: number): value is PassingSome<T, number>;
export function isAtLeast(value: unknown, limit: number): boolean {
  numberOf(limit, "the limit");
  return typeof value === "number" && value >= limit;
}

/**
 * Checks for a number that is `< limit`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isBelow(4, 5), true);
 * assertEquals(check.isBelow(5, 5), false);
 * ```
 */
export function isBelow(value: number, limit: number): boolean;
/** Checks for a number that is `< limit`. */
export function isBelow<T>(value: T, limit: number): value is PassingSome<T, number>;
export function isBelow(value: unknown, limit: number): boolean {
  numberOf(limit, "the limit");
  return typeof value === "number" && value < limit;
}

/**
 * Checks for a number that is `<= limit`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isAtMost(100, 100), true);
 * assertEquals(check.isAtMost(NaN, 100), false);
 * ```
 */
export function isAtMost(value: number, limit: number): boolean;
/** Checks for a number that is `<= limit`. */
export function isAtMost<T>(value: T, limit: number): value is PassingSome<T, number>;
export function isAtMost(value: unknown, limit: number): boolean {
  numberOf(limit, "the limit");
  return typeof value === "number" && value <= limit;
}

/**
 * Checks for a number from `min` to `max`, both included.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isInBounds(5, { min: 1, max: 5 }), true);
 * assertEquals(check.isInBounds(0, { min: 1, max: 5 }), false);
 * ```
 */
export function isInBounds(value: number, bounds: Bounds): boolean;
/** Checks for a number from `min` to `max`, both included. */
export function isInBounds<T>(value: T, bounds: Bounds): value is PassingSome<T, number>;
export function isInBounds(value: unknown, bounds: Bounds): boolean {
  const min = numberOf(bounds?.min, "min");
  const max = numberOf(bounds.max, "max");
  return typeof value === "number" && value >= min && value <= max;
}

/** Checks for a number below `min` or above `max`. NaN is neither. See {@linkcode isInBounds}. */
export function isOutBounds(value: number, bounds: Bounds): boolean;
/** Checks for a number below `min` or above `max`. NaN is neither. */
export function isOutBounds<T>(value: T, bounds: Bounds): value is PassingSome<T, number>;
export function isOutBounds(value: unknown, bounds: Bounds): boolean {
  const min = numberOf(bounds?.min, "min");
  const max = numberOf(bounds.max, "max");
  return typeof value === "number" && (value < min || value > max);
}

/**
 * Checks for a number from `expected - delta` to `expected + delta`, both included.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isApproximately(0.1 + 0.2, 0.3, 1e-9), true);
 * assertEquals(check.isApproximately(0.31, 0.3, 1e-9), false);
 * ```
 */
export function isApproximately(value: number, expected: number, delta: number): boolean;
/** Checks for a number from `expected - delta` to `expected + delta`, both included. */
export function isApproximately<T>(
  value: T,
  expected: number,
  delta: number,
): value is PassingSome<T, number>;
export function isApproximately(value: unknown, expected: number, delta: number): boolean {
  numberOf(expected, "the expected value");
  numberOf(delta, "the delta");
  return typeof value === "number" && value >= expected - delta && value <= expected + delta;
}

/**
 * Checks for a number more than `delta` away from `expected`. NaN fails. See
 * {@linkcode isApproximately}.
 */
export function isNotApproximately(value: number, expected: number, delta: number): boolean;
/** Checks for a number more than `delta` away from `expected`. NaN fails. */
export function isNotApproximately<T>(
  value: T,
  expected: number,
  delta: number,
): value is PassingSome<T, number>;
export function isNotApproximately(value: unknown, expected: number, delta: number): boolean {
  numberOf(expected, "the expected value");
  numberOf(delta, "the delta");
  return typeof value === "number" && (value < expected - delta || value > expected + delta);
}

function firstStatusOf(category: StatusCategory): number {
  switch (category) {
    case "information":
      return 100;
    case "success":
      return 200;
    case "redirect":
      return 300;
    case "clientError":
      return 400;
    case "serverError":
      return 500;
    default:
      throw misuse("a member of HttpStatusCategory", category);
  }
}

/** Checks for an integer from 100 to 599, whether or not a standard names it. */
export const isHttpStatus: Refining<number> = /* @__PURE__ */ described(
  "isHttpStatus",
  "an HTTP status",
  (value) => isInteger(value) && value >= 100 && value <= 599,
  "number",
);

/**
 * Checks for a status in one class, such as 400 to 499 for `ClientError`.
 *
 * @example
 * ```ts
 * import { check, HttpStatusCategory } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isHttpStatusCategory(404, HttpStatusCategory.ClientError), true);
 * assertEquals(check.isHttpStatusCategory(404, "success"), false);
 * ```
 */
export function isHttpStatusCategory(value: number, category: StatusCategory): boolean;
/** Checks for a status in one class, such as 400 to 499 for `ClientError`. */
export function isHttpStatusCategory<T>(
  value: T,
  category: StatusCategory,
): value is PassingSome<T, number>;
export function isHttpStatusCategory(value: unknown, category: StatusCategory): boolean {
  const first = firstStatusOf(category);
  return isInteger(value) && value >= first && value < first + 100;
}
