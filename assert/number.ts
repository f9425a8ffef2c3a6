import * as check from "../check/number.ts";
import type { Bounds } from "../internal/arguments.ts";
import { show } from "../internal/words.ts";
import type { Message, StatusCategory } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts a number that is neither NaN nor infinite. */
export function isFinite(value: unknown, message?: Message): asserts value is number {
  if (!Number.isFinite(value)) failCheck(isFinite, value, check.isFinite, message);
}

/** Asserts `Infinity` or `-Infinity`. */
export function isInfinite(value: unknown, message?: Message): asserts value is number {
  if (!check.isInfinite(value)) failCheck(isInfinite, value, check.isInfinite, message);
}

/** Asserts NaN itself; text fails. */
export function isNaN(value: unknown, message?: Message): asserts value is number {
  if (!check.isNaN(value)) failCheck(isNaN, value, check.isNaN, message);
}

/** Asserts a whole number of any size. */
export function isInteger(value: unknown, message?: Message): asserts value is number {
  if (!Number.isInteger(value)) failCheck(isInteger, value, check.isInteger, message);
}

/** Asserts anything but a whole number. Other types pass too. */
export function isNotInteger(value: unknown, message?: Message): void {
  if (!check.isNotInteger(value)) failCheck(isNotInteger, value, check.isNotInteger, message);
}

/** Asserts a whole number within ±(2⁵³ − 1). */
export function isSafeInteger(value: unknown, message?: Message): asserts value is number {
  if (!check.isSafeInteger(value)) failCheck(isSafeInteger, value, check.isSafeInteger, message);
}

/** Asserts a number above zero. */
export function isPositive(value: unknown, message?: Message): asserts value is number {
  if (!check.isPositive(value)) failCheck(isPositive, value, check.isPositive, message);
}

/** Asserts a number below zero. -0 is zero. */
export function isNegative(value: unknown, message?: Message): asserts value is number {
  if (!check.isNegative(value)) failCheck(isNegative, value, check.isNegative, message);
}

/** Asserts zero, -0 or a number above them. */
export function isNonNegative(value: unknown, message?: Message): asserts value is number {
  if (!check.isNonNegative(value)) failCheck(isNonNegative, value, check.isNonNegative, message);
}

/** Asserts zero, -0 or a number below them. */
export function isNonPositive(value: unknown, message?: Message): asserts value is number {
  if (!check.isNonPositive(value)) failCheck(isNonPositive, value, check.isNonPositive, message);
}

/** Asserts a number on either side of zero. */
export function isNonZero(value: unknown, message?: Message): asserts value is number {
  if (!check.isNonZero(value)) failCheck(isNonZero, value, check.isNonZero, message);
}

/** Asserts a number that is `> limit`. See {@linkcode [check].isAbove}. */
export function isAbove(value: unknown, limit: number, message?: Message): asserts value is number {
  if (!check.isAbove(value, limit)) fail(isAbove, value, `a number above ${show(limit)}`, message);
}

/** Asserts a number that is `>= limit`. See {@linkcode [check].isAtLeast}. */
export function isAtLeast(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  if (!check.isAtLeast(value, limit)) {
    fail(isAtLeast, value, `a number of at least ${show(limit)}`, message);
  }
}

/** Asserts a number that is `< limit`. See {@linkcode [check].isBelow}. */
export function isBelow(value: unknown, limit: number, message?: Message): asserts value is number {
  if (!check.isBelow(value, limit)) fail(isBelow, value, `a number below ${show(limit)}`, message);
}

/** Asserts a number that is `<= limit`. See {@linkcode [check].isAtMost}. */
export function isAtMost(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  if (!check.isAtMost(value, limit)) {
    fail(isAtMost, value, `a number of at most ${show(limit)}`, message);
  }
}

function range({ min, max }: Bounds): string {
  return `${show(min)} to ${show(max)}`;
}

/** Asserts a number from `min` to `max`, both included. See {@linkcode [check].isInBounds}. */
export function isInBounds(
  value: unknown,
  bounds: Bounds,
  message?: Message,
): asserts value is number {
  if (!check.isInBounds(value, bounds)) {
    fail(isInBounds, value, `a number from ${range(bounds)}`, message);
  }
}

/** Asserts a number below `min` or above `max`. See {@linkcode [check].isInBounds}. */
export function isOutBounds(
  value: unknown,
  bounds: Bounds,
  message?: Message,
): asserts value is number {
  if (!check.isOutBounds(value, bounds)) {
    fail(isOutBounds, value, `a number outside ${range(bounds)}`, message);
  }
}

/**
 * Asserts a number within `delta` of `expected`, the ends included. See
 * {@linkcode [check].isApproximately}.
 */
export function isApproximately(
  value: unknown,
  expected: number,
  delta: number,
  message?: Message,
): asserts value is number {
  if (!check.isApproximately(value, expected, delta)) {
    fail(isApproximately, value, `a number within ${show(delta)} of ${show(expected)}`, message);
  }
}

/**
 * Asserts a number more than `delta` away from `expected`. See {@linkcode [check].isApproximately}.
 */
export function isNotApproximately(
  value: unknown,
  expected: number,
  delta: number,
  message?: Message,
): asserts value is number {
  if (!check.isNotApproximately(value, expected, delta)) {
    fail(
      isNotApproximately,
      value,
      `a number more than ${show(delta)} from ${show(expected)}`,
      message,
    );
  }
}

/** Asserts an integer from 100 to 599. */
export function isHttpStatus(value: unknown, message?: Message): asserts value is number {
  if (!check.isHttpStatus(value)) failCheck(isHttpStatus, value, check.isHttpStatus, message);
}

/**
 * Asserts a status in one class, such as 400 to 499 for `ClientError`. See
 * {@linkcode [check].isHttpStatusCategory}.
 */
export function isHttpStatusCategory(
  value: unknown,
  category: StatusCategory,
  message?: Message,
): asserts value is number {
  if (!check.isHttpStatusCategory(value, category)) {
    fail(isHttpStatusCategory, value, `an HTTP status in the category ${category}`, message);
  }
}
