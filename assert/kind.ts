import * as check from "../check/kind.ts";
import type {
  AsArray,
  AsFunction,
  Callable,
  IfVoid,
  Kept,
  Lose,
  MaybeFalsy,
  Objects,
  PlainObjects,
  Present,
  SurelyObjects,
  Within,
} from "../types/_inference/mod.ts";
import type { Message, Primitive } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

// Where the test is a few operators, it is written out, because calling the check costs more than it.
// `isArray` uses this constant, because V8 is slow to find `Array.isArray` in a function that has
// never returned, as under a route that always fails.
const isAnArray = check.isArray;

/** Asserts a truthy value. This is the bare call, `assert(value)`. */
export function ok(value: unknown, message?: Message): asserts value {
  if (!value) failCheck(ok, value, check.ok, message);
}

/** Asserts a value that `if` takes as true. */
export function isTruthy(value: unknown, message?: Message): asserts value {
  if (!value) failCheck(isTruthy, value, check.isTruthy, message);
}

/** Asserts `false`, zero, NaN, `""`, `null` or `undefined`. */
export function isFalsy<T>(value: T, message?: Message): asserts value is Kept<T, MaybeFalsy<T>> {
  if (!check.isFalsy(value)) failCheck(isFalsy, value, check.isFalsy, message);
}

/** Asserts `true` itself, not just a truthy value. */
export function isTrue(value: unknown, message?: Message): asserts value is true {
  if (!check.isTrue(value)) failCheck(isTrue, value, check.isTrue, message);
}

/** Asserts `false` itself, not just a falsy value. */
export function isFalse(value: unknown, message?: Message): asserts value is false {
  if (!check.isFalse(value)) failCheck(isFalse, value, check.isFalse, message);
}

/** Asserts a primitive string. */
export function isString(value: unknown, message?: Message): asserts value is string {
  if (typeof value !== "string") failCheck(isString, value, check.isString, message);
}

/** Asserts anything but a primitive string. */
export function isNotString<T>(value: T, message?: Message): asserts value is Exclude<T, string> {
  if (!check.isNotString(value)) failCheck(isNotString, value, check.isNotString, message);
}

/** Asserts a number other than NaN. */
export function isNumber(value: unknown, message?: Message): asserts value is number {
  if (typeof value !== "number" || Number.isNaN(value)) {
    failCheck(isNumber, value, check.isNumber, message);
  }
}

/** Asserts NaN, or anything that is not a number. */
export function isNotNumber<T>(value: T, message?: Message): asserts value is Exclude<T, number> {
  if (!check.isNotNumber(value)) failCheck(isNotNumber, value, check.isNotNumber, message);
}

/** Asserts `true` or `false`. */
export function isBoolean(value: unknown, message?: Message): asserts value is boolean {
  if (typeof value !== "boolean") failCheck(isBoolean, value, check.isBoolean, message);
}

/** Asserts anything but `true` or `false`. */
export function isNotBoolean<T>(value: T, message?: Message): asserts value is Exclude<T, boolean> {
  if (!check.isNotBoolean(value)) failCheck(isNotBoolean, value, check.isNotBoolean, message);
}

/** Asserts a primitive bigint. */
export function isBigInt(value: unknown, message?: Message): asserts value is bigint {
  if (typeof value !== "bigint") failCheck(isBigInt, value, check.isBigInt, message);
}

/** Asserts anything but a primitive bigint. */
export function isNotBigInt<T>(value: T, message?: Message): asserts value is Exclude<T, bigint> {
  if (!check.isNotBigInt(value)) failCheck(isNotBigInt, value, check.isNotBigInt, message);
}

/** Asserts a primitive symbol. */
export function isSymbol(value: unknown, message?: Message): asserts value is symbol {
  if (typeof value !== "symbol") failCheck(isSymbol, value, check.isSymbol, message);
}

/** Asserts anything but a primitive symbol. */
export function isNotSymbol<T>(value: T, message?: Message): asserts value is Exclude<T, symbol> {
  if (!check.isNotSymbol(value)) failCheck(isNotSymbol, value, check.isNotSymbol, message);
}

/** Asserts a function or a class. */
export function isFunction<T, Now = unknown>(
  value: T,
  message?: Message,
): asserts value is AsFunction<Now, T> {
  if (typeof value !== "function") failCheck(isFunction, value, check.isFunction, message);
}

/** Asserts anything but a function or a class. */
export function isNotFunction<T>(
  value: T,
  message?: Message,
): asserts value is Exclude<T, Callable> {
  if (!check.isNotFunction(value)) failCheck(isNotFunction, value, check.isNotFunction, message);
}

/** Asserts `null`; `undefined` fails. */
export function isNull(value: unknown, message?: Message): asserts value is null {
  if (!check.isNull(value)) failCheck(isNull, value, check.isNull, message);
}

/** Asserts anything but `null`; `undefined` passes. */
export function isNotNull<T>(
  value: T,
  message?: Message,
): asserts value is T & (Present | undefined) {
  if (value === null) failCheck(isNotNull, value, check.isNotNull, message);
}

/** Asserts `undefined`; `null` fails. */
export function isUndefined(value: unknown, message?: Message): asserts value is undefined {
  if (!check.isUndefined(value)) failCheck(isUndefined, value, check.isUndefined, message);
}

/** Asserts anything but `undefined`; `null` passes. */
export function isNotUndefined<T, Now = unknown>(
  value: T,
  message?: Message,
): asserts value is Lose<Now, T, undefined, Present | null> {
  if (value === undefined) failCheck(isNotUndefined, value, check.isNotUndefined, message);
}

/** Asserts `null` or `undefined`. */
export function isNullish(value: unknown, message?: Message): asserts value is null | undefined {
  if (!check.isNullish(value)) failCheck(isNullish, value, check.isNullish, message);
}

/** Asserts a value that is neither `null` nor `undefined`. */
export function isDefined<T>(
  value: T,
  ...ifVoid: IfVoid<T, [message?: Message]>
): asserts value is Exclude<T, null | void>;
/** Asserts a value that is neither `null` nor `undefined`. */
export function isDefined<T>(value: T, message?: Message): asserts value is NonNullable<T>;
export function isDefined(value: unknown, message?: Message): void {
  if (value === null || value === undefined) failCheck(isDefined, value, check.isDefined, message);
}

/** Asserts an array, readonly or not. */
export function isArray<T, Now = unknown>(
  value: T,
  message?: Message,
): asserts value is AsArray<Now, T> {
  if (!isAnArray(value)) failCheck(isArray, value, isAnArray, message);
}

/** Asserts anything but an array, readonly or not. */
export function isNotArray<T>(
  value: T,
  message?: Message,
): asserts value is Exclude<T, readonly unknown[]> {
  if (!check.isNotArray(value)) failCheck(isNotArray, value, check.isNotArray, message);
}

/** Asserts an object that is not `null`, an array or a function. */
export function isObject<T>(value: T, message?: Message): asserts value is Objects<T> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    failCheck(isObject, value, check.isObject, message);
  }
}

/** Asserts a primitive, an array or a function. */
export function isNotObject<T>(
  value: T,
  message?: Message,
): asserts value is Exclude<T, SurelyObjects<T>> {
  if (!check.isNotObject(value)) failCheck(isNotObject, value, check.isNotObject, message);
}

/** Asserts an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export function isPlainObject<T>(value: T, message?: Message): asserts value is PlainObjects<T> {
  if (!check.isPlainObject(value)) fail(isPlainObject, value, check.isPlainObject, message);
}

/** Asserts anything but a plain object. A class instance passes. */
export function isNotPlainObject(value: unknown, message?: Message): void {
  if (!check.isNotPlainObject(value)) {
    failCheck(isNotPlainObject, value, check.isNotPlainObject, message);
  }
}

/** Asserts a primitive, `null` included. */
export function isPrimitive(value: unknown, message?: Message): asserts value is Primitive {
  if (!check.isPrimitive(value)) failCheck(isPrimitive, value, check.isPrimitive, message);
}

/** Asserts an object, an array or a function. */
export function isNotPrimitive<T>(
  value: T,
  message?: Message,
): asserts value is Within<
  T,
  Exclude<T, Primitive | void> & (unknown extends T ? object : unknown),
  object
> {
  if (!check.isNotPrimitive(value)) {
    failCheck(isNotPrimitive, value, check.isNotPrimitive, message);
  }
}

/** Asserts a string, a number or a symbol. */
export function isPropertyKey(value: unknown, message?: Message): asserts value is PropertyKey {
  if (!check.isPropertyKey(value)) failCheck(isPropertyKey, value, check.isPropertyKey, message);
}

/** Asserts anything but a string, a number or a symbol. */
export function isNotPropertyKey<T>(
  value: T,
  message?: Message,
): asserts value is Exclude<T, PropertyKey> {
  if (!check.isNotPropertyKey(value)) {
    failCheck(isNotPropertyKey, value, check.isNotPropertyKey, message);
  }
}
