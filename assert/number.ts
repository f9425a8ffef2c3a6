import * as check from "../check/number.ts";
import type { Bounds } from "../internal/arguments.ts";
import { show } from "../internal/words.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

// Constants, for the reason given in kind.ts.
const _isFinite = check.isFinite;
const _isInteger = check.isInteger;
const _isSafeInteger = check.isSafeInteger;
const _isPositive = check.isPositive;
const _isNegative = check.isNegative;
const _isNonNegative = check.isNonNegative;
const _isNonPositive = check.isNonPositive;
const _isNonZero = check.isNonZero;
const _isAbove = check.isAbove;
const _isAtLeast = check.isAtLeast;
const _isBelow = check.isBelow;
const _isAtMost = check.isAtMost;
const _isInBounds = check.isInBounds;

/** Asserts a number that is neither NaN nor infinite. */
export function isFinite(value: unknown, message?: Message): asserts value is number {
  if (!_isFinite(value)) failCheck(isFinite, value, _isFinite, message);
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
  if (!_isInteger(value)) failCheck(isInteger, value, _isInteger, message);
}

/** Asserts anything but a whole number. Other types pass too. */
export function isNotInteger(value: unknown, message?: Message): void {
  if (!check.isNotInteger(value)) failCheck(isNotInteger, value, check.isNotInteger, message);
}

/** Asserts a whole number within ±(2⁵³ − 1). */
export function isSafeInteger(value: unknown, message?: Message): asserts value is number {
  if (!_isSafeInteger(value)) failCheck(isSafeInteger, value, _isSafeInteger, message);
}

/** Asserts a number above zero. */
export function isPositive(value: unknown, message?: Message): asserts value is number {
  if (!_isPositive(value)) failCheck(isPositive, value, _isPositive, message);
}

/** Asserts a number below zero. -0 is zero. */
export function isNegative(value: unknown, message?: Message): asserts value is number {
  if (!_isNegative(value)) failCheck(isNegative, value, _isNegative, message);
}

/** Asserts zero, -0 or a number above them. */
export function isNonNegative(value: unknown, message?: Message): asserts value is number {
  if (!_isNonNegative(value)) failCheck(isNonNegative, value, _isNonNegative, message);
}

/** Asserts zero, -0 or a number below them. */
export function isNonPositive(value: unknown, message?: Message): asserts value is number {
  if (!_isNonPositive(value)) failCheck(isNonPositive, value, _isNonPositive, message);
}

/** Asserts a number on either side of zero. */
export function isNonZero(value: unknown, message?: Message): asserts value is number {
  if (!_isNonZero(value)) failCheck(isNonZero, value, _isNonZero, message);
}

/** Asserts a number that is `> limit`. See {@linkcode [check].isAbove}. */
export function isAbove(value: unknown, limit: number, message?: Message): asserts value is number {
  if (!_isAbove(value, limit)) fail(isAbove, value, `a number above ${show(limit)}`, message);
}

/** Asserts a number that is `>= limit`. See {@linkcode [check].isAtLeast}. */
export function isAtLeast(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  if (!_isAtLeast(value, limit)) {
    fail(isAtLeast, value, `a number of at least ${show(limit)}`, message);
  }
}

/** Asserts a number that is `< limit`. See {@linkcode [check].isBelow}. */
export function isBelow(value: unknown, limit: number, message?: Message): asserts value is number {
  if (!_isBelow(value, limit)) fail(isBelow, value, `a number below ${show(limit)}`, message);
}

/** Asserts a number that is `<= limit`. See {@linkcode [check].isAtMost}. */
export function isAtMost(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  if (!_isAtMost(value, limit)) {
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
  if (!_isInBounds(value, bounds)) {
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
