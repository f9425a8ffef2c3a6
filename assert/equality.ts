import { firstDifference } from "../check/_equality/run.ts";
import { type Place, rootPlace } from "../check/_equality/walk.ts";
import { asJson } from "../check/_values/json.ts";
import { differingKey } from "../check/_values/keys.ts";
import * as check from "../check/equality.ts";
import { isPrimitive } from "../check/kind.ts";
import { describe } from "../internal/words.ts";
import type { EqualTo, Kept, Narrowable, Single, Without } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { failEqual, failUnequal } from "./_failure/difference.ts";
import { fail } from "./_failure/fail.ts";

/**
 * Asserts `===`, and narrows the value to the other's type. See {@linkcode [check].strictEquals}.
 */
export function strictEquals<T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
): asserts value is Kept<T, U> {
  if (!check.strictEquals(value, other)) failUnequal(strictEquals, value, other, message);
}

/** Asserts `!==`. A literal drops out of the value's type. See {@linkcode [check].strictEquals}. */
export function notStrictEquals<T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
): asserts value is Without<T, Single<U>> {
  if (!check.notStrictEquals(value, other)) failEqual(notStrictEquals, value, other, message);
}

/** Asserts `==`, which coerces. See {@linkcode [check].looseEquals}. */
export function looseEquals(value: unknown, other: unknown, message?: Message): void {
  if (!check.looseEquals(value, other)) failUnequal(looseEquals, value, other, message);
}

/** Asserts `!=`, which coerces. See {@linkcode [check].looseEquals}. */
export function notLooseEquals(value: unknown, other: unknown, message?: Message): void {
  if (!check.notLooseEquals(value, other)) failEqual(notLooseEquals, value, other, message);
}

function differingEntry(a: object, b: object): Place {
  const key = differingKey(a, b);
  const isShared = key !== undefined && Object.hasOwn(a, key) && Object.hasOwn(b, key);
  if (!isShared) return rootPlace(a, b);
  return { a: Reflect.get(a, key), b: Reflect.get(b, key), key, parent: undefined };
}

/**
 * Asserts two objects with the same own keys and `===` values. See
 * {@linkcode [check].entriesEqual}.
 */
export function entriesEqual(value: unknown, other: unknown, message?: Message): void {
  if (check.entriesEqual(value, other)) return;
  if (isPrimitive(value) || isPrimitive(other)) {
    fail(entriesEqual, value, "two objects", message, {
      received: `${describe(value)} and ${describe(other)}`,
      hidden: { expected: other },
    });
  }
  failUnequal(
    entriesEqual,
    value,
    other,
    message,
    differingEntry(value as object, other as object),
  );
}

/**
 * Asserts a primitive on either side, or a difference in own keys or their values. See
 * {@linkcode [check].entriesEqual}.
 */
export function notEntriesEqual(value: unknown, other: unknown, message?: Message): void {
  if (!check.notEntriesEqual(value, other)) failEqual(notEntriesEqual, value, other, message);
}

/**
 * Asserts the same content at every depth. The error shows the first difference and its path. See
 * {@linkcode [check].deepEquals}.
 */
export function deepEquals<T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
): asserts value is Kept<T, EqualTo<U>> {
  if (!check.deepEquals(value, other)) {
    failUnequal(deepEquals, value, other, message, firstDifference(value, other, false));
  }
}

/** Asserts a difference at some depth. See {@linkcode [check].deepEquals}. */
export function notDeepEquals(value: unknown, other: unknown, message?: Message): void {
  if (!check.notDeepEquals(value, other)) failEqual(notDeepEquals, value, other, message);
}

/**
 * Asserts the same JSON, key order aside. Fails where either side cannot be serialised. See
 * {@linkcode [check].jsonEquals}.
 */
export function jsonEquals(value: unknown, other: unknown, message?: Message): void {
  if (check.jsonEquals(value, other)) return;
  const a = asJson(value);
  const b = asJson(other);
  if (a === undefined || b === undefined) {
    fail(jsonEquals, value, "two values that can be written as JSON", message, {
      received: `${describe(a === undefined ? value : other)} that cannot`,
      hidden: { expected: other },
    });
  }
  const place = firstDifference(a, b, false);
  // The copies leave an array's `null` as a hole.
  failUnequal(jsonEquals, value, other, message, {
    ...place,
    a: place.a ?? null,
    b: place.b ?? null,
  });
}

/**
 * Asserts different JSON, or a side that cannot be serialised. See {@linkcode [check].jsonEquals}.
 */
export function notJsonEquals(value: unknown, other: unknown, message?: Message): void {
  if (!check.notJsonEquals(value, other)) failEqual(notJsonEquals, value, other, message);
}

/**
 * Asserts that the value has each key of the subset, with a matching value. See
 * {@linkcode [check].hasSubset}.
 */
export function hasSubset(value: unknown, subset: unknown, message?: Message): void {
  if (!check.hasSubset(value, subset)) {
    failUnequal(hasSubset, value, subset, message, firstDifference(value, subset, true));
  }
}
