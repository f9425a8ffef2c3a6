import * as check from "../../check/equality.ts";
import type { EqualTo, Kept, Narrowable, Single, Without } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs } from "../_failure/fail.ts";
import * as assert from "../equality.ts";

/**
 * Returns a value that is `===` the other, with the other's type. See
 * {@linkcode [check].strictEquals}.
 */
export function strictEquals<T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
): Kept<T, U> {
  if (!check.strictEquals(value, other)) {
    failAs(strictEquals, assert.strictEquals, value, other, message);
  }
  return value as never;
}

/**
 * Returns a value that is `!==` the other. A literal drops out of its type. See
 * {@linkcode [check].strictEquals}.
 */
export function notStrictEquals<T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
): Without<T, Single<U>> {
  if (!check.notStrictEquals(value, other)) {
    failAs(notStrictEquals, assert.notStrictEquals, value, other, message);
  }
  return value as never;
}

/** Returns a value that is `==` the other, which coerces. See {@linkcode [check].looseEquals}. */
export function looseEquals<T>(value: T, other: unknown, message?: Message): T {
  if (!check.looseEquals(value, other)) {
    failAs(looseEquals, assert.looseEquals, value, other, message);
  }
  return value;
}

/** Returns a value that is `!=` the other, which coerces. See {@linkcode [check].looseEquals}. */
export function notLooseEquals<T>(value: T, other: unknown, message?: Message): T {
  if (!check.notLooseEquals(value, other)) {
    failAs(notLooseEquals, assert.notLooseEquals, value, other, message);
  }
  return value;
}

/**
 * Returns an object that has the same own keys as the other, with `===` values. See
 * {@linkcode [check].entriesEqual}.
 */
export function entriesEqual<T>(value: T, other: unknown, message?: Message): T {
  if (!check.entriesEqual(value, other)) {
    failAs(entriesEqual, assert.entriesEqual, value, other, message);
  }
  return value;
}

/**
 * Returns a value that differs from the other in its own keys or their values. A primitive on
 * either side passes. See {@linkcode [check].entriesEqual}.
 */
export function notEntriesEqual<T>(value: T, other: unknown, message?: Message): T {
  if (!check.notEntriesEqual(value, other)) {
    failAs(notEntriesEqual, assert.notEntriesEqual, value, other, message);
  }
  return value;
}

/**
 * Returns a value that deeply equals the other, with the other's type. See
 * {@linkcode [check].deepEquals}.
 */
export function deepEquals<T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
): Kept<T, EqualTo<U>> {
  if (!check.deepEquals(value, other)) failAs(deepEquals, assert.deepEquals, value, other, message);
  return value as never;
}

/**
 * Returns a value that differs from the other at some depth. See {@linkcode [check].deepEquals}.
 */
export function notDeepEquals<T>(value: T, other: unknown, message?: Message): T {
  if (!check.notDeepEquals(value, other)) {
    failAs(notDeepEquals, assert.notDeepEquals, value, other, message);
  }
  return value;
}

/**
 * Returns a value that has the same JSON as the other, key order aside. It fails where either
 * cannot be serialised. See {@linkcode [check].jsonEquals}.
 */
export function jsonEquals<T>(value: T, other: unknown, message?: Message): T {
  if (!check.jsonEquals(value, other)) failAs(jsonEquals, assert.jsonEquals, value, other, message);
  return value;
}

/**
 * Returns a value whose JSON differs from the other's. It passes where either cannot be serialised.
 * See {@linkcode [check].jsonEquals}.
 */
export function notJsonEquals<T>(value: T, other: unknown, message?: Message): T {
  if (!check.notJsonEquals(value, other)) {
    failAs(notJsonEquals, assert.notJsonEquals, value, other, message);
  }
  return value;
}

/**
 * Returns a value that has each key of the subset, with a matching value. See
 * {@linkcode [check].hasSubset}.
 */
export function hasSubset<T>(value: T, subset: unknown, message?: Message): T {
  if (!check.hasSubset(value, subset)) failAs(hasSubset, assert.hasSubset, value, subset, message);
  return value;
}
