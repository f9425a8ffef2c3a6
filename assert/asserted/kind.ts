import * as check from "../../check/kind.ts";
import type {
  ArrayMember,
  Arrays,
  Callable,
  FunctionMember,
  Functions,
  Kept,
  MaybeFalsy,
  NowOf,
  Objects,
  PlainObjects,
  SurelyObjects,
  Within,
  WithoutVoid,
  WithSureMember,
} from "../../types/_inference/mod.ts";
import type { Falsy, Message, Primitive } from "../../types/vocabulary.ts";
import { fail, failCheck } from "../_failure/fail.ts";

// Where the assertion writes its test out, so does the function here, to cost no more than that.

/**
 * Returns a value that is neither `null` nor `undefined`. This is the bare call, `asserted(value)`.
 */
export function ok<T>(value: T, message?: Message): WithoutVoid<NowOf<T>, T, NonNullable<T>> {
  if (value === null || value === undefined) failCheck(ok, value, check.isDefined, message);
  return value as never;
}

/** Returns a value that `if` takes as true. */
export function isTruthy<T>(
  value: T,
  message?: Message,
): WithoutVoid<NowOf<T>, T, Exclude<NonNullable<T>, Falsy>> {
  if (!value) failCheck(isTruthy, value, check.isTruthy, message);
  return value as never;
}

/** Returns `false`, zero, NaN, `""`, `null` or `undefined`. */
export function isFalsy<T>(value: T, message?: Message): Kept<T, MaybeFalsy<T>> {
  if (!check.isFalsy(value)) failCheck(isFalsy, value, check.isFalsy, message);
  return value as never;
}

/** Returns `true` itself, not just a truthy value. */
export function isTrue<T>(value: T, message?: Message): Kept<T, true> {
  if (!check.isTrue(value)) failCheck(isTrue, value, check.isTrue, message);
  return value as never;
}

/** Returns `false` itself, not just a falsy value. */
export function isFalse<T>(value: T, message?: Message): Kept<T, false> {
  if (!check.isFalse(value)) failCheck(isFalse, value, check.isFalse, message);
  return value as never;
}

/** Returns a primitive string. */
export function isString<T>(value: T, message?: Message): Kept<T, string> {
  if (typeof value !== "string") failCheck(isString, value, check.isString, message);
  return value as never;
}

/** Returns anything but a primitive string. */
export function isNotString<T>(value: T, message?: Message): Exclude<T, string> {
  if (!check.isNotString(value)) failCheck(isNotString, value, check.isNotString, message);
  return value as never;
}

/** Returns a number other than NaN. */
export function isNumber<T>(value: T, message?: Message): Kept<T, number> {
  if (typeof value !== "number" || Number.isNaN(value)) {
    failCheck(isNumber, value, check.isNumber, message);
  }
  return value as never;
}

/** Returns NaN, or anything that is not a number. */
export function isNotNumber<T>(value: T, message?: Message): Exclude<T, number> {
  if (!check.isNotNumber(value)) failCheck(isNotNumber, value, check.isNotNumber, message);
  return value as never;
}

/** Returns `true` or `false`. */
export function isBoolean<T>(value: T, message?: Message): Kept<T, boolean> {
  if (typeof value !== "boolean") failCheck(isBoolean, value, check.isBoolean, message);
  return value as never;
}

/** Returns anything but `true` or `false`. */
export function isNotBoolean<T>(value: T, message?: Message): Exclude<T, boolean> {
  if (!check.isNotBoolean(value)) failCheck(isNotBoolean, value, check.isNotBoolean, message);
  return value as never;
}

/** Returns a primitive bigint. */
export function isBigInt<T>(value: T, message?: Message): Kept<T, bigint> {
  if (typeof value !== "bigint") failCheck(isBigInt, value, check.isBigInt, message);
  return value as never;
}

/** Returns anything but a primitive bigint. */
export function isNotBigInt<T>(value: T, message?: Message): Exclude<T, bigint> {
  if (!check.isNotBigInt(value)) failCheck(isNotBigInt, value, check.isNotBigInt, message);
  return value as never;
}

/** Returns a primitive symbol. */
export function isSymbol<T>(value: T, message?: Message): Kept<T, symbol> {
  if (typeof value !== "symbol") failCheck(isSymbol, value, check.isSymbol, message);
  return value as never;
}

/** Returns anything but a primitive symbol. */
export function isNotSymbol<T>(value: T, message?: Message): Exclude<T, symbol> {
  if (!check.isNotSymbol(value)) failCheck(isNotSymbol, value, check.isNotSymbol, message);
  return value as never;
}

/** Returns a function or a class. */
export function isFunction<T>(
  value: T,
  message?: Message,
): WithSureMember<NowOf<T>, T, Functions<T>, Callable, FunctionMember<NowOf<T>, T>> & Functions<T> {
  if (typeof value !== "function") failCheck(isFunction, value, check.isFunction, message);
  return value as never;
}

/** Returns anything but a function or a class. */
export function isNotFunction<T>(value: T, message?: Message): Exclude<T, Callable> {
  if (!check.isNotFunction(value)) failCheck(isNotFunction, value, check.isNotFunction, message);
  return value as never;
}

/** Returns `null`; `undefined` fails. */
export function isNull<T>(value: T, message?: Message): Kept<T, null> {
  if (!check.isNull(value)) failCheck(isNull, value, check.isNull, message);
  return value as never;
}

/** Returns anything but `null`; `undefined` passes. */
export function isNotNull<T>(value: T, message?: Message): NonNullable<T> | (T & undefined) {
  if (value === null) failCheck(isNotNull, value, check.isNotNull, message);
  return value as never;
}

/** Returns `undefined`; `null` fails. */
export function isUndefined<T>(value: T, message?: Message): Kept<T, undefined> {
  if (!check.isUndefined(value)) failCheck(isUndefined, value, check.isUndefined, message);
  return value as never;
}

/** Returns anything but `undefined`; `null` passes. */
export function isNotUndefined<T>(
  value: T,
  message?: Message,
): WithoutVoid<NowOf<T>, T, NonNullable<T> | (T & null)> {
  if (value === undefined) failCheck(isNotUndefined, value, check.isNotUndefined, message);
  return value as never;
}

/** Returns `null` or `undefined`. */
export function isNullish<T>(value: T, message?: Message): Kept<T, null | undefined> {
  if (!check.isNullish(value)) failCheck(isNullish, value, check.isNullish, message);
  return value as never;
}

/** Returns a value that is neither `null` nor `undefined`. */
export function isDefined<T>(
  value: T,
  message?: Message,
): WithoutVoid<NowOf<T>, T, NonNullable<T>> {
  if (value === null || value === undefined) failCheck(isDefined, value, check.isDefined, message);
  return value as never;
}

/** Returns an array, keeping its item type. */
export function isArray<T>(
  value: T,
  message?: Message,
):
  & WithSureMember<NowOf<T>, T, Arrays<T>, readonly unknown[], ArrayMember<NowOf<T>, T>>
  & Arrays<T> {
  if (!check.isArray(value)) failCheck(isArray, value, check.isArray, message);
  return value as never;
}

/** Returns anything but an array, readonly or not. */
export function isNotArray<T>(value: T, message?: Message): Exclude<T, readonly unknown[]> {
  if (!check.isNotArray(value)) failCheck(isNotArray, value, check.isNotArray, message);
  return value as never;
}

/** Returns an object that is not `null`, an array or a function. */
export function isObject<T>(value: T, message?: Message): Objects<T> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    failCheck(isObject, value, check.isObject, message);
  }
  return value as never;
}

/** Returns a primitive, an array or a function. */
export function isNotObject<T>(value: T, message?: Message): Exclude<T, SurelyObjects<T>> {
  if (!check.isNotObject(value)) failCheck(isNotObject, value, check.isNotObject, message);
  return value as never;
}

/** Returns an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export function isPlainObject<T>(value: T, message?: Message): PlainObjects<T> {
  if (!check.isPlainObject(value)) fail(isPlainObject, value, check.isPlainObject, message);
  return value as never;
}

/** Returns anything but a plain object. A class instance passes. */
export function isNotPlainObject<T>(value: T, message?: Message): T {
  if (!check.isNotPlainObject(value)) {
    failCheck(isNotPlainObject, value, check.isNotPlainObject, message);
  }
  return value;
}

/** Returns a primitive, `null` included. */
export function isPrimitive<T>(value: T, message?: Message): Kept<T, Primitive> {
  if (!check.isPrimitive(value)) failCheck(isPrimitive, value, check.isPrimitive, message);
  return value as never;
}

/** Returns an object, an array or a function. */
export function isNotPrimitive<T>(value: T, message?: Message): Within<
  T,
  Exclude<T, Primitive | void> & (unknown extends T ? object : unknown),
  object
> {
  if (!check.isNotPrimitive(value)) failCheck(isNotPrimitive, value, check.isNotPrimitive, message);
  return value as never;
}

/** Returns a string, a number or a symbol. */
export function isPropertyKey<T>(value: T, message?: Message): Kept<T, PropertyKey> {
  if (!check.isPropertyKey(value)) failCheck(isPropertyKey, value, check.isPropertyKey, message);
  return value as never;
}

/** Returns anything but a string, a number or a symbol. */
export function isNotPropertyKey<T>(value: T, message?: Message): Exclude<T, PropertyKey> {
  if (!check.isNotPropertyKey(value)) {
    failCheck(isNotPropertyKey, value, check.isNotPropertyKey, message);
  }
  return value as never;
}
