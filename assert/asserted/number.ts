import * as check from "../../check/number.ts";
import type { Bounds } from "../../internal/arguments.ts";
import type { Kept } from "../../types/_inference/mod.ts";
import type { Message, StatusCategory } from "../../types/vocabulary.ts";
import { failAs, failCheck } from "../_failure/fail.ts";
import * as assert from "../number.ts";

/** Returns a number that is neither NaN nor infinite. */
export function isFinite<T>(value: T, message?: Message): Kept<T, number> {
  if (!Number.isFinite(value)) failCheck(isFinite, value, check.isFinite, message);
  return value as never;
}

/** Returns `Infinity` or `-Infinity`. */
export function isInfinite<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isInfinite(value)) failCheck(isInfinite, value, check.isInfinite, message);
  return value as never;
}

/** Returns NaN itself; text fails. */
export function isNaN<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNaN(value)) failCheck(isNaN, value, check.isNaN, message);
  return value as never;
}

/** Returns a whole number of any size. */
export function isInteger<T>(value: T, message?: Message): Kept<T, number> {
  if (!Number.isInteger(value)) failCheck(isInteger, value, check.isInteger, message);
  return value as never;
}

/** Returns anything but a whole number. Other types pass too. */
export function isNotInteger<T>(value: T, message?: Message): T {
  if (!check.isNotInteger(value)) failCheck(isNotInteger, value, check.isNotInteger, message);
  return value;
}

/** Returns a whole number within ±(2⁵³ − 1). */
export function isSafeInteger<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isSafeInteger(value)) failCheck(isSafeInteger, value, check.isSafeInteger, message);
  return value as never;
}

/** Returns a number above zero. */
export function isPositive<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isPositive(value)) failCheck(isPositive, value, check.isPositive, message);
  return value as never;
}

/** Returns a number below zero. -0 is zero. */
export function isNegative<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNegative(value)) failCheck(isNegative, value, check.isNegative, message);
  return value as never;
}

/** Returns zero or a number above it. */
export function isNonNegative<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNonNegative(value)) failCheck(isNonNegative, value, check.isNonNegative, message);
  return value as never;
}

/** Returns zero, -0 or a number below them. */
export function isNonPositive<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNonPositive(value)) failCheck(isNonPositive, value, check.isNonPositive, message);
  return value as never;
}

/** Returns a number on either side of zero. */
export function isNonZero<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNonZero(value)) failCheck(isNonZero, value, check.isNonZero, message);
  return value as never;
}

/** Returns a number that is `> limit`. See {@linkcode [check].isAbove}. */
export function isAbove<T>(value: T, limit: number, message?: Message): Kept<T, number> {
  if (!check.isAbove(value, limit)) failAs(isAbove, assert.isAbove, value, limit, message);
  return value as never;
}

/** Returns a number that is `>= limit`. See {@linkcode [check].isAtLeast}. */
export function isAtLeast<T>(value: T, limit: number, message?: Message): Kept<T, number> {
  if (!check.isAtLeast(value, limit)) failAs(isAtLeast, assert.isAtLeast, value, limit, message);
  return value as never;
}

/** Returns a number that is `< limit`. See {@linkcode [check].isBelow}. */
export function isBelow<T>(value: T, limit: number, message?: Message): Kept<T, number> {
  if (!check.isBelow(value, limit)) failAs(isBelow, assert.isBelow, value, limit, message);
  return value as never;
}

/** Returns a number that is `<= limit`. See {@linkcode [check].isAtMost}. */
export function isAtMost<T>(value: T, limit: number, message?: Message): Kept<T, number> {
  if (!check.isAtMost(value, limit)) failAs(isAtMost, assert.isAtMost, value, limit, message);
  return value as never;
}

/** Returns a number from `min` to `max`, both included. See {@linkcode [check].isInBounds}. */
export function isInBounds<T>(value: T, bounds: Bounds, message?: Message): Kept<T, number> {
  if (!check.isInBounds(value, bounds)) {
    failAs(isInBounds, assert.isInBounds, value, bounds, message);
  }
  return value as never;
}

/** Returns a number below `min` or above `max`. See {@linkcode [check].isInBounds}. */
export function isOutBounds<T>(value: T, bounds: Bounds, message?: Message): Kept<T, number> {
  if (!check.isOutBounds(value, bounds)) {
    failAs(isOutBounds, assert.isOutBounds, value, bounds, message);
  }
  return value as never;
}

/**
 * Returns a number within `delta` of `expected`, the ends included. See
 * {@linkcode [check].isApproximately}.
 */
export function isApproximately<T>(
  value: T,
  expected: number,
  delta: number,
  message?: Message,
): Kept<T, number> {
  if (!check.isApproximately(value, expected, delta)) {
    failAs(isApproximately, assert.isApproximately, value, expected, delta, message);
  }
  return value as never;
}

/**
 * Returns a number more than `delta` away from `expected`. See {@linkcode [check].isApproximately}.
 */
export function isNotApproximately<T>(
  value: T,
  expected: number,
  delta: number,
  message?: Message,
): Kept<T, number> {
  if (!check.isNotApproximately(value, expected, delta)) {
    failAs(isNotApproximately, assert.isNotApproximately, value, expected, delta, message);
  }
  return value as never;
}

/** Returns an integer from 100 to 599. */
export function isHttpStatus<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isHttpStatus(value)) failCheck(isHttpStatus, value, check.isHttpStatus, message);
  return value as never;
}

/**
 * Returns a status in one class, such as 400 to 499 for `ClientError`. See
 * {@linkcode [check].isHttpStatusCategory}.
 */
export function isHttpStatusCategory<T>(
  value: T,
  category: StatusCategory,
  message?: Message,
): Kept<T, number> {
  if (!check.isHttpStatusCategory(value, category)) {
    failAs(isHttpStatusCategory, assert.isHttpStatusCategory, value, category, message);
  }
  return value as never;
}
