import { describeSize } from "../check/_values/containers.ts";
import * as check from "../check/size.ts";
import type { Bounds } from "../internal/arguments.ts";
import { show } from "../internal/words.ts";
import type { Emptied, Filled, FilledArrays, Objects, OfLength } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { type Details, fail } from "./_failure/fail.ts";

function withSize(value: unknown): Details {
  return { received: describeSize(value) };
}

/** Asserts size 0. A value without a size, such as `null`, fails. */
export function isEmpty<T>(value: T, message?: Message): asserts value is Emptied<T, false> {
  if (!check.isEmpty(value)) fail(isEmpty, value, check.isEmpty, message, withSize(value));
}

/** Asserts a size above 0. A value without a size, such as a number, fails. */
export function isNotEmpty<T>(value: T, message?: Message): asserts value is Filled<T, false> {
  if (!check.isNotEmpty(value)) {
    fail(isNotEmpty, value, check.isNotEmpty, message, withSize(value));
  }
}

/** Asserts an array with an item. */
export function isNonEmptyArray<T>(
  value: T,
  message?: Message,
): asserts value is FilledArrays<T, false> {
  if (!check.isNonEmptyArray(value)) {
    fail(isNonEmptyArray, value, check.isNonEmptyArray, message);
  }
}

/** Asserts an object with an own enumerable string key. An array or a function fails. */
export function isNonEmptyObject<T>(value: T, message?: Message): asserts value is Objects<T> {
  if (!check.isNonEmptyObject(value)) {
    fail(isNonEmptyObject, value, check.isNonEmptyObject, message);
  }
}

/**
 * Asserts exactly this size. An array narrows to a tuple. See {@linkcode [check].isLengthExactly}.
 */
export function isLengthExactly<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
  message?: Message,
): asserts value is OfLength<T, N, true, false>;
/** Asserts exactly this size. An array narrows to a tuple. */
export function isLengthExactly(value: unknown, length: number, message?: Message): void;
export function isLengthExactly(value: unknown, length: number, message?: Message): void {
  if (!check.isLengthExactly(value, length)) {
    fail(isLengthExactly, value, `a length of ${show(length)}`, message, withSize(value));
  }
}

/**
 * Asserts this size or more. An array narrows to a tuple. See {@linkcode [check].isLengthAtLeast}.
 */
export function isLengthAtLeast<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
  message?: Message,
): asserts value is OfLength<T, N, false, false>;
/** Asserts this size or more. An array narrows to a tuple. */
export function isLengthAtLeast(value: unknown, length: number, message?: Message): void;
export function isLengthAtLeast(value: unknown, length: number, message?: Message): void {
  if (!check.isLengthAtLeast(value, length)) {
    fail(isLengthAtLeast, value, `a length of at least ${show(length)}`, message, withSize(value));
  }
}

/** Asserts this size or less. See {@linkcode [check].isLengthAtMost}. */
export function isLengthAtMost(value: unknown, length: number, message?: Message): void {
  if (!check.isLengthAtMost(value, length)) {
    fail(isLengthAtMost, value, `a length of at most ${show(length)}`, message, withSize(value));
  }
}

/** Asserts a size from `min` to `max`, both included. See {@linkcode [check].isLengthInBounds}. */
export function isLengthInBounds(value: unknown, bounds: Bounds, message?: Message): void {
  if (!check.isLengthInBounds(value, bounds)) {
    fail(
      isLengthInBounds,
      value,
      `a length from ${show(bounds.min)} to ${show(bounds.max)}`,
      message,
      withSize(value),
    );
  }
}
