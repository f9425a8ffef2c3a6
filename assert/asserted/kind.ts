import * as check from "../../check/mod.ts";
import type { ErrorMatch } from "../../internal/arguments.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type {
  Arrays,
  Callable,
  DomElement,
  EqualTo,
  Functions,
  InstanceOf,
  JsonOf,
  Kept,
  Maps,
  Matched,
  Narrowable,
  Objects,
  PlainObjects,
  Sets,
} from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Falsy, Message } from "../../types/vocabulary.ts";
import { failAs, failCheck, failGuard } from "../_failure/fail.ts";
import * as assert from "../mod.ts";

/** Returns a value that is neither `null` nor `undefined`. This is the bare call, `asserted(value)`. */
export function ok<T>(value: T, message?: Message): NonNullable<T> {
  if (!check.isDefined(value)) failCheck(ok, value, check.isDefined, message);
  return value as never;
}

/** Returns a value that `if` takes as true. */
export function isTruthy<T>(value: T, message?: Message): Exclude<NonNullable<T>, Falsy> {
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
export function isFunction<T>(value: T, message?: Message): Functions<T> {
  if (!check.isFunction(value)) failCheck(isFunction, value, check.isFunction, message);
  return value as never;
}

/** Returns anything but `null`; `undefined` passes. */
export function isNotNull<T>(value: T, message?: Message): NonNullable<T> | (T & undefined) {
  if (!check.isNotNull(value)) failCheck(isNotNull, value, check.isNotNull, message);
  return value as never;
}

/** Returns anything but `undefined`; `null` passes. */
export function isNotUndefined<T>(value: T, message?: Message): NonNullable<T> | (T & null) {
  if (!check.isNotUndefined(value)) failCheck(isNotUndefined, value, check.isNotUndefined, message);
  return value as never;
}

/** Returns a value that is neither `null` nor `undefined`. */
export function isDefined<T>(value: T, message?: Message): NonNullable<T> {
  if (!check.isDefined(value)) failCheck(isDefined, value, check.isDefined, message);
  return value as never;
}

/** Returns an array, keeping its item type. */
export function isArray<T>(value: T, message?: Message): Arrays<T> {
  if (!check.isArray(value)) failCheck(isArray, value, check.isArray, message);
  return value as never;
}

/** Returns an object that is not `null`, an array or a function. */
export function isObject<T>(value: T, message?: Message): Objects<T> {
  if (!check.isObject(value)) failCheck(isObject, value, check.isObject, message);
  return value as never;
}

/** Returns an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export function isPlainObject<T>(value: T, message?: Message): PlainObjects<T> {
  if (!check.isPlainObject(value)) failAs(isPlainObject, assert.isPlainObject, value, message);
  return value as never;
}

/** Returns a date that is not invalid. */
export function isDate<T>(value: T, message?: Message): Kept<T, Date> {
  if (!check.isDate(value)) failCheck(isDate, value, check.isDate, message);
  return value as never;
}

/** Returns a Map of any realm. */
export function isMap<T>(value: T, message?: Message): Maps<T> {
  if (!check.isMap(value)) failCheck(isMap, value, check.isMap, message);
  return value as never;
}

/** Returns a Set of any realm. */
export function isSet<T>(value: T, message?: Message): Sets<T> {
  if (!check.isSet(value)) failCheck(isSet, value, check.isSet, message);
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
 * Returns an Error, which must also meet the match if there is one. See
 * {@linkcode [check].isError}.
 */
export function isError<T, M extends ErrorMatch | undefined = undefined>(
  value: T,
  match?: M,
  message?: Message,
): Kept<T, Matched<M>> {
  if (!check.isError(value, match!)) failAs(isError, assert.isError, value, match, message);
  return value as never;
}

/** Returns a value that JSON carries unchanged. */
export function isJsonValue<T>(value: T, message?: Message): Kept<T, JsonOf<T>> {
  if (!check.isJsonValue(value)) failCheck(isJsonValue, value, check.isJsonValue, message);
  return value as never;
}

/** Returns an element of any frame. */
export function isElement<T>(value: T, message?: Message): Kept<T, DomElement> {
  if (!check.isElement(value)) failCheck(isElement, value, check.isElement, message);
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
