import type { Except } from "../types/_inference/narrowing.ts";
import type { Bounds, Refined } from "../types/vocabulary.ts";

/** Checks for a number that is neither NaN nor infinite. */
export function isFinite(value: number): boolean;
/** Checks for a number that is neither NaN nor infinite. */
export function isFinite(value: unknown): value is Refined<number>;
export function isFinite(value: unknown): boolean {
  return Number.isFinite(value);
}

/** Checks for `Infinity` or `-Infinity`. */
export function isInfinite(value: number): boolean;
/** Checks for `Infinity` or `-Infinity`. */
export function isInfinite(value: unknown): value is Refined<number>;
export function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}

/** Checks for NaN itself. Unlike the global `isNaN`, text fails. */
export function isNaN(value: number): boolean;
/** Checks for NaN itself. Unlike the global `isNaN`, text fails. */
export function isNaN(value: unknown): value is Refined<number>;
export function isNaN(value: unknown): boolean {
  return Number.isNaN(value);
}

/** Checks for a whole number of any size. A bigint fails. */
export function isInteger(value: number): boolean;
/** Checks for a whole number of any size. A bigint fails. */
export function isInteger(value: unknown): value is Refined<number>;
export function isInteger(value: unknown): boolean {
  return Number.isInteger(value);
}

/** Checks for anything but a whole number, be it a number or not. */
export function isNotInteger<T>(value: T): value is Except<T, never, number> {
  return !isInteger(value);
}

/** Checks for a whole number that no other rounds to: within ±(2⁵³ − 1). */
export function isSafeInteger(value: number): boolean;
/** Checks for a whole number that no other rounds to: within ±(2⁵³ − 1). */
export function isSafeInteger(value: unknown): value is Refined<number>;
export function isSafeInteger(value: unknown): boolean {
  return Number.isSafeInteger(value);
}

/** Checks for a number above zero. */
export function isPositive(value: number): boolean;
/** Checks for a number above zero. */
export function isPositive(value: unknown): value is Refined<number>;
export function isPositive(value: unknown): boolean {
  return typeof value === "number" && value > 0;
}

/** Checks for a number below zero. -0 is zero. */
export function isNegative(value: number): boolean;
/** Checks for a number below zero. -0 is zero. */
export function isNegative(value: unknown): value is Refined<number>;
export function isNegative(value: unknown): boolean {
  return typeof value === "number" && value < 0;
}

/** Checks for zero, -0 or a number above them. */
export function isNonNegative(value: number): boolean;
/** Checks for zero, -0 or a number above them. */
export function isNonNegative(value: unknown): value is Refined<number>;
export function isNonNegative(value: unknown): boolean {
  return typeof value === "number" && value >= 0;
}

/** Checks for zero, -0 or a number below them. */
export function isNonPositive(value: number): boolean;
/** Checks for zero, -0 or a number below them. */
export function isNonPositive(value: unknown): value is Refined<number>;
export function isNonPositive(value: unknown): boolean {
  return typeof value === "number" && value <= 0;
}

/** Checks for a number on either side of zero. NaN is on neither. */
export function isNonZero(value: number): boolean;
/** Checks for a number on either side of zero. NaN is on neither. */
export function isNonZero(value: unknown): value is Refined<number>;
export function isNonZero(value: unknown): boolean {
  return typeof value === "number" && (value > 0 || value < 0);
}

/** Checks for a number that is `> limit`. */
export function isAbove(value: number, limit: number): boolean;
/** Checks for a number that is `> limit`. */
export function isAbove(value: unknown, limit: number): value is Refined<number>;
export function isAbove(value: unknown, limit: number): boolean {
  return typeof value === "number" && value > limit;
}

/** Checks for a number that is `>= limit`. */
export function isAtLeast(value: number, limit: number): boolean;
/** Checks for a number that is `>= limit`. */
export function isAtLeast(value: unknown, limit: number): value is Refined<number>;
export function isAtLeast(value: unknown, limit: number): boolean {
  return typeof value === "number" && value >= limit;
}

/** Checks for a number that is `< limit`. */
export function isBelow(value: number, limit: number): boolean;
/** Checks for a number that is `< limit`. */
export function isBelow(value: unknown, limit: number): value is Refined<number>;
export function isBelow(value: unknown, limit: number): boolean {
  return typeof value === "number" && value < limit;
}

/** Checks for a number that is `<= limit`. */
export function isAtMost(value: number, limit: number): boolean;
/** Checks for a number that is `<= limit`. */
export function isAtMost(value: unknown, limit: number): value is Refined<number>;
export function isAtMost(value: unknown, limit: number): boolean {
  return typeof value === "number" && value <= limit;
}

/** Checks for a number from `min` to `max`, both included. */
export function isInBounds(value: number, bounds: Bounds): boolean;
/** Checks for a number from `min` to `max`, both included. */
export function isInBounds(value: unknown, bounds: Bounds): value is Refined<number>;
export function isInBounds(value: unknown, bounds: Bounds): boolean {
  return typeof value === "number" && value >= bounds.min && value <= bounds.max;
}

/** Checks for a number below `min` or above `max`. NaN is neither. */
export function isOutBounds(value: number, bounds: Bounds): boolean;
/** Checks for a number below `min` or above `max`. NaN is neither. */
export function isOutBounds(value: unknown, bounds: Bounds): value is Refined<number>;
export function isOutBounds(value: unknown, bounds: Bounds): boolean {
  return typeof value === "number" && (value < bounds.min || value > bounds.max);
}

/** Checks for a number from `expected - delta` to `expected + delta`, both included. */
export function isApproximately(value: number, expected: number, delta: number): boolean;
/** Checks for a number from `expected - delta` to `expected + delta`, both included. */
export function isApproximately(
  value: unknown,
  expected: number,
  delta: number,
): value is Refined<number>;
export function isApproximately(value: unknown, expected: number, delta: number): boolean {
  return typeof value === "number" && value >= expected - delta && value <= expected + delta;
}

/** Checks for a number more than `delta` away from `expected`. NaN fails. */
export function isNotApproximately(value: number, expected: number, delta: number): boolean;
/** Checks for a number more than `delta` away from `expected`. NaN fails. */
export function isNotApproximately(
  value: unknown,
  expected: number,
  delta: number,
): value is Refined<number>;
export function isNotApproximately(value: unknown, expected: number, delta: number): boolean {
  return typeof value === "number" && (value < expected - delta || value > expected + delta);
}
