// In assertroute a number is a finite number, so each of these refuses `Infinity`.

import * as core from "../../assert/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** Asserts a finite number above the limit. Core: `assert.isFinite` and `assert.isAbove`. */
export function assertNumberGreaterThan(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isAbove(value, limit, message);
}

/**
 * Asserts a finite number at or above the limit. Core: `assert.isFinite` and `assert.isAtLeast`.
 */
export function assertNumberGreaterOrEqual(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isAtLeast(value, limit, message);
}

/** Asserts a finite number below the limit. Core: `assert.isFinite` and `assert.isBelow`. */
export function assertNumberLessThan(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isBelow(value, limit, message);
}

/** Asserts a finite number at or below the limit. Core: `assert.isFinite` and `assert.isAtMost`. */
export function assertNumberLessOrEqual(
  value: unknown,
  limit: number,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isAtMost(value, limit, message);
}

/**
 * Asserts a finite number from `min` to `max`, both included. Core: `assert.isFinite` and
 * `assert.isInBounds`.
 */
export function assertNumberBetween(
  value: unknown,
  min: number,
  max: number,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isInBounds(value, { min, max }, message);
}

/** Asserts a finite number other than 0 and -0. Core: `assert.isFinite` and `assert.isNonZero`. */
export function assertNumberNotZero(value: unknown, message?: Message): asserts value is number {
  core.isFinite(value, message);
  core.isNonZero(value, message);
}
export { assertNumberNotZero as assertIsNotZero };

/** Asserts a finite number above zero. Core: `assert.isFinite` and `assert.isPositive`. */
export function assertNumberPositive(value: unknown, message?: Message): asserts value is number {
  core.isFinite(value, message);
  core.isPositive(value, message);
}
export { assertNumberPositive as assertIsPositive };

/** Asserts a finite number below zero. Core: `assert.isFinite` and `assert.isNegative`. */
export function assertNumberNegative(value: unknown, message?: Message): asserts value is number {
  core.isFinite(value, message);
  core.isNegative(value, message);
}
export { assertNumberNegative as assertIsNegative };

/**
 * Asserts a finite number that is zero or above. Core: `assert.isFinite` and
 * `assert.isNonNegative`.
 */
export function assertNumberNonNegative(
  value: unknown,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isNonNegative(value, message);
}

/**
 * Asserts a finite number that is zero or below. Core: `assert.isFinite` and
 * `assert.isNonPositive`.
 */
export function assertNumberNonPositive(
  value: unknown,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isNonPositive(value, message);
}

/** Asserts a whole number of any size. Core: `assert.isInteger`. */
export function assertNumberInteger(value: unknown, message?: Message): asserts value is number {
  core.isInteger(value, message);
}

/** Asserts a whole number within ±(2⁵³ − 1). Core: `assert.isSafeInteger`. */
export function assertNumberSafeInteger(
  value: unknown,
  message?: Message,
): asserts value is number {
  core.isSafeInteger(value, message);
}

/**
 * Asserts a finite number at most `epsilon` away from `expected`. Core: `assert.isFinite` and
 * `assert.isApproximately`.
 */
export function assertNumberApproxEquals(
  value: unknown,
  expected: number,
  epsilon: number = 1e-9,
  message?: Message,
): asserts value is number {
  core.isFinite(value, message);
  core.isApproximately(value, expected, epsilon, message);
}
