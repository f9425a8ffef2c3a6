// The twins whose checks take only a few nanoseconds. They are written out, because Bun does not inline
// the check into a function that `twinOf` has made.

import * as check from "../../check/mod.ts";
import type { Bounds } from "../../internal/arguments.ts";
import { read } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type {
  ArrayMember,
  Arrays,
  Callable,
  EnumValueOf,
  Filled,
  FilledArrays,
  FunctionMember,
  Functions,
  Holding,
  InstanceOf,
  Kept,
  LiteralKey,
  Maps,
  MemberOf,
  Narrowable,
  NowOf,
  Objects,
  OfLength,
  Property,
  Sets,
  Within,
  WithoutVoid,
  WithSureMember,
} from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Falsy, Message } from "../../types/vocabulary.ts";
import { failAs, failCheck, failGuard } from "../_failure/fail.ts";
import * as assert from "../mod.ts";

/** Returns a value that is neither `null` nor `undefined`. This is the bare call, `asserted(value)`. */
export function ok<T>(value: T, message?: Message): WithoutVoid<T, NonNullable<T>> {
  if (!check.isDefined(value)) failCheck(ok, value, check.isDefined, message);
  return value as never;
}

/** Returns a value that `if` takes as true. */
export function isTruthy<T>(
  value: T,
  message?: Message,
): WithoutVoid<T, Exclude<NonNullable<T>, Falsy>> {
  if (!check.isTruthy(value)) failCheck(isTruthy, value, check.isTruthy, message);
  return value as never;
}

/** Returns a primitive string. */
export function isString<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isString(value)) failCheck(isString, value, check.isString, message);
  return value as never;
}

/** Returns a number other than NaN. */
export function isNumber<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNumber(value)) failCheck(isNumber, value, check.isNumber, message);
  return value as never;
}

/** Returns `true` or `false`. */
export function isBoolean<T>(value: T, message?: Message): Kept<T, boolean> {
  if (!check.isBoolean(value)) failCheck(isBoolean, value, check.isBoolean, message);
  return value as never;
}

/** Returns a primitive bigint. */
export function isBigInt<T>(value: T, message?: Message): Kept<T, bigint> {
  if (!check.isBigInt(value)) failCheck(isBigInt, value, check.isBigInt, message);
  return value as never;
}

/** Returns a primitive symbol. */
export function isSymbol<T>(value: T, message?: Message): Kept<T, symbol> {
  if (!check.isSymbol(value)) failCheck(isSymbol, value, check.isSymbol, message);
  return value as never;
}

/** Returns a function or a class. */
export function isFunction<T>(
  value: T,
  message?: Message,
): WithSureMember<NowOf<T>, T, Functions<T>, Callable, FunctionMember<NowOf<T>, T>> {
  if (!check.isFunction(value)) failCheck(isFunction, value, check.isFunction, message);
  return value as never;
}

/** Returns anything but `null`; `undefined` passes. */
export function isNotNull<T>(value: T, message?: Message): NonNullable<T> | (T & undefined) {
  if (!check.isNotNull(value)) failCheck(isNotNull, value, check.isNotNull, message);
  return value as never;
}

/** Returns anything but `undefined`; `null` passes. */
export function isNotUndefined<T>(
  value: T,
  message?: Message,
): WithoutVoid<T, NonNullable<T> | (T & null)> {
  if (!check.isNotUndefined(value)) failCheck(isNotUndefined, value, check.isNotUndefined, message);
  return value as never;
}

/** Returns a value that is neither `null` nor `undefined`. */
export function isDefined<T>(value: T, message?: Message): WithoutVoid<T, NonNullable<T>> {
  if (!check.isDefined(value)) failCheck(isDefined, value, check.isDefined, message);
  return value as never;
}

/** Returns an array, keeping its item type. */
export function isArray<T>(
  value: T,
  message?: Message,
): WithSureMember<NowOf<T>, T, Arrays<T>, readonly unknown[], ArrayMember<NowOf<T>, T>> {
  if (!check.isArray(value)) failCheck(isArray, value, check.isArray, message);
  return value as never;
}

/** Returns an object that is not `null`, an array or a function. */
export function isObject<T>(value: T, message?: Message): Objects<T> {
  if (!check.isObject(value)) failCheck(isObject, value, check.isObject, message);
  return value as never;
}

/** Returns an instance of the class, by `instanceof`. See {@linkcode [check].instanceOf}. */
export function instanceOf<T, C extends Callable>(
  value: T,
  Class: C,
  message?: Message,
): Kept<T, InstanceOf<C>> {
  if (!check.instanceOf(value, Class)) failAs(instanceOf, assert.instanceOf, value, Class, message);
  return value as never;
}

/**
 * Returns a value that passes the guard, shape or Standard Schema, as it came. See
 * {@linkcode [check].is}.
 */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): Kept<T, Infer<G>> {
  if (!check.is(value, guard)) failGuard(is, value, guard, message);
  return value as never;
}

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

/** Returns a number that is neither NaN nor infinite. */
export function isFinite<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isFinite(value)) failCheck(isFinite, value, check.isFinite, message);
  return value as never;
}

/** Returns a whole number of any size. */
export function isInteger<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isInteger(value)) failCheck(isInteger, value, check.isInteger, message);
  return value as never;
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

/** Returns zero or a number above it. */
export function isNonNegative<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNonNegative(value)) failCheck(isNonNegative, value, check.isNonNegative, message);
  return value as never;
}

/** Returns a number from `min` to `max`, both included. See {@linkcode [check].isInBounds}. */
export function isInBounds<T>(value: T, bounds: Bounds, message?: Message): Kept<T, number> {
  if (!check.isInBounds(value, bounds)) {
    failAs(isInBounds, assert.isInBounds, value, bounds, message);
  }
  return value as never;
}

/** Returns a string with at least one character. */
export function isNonEmptyString<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isNonEmptyString(value)) {
    failCheck(isNonEmptyString, value, check.isNonEmptyString, message);
  }
  return value as never;
}

/** Returns an array with an item. */
export function isNonEmptyArray<T>(value: T, message?: Message): FilledArrays<T, false> {
  if (!check.isNonEmptyArray(value)) {
    failAs(isNonEmptyArray, assert.isNonEmptyArray, value, message);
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

/** Returns one of the parent's members, with their type. See {@linkcode [check].isIn}. */
export function isIn<T, const P extends string | object>(
  value: T,
  parent: P,
  message?: Message,
): Kept<T, MemberOf<P>> {
  if (!check.isIn(value, parent)) failAs(isIn, assert.isIn, value, parent, message);
  return value as never;
}

/** Returns the parent, with the key readable. See {@linkcode [check].hasKey}. */
export function hasKey<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): Holding<T, K>;
/** Returns the parent, with the key readable. */
export function hasKey<T>(parent: T, key: PropertyKey, message?: Message): T;
export function hasKey(parent: unknown, key: PropertyKey, message?: Message): unknown {
  if (!check.hasKey(parent, key)) failAs(hasKey, assert.hasKey, parent, key, message);
  return parent;
}

/** Returns a date that is not invalid. */
export function isDate<T>(value: T, message?: Message): Kept<T, Date> {
  if (!check.isDate(value)) failAs(isDate, assert.isDate, value, message);
  return value as never;
}

/** Returns a Map of any realm. */
export function isMap<T>(value: T, message?: Message): Maps<T> {
  if (!check.isMap(value)) failAs(isMap, assert.isMap, value, message);
  return value as never;
}

/** Returns a Set of any realm. */
export function isSet<T>(value: T, message?: Message): Sets<T> {
  if (!check.isSet(value)) failAs(isSet, assert.isSet, value, message);
  return value as never;
}

/** Returns a value whose size is above 0. */
export function isNotEmpty<T>(value: T, message?: Message): Filled<T, false> {
  if (!check.isNotEmpty(value)) failAs(isNotEmpty, assert.isNotEmpty, value, message);
  return value as never;
}

/** Returns a string with a character that is not white space, untrimmed. */
export function isNonBlankString<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isNonBlankString(value)) {
    failCheck(isNonBlankString, value, check.isNonBlankString, message);
  }
  return value as never;
}

/** Returns a string in which the pattern finds a match. See {@linkcode [check].matches}. */
export function matches<T>(value: T, pattern: RegExp, message?: Message): Kept<T, string> {
  if (!check.matches(value, pattern)) failAs(matches, assert.matches, value, pattern, message);
  return value as never;
}

/**
 * Returns the value of an enum's member, with the enum's type. See {@linkcode [check].isEnumValue}.
 */
export function isEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
  message?: Message,
): Kept<T, EnumValueOf<E>> {
  if (!check.isEnumValue(value, Enum)) {
    failAs(isEnumValue, assert.isEnumValue, value, Enum, message);
  }
  return value as never;
}

/**
 * Returns the value under a declared key, which must exist. That value may be `undefined`.
 *
 * @example
 * ```ts
 * import { asserted } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const reply: unknown = JSON.parse('{ "id": 7 }');
 * assertEquals(asserted.property(reply, "id"), 7);
 * ```
 */
export function property<T, const K extends keyof T>(
  parent: T,
  key: K,
  message?: Message,
): Within<T[K], Property<T, K>>;
/** Returns the value under a key that must exist. That value may be `undefined`. */
export function property<T, const K extends PropertyKey>(
  parent: T,
  key: K,
  message?: Message,
): Property<T, K>;
export function property(parent: unknown, key: PropertyKey, message?: Message): unknown {
  if (!check.hasKey(parent, key)) failAs(property, assert.hasKey, parent, key, message);
  return read(parent, key);
}
