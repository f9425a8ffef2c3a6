import * as check from "../../check/size.ts";
import type { Bounds } from "../../internal/arguments.ts";
import type {
  Emptied,
  Filled,
  FilledArrays,
  Objects,
  OfLength,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { fail, failAs } from "../_failure/fail.ts";
import * as assert from "../size.ts";

/** Returns a value of size 0. A value without a size, such as `null`, fails. */
export function isEmpty<T>(value: T, message?: Message): Emptied<T, false> {
  if (!check.isEmpty(value)) failAs(isEmpty, assert.isEmpty, value, message);
  return value as never;
}

/** Returns a value whose size is above 0. */
export function isNotEmpty<T>(value: T, message?: Message): Filled<T, false> {
  if (!check.isNotEmpty(value)) failAs(isNotEmpty, assert.isNotEmpty, value, message);
  return value as never;
}

/** Returns an array with an item. */
export function isNonEmptyArray<T>(value: T, message?: Message): FilledArrays<T, false> {
  if (!check.isNonEmptyArray(value)) fail(isNonEmptyArray, value, check.isNonEmptyArray, message);
  return value as never;
}

/** Returns an object with an own enumerable string key. An array or a function fails. */
export function isNonEmptyObject<T>(value: T, message?: Message): Objects<T> {
  if (!check.isNonEmptyObject(value)) {
    fail(isNonEmptyObject, value, check.isNonEmptyObject, message);
  }
  return value as never;
}

/**
 * Returns a value of exactly this size; an array as a tuple. See
 * {@linkcode [check].isLengthExactly}.
 */
export function isLengthExactly<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
  message?: Message,
): OfLength<T, N, true, false>;
/** Returns a value of exactly this size; an array as a tuple. */
export function isLengthExactly<T>(value: T, length: number, message?: Message): T;
export function isLengthExactly(value: unknown, length: number, message?: Message): unknown {
  if (!check.isLengthExactly(value, length)) {
    failAs(isLengthExactly, assert.isLengthExactly, value, length, message);
  }
  return value;
}

/**
 * Returns a value of this size or more; an array as a tuple. See
 * {@linkcode [check].isLengthAtLeast}.
 */
export function isLengthAtLeast<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
  message?: Message,
): OfLength<T, N, false, false>;
/** Returns a value of this size or more; an array as a tuple. */
export function isLengthAtLeast<T>(value: T, length: number, message?: Message): T;
export function isLengthAtLeast(value: unknown, length: number, message?: Message): unknown {
  if (!check.isLengthAtLeast(value, length)) {
    failAs(isLengthAtLeast, assert.isLengthAtLeast, value, length, message);
  }
  return value;
}

/** Returns a value of this size or less. See {@linkcode [check].isLengthAtMost}. */
export function isLengthAtMost<T>(value: T, length: number, message?: Message): T {
  if (!check.isLengthAtMost(value, length)) {
    failAs(isLengthAtMost, assert.isLengthAtMost, value, length, message);
  }
  return value;
}

/**
 * Returns a value whose size is from `min` to `max`, both included. See
 * {@linkcode [check].isLengthInBounds}.
 */
export function isLengthInBounds<T>(value: T, bounds: Bounds, message?: Message): T {
  if (!check.isLengthInBounds(value, bounds)) {
    failAs(isLengthInBounds, assert.isLengthInBounds, value, bounds, message);
  }
  return value;
}
