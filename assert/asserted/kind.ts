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
import * as assert from "../mod.ts";

/** Returns a value that is neither `null` nor `undefined`. This is the bare call, `asserted(value)`. */
export function ok<T>(value: T, message?: Message): NonNullable<T> {
  assert.isDefined(value, message);
  return value;
}

/** Returns a value that `if` takes as true. */
export function isTruthy<T>(value: T, message?: Message): Exclude<NonNullable<T>, Falsy> {
  assert.isTruthy(value, message);
  return value as Exclude<NonNullable<T>, Falsy>;
}

/** Returns a primitive string. */
export function isString<T>(value: T, message?: Message): Kept<T, string> {
  assert.isString(value, message);
  return value as Kept<T, string>;
}

/** Returns a number other than NaN. */
export function isNumber<T>(value: T, message?: Message): Kept<T, number> {
  assert.isNumber(value, message);
  return value as Kept<T, number>;
}

/** Returns `true` or `false`. */
export function isBoolean<T>(value: T, message?: Message): Kept<T, boolean> {
  assert.isBoolean(value, message);
  return value as Kept<T, boolean>;
}

/** Returns a primitive bigint. */
export function isBigInt<T>(value: T, message?: Message): Kept<T, bigint> {
  assert.isBigInt(value, message);
  return value as Kept<T, bigint>;
}

/** Returns a primitive symbol. */
export function isSymbol<T>(value: T, message?: Message): Kept<T, symbol> {
  assert.isSymbol(value, message);
  return value as Kept<T, symbol>;
}

/** Returns a function or a class. */
export function isFunction<T>(
  value: T,
  message?: Message,
): Functions<T> {
  assert.isFunction(value, message);
  return value as never;
}

/** Returns anything but `null`; `undefined` passes. */
export function isNotNull<T>(value: T, message?: Message): NonNullable<T> | (T & undefined) {
  assert.isNotNull(value, message);
  return value as NonNullable<T> | (T & undefined);
}

/** Returns anything but `undefined`; `null` passes. */
export function isNotUndefined<T>(value: T, message?: Message): NonNullable<T> | (T & null) {
  assert.isNotUndefined(value, message);
  return value as NonNullable<T> | (T & null);
}

/** Returns a value that is neither `null` nor `undefined`. */
export function isDefined<T>(value: T, message?: Message): NonNullable<T> {
  assert.isDefined(value, message);
  return value;
}

/** Returns an array, keeping its item type. */
export function isArray<T>(value: T, message?: Message): Arrays<T> {
  assert.isArray(value, message);
  return value as never;
}

/** Returns an object that is not `null`, an array or a function. */
export function isObject<T>(value: T, message?: Message): Objects<T> {
  assert.isObject(value, message);
  return value;
}

/** Returns an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export function isPlainObject<T>(value: T, message?: Message): PlainObjects<T> {
  assert.isPlainObject(value, message);
  return value;
}

/** Returns a date that is not invalid. */
export function isDate<T>(value: T, message?: Message): Kept<T, Date> {
  assert.isDate(value, message);
  return value as never;
}

/** Returns a Map of any realm. */
export function isMap<T>(
  value: T,
  message?: Message,
): Maps<T> {
  assert.isMap(value, message);
  return value;
}

/** Returns a Set of any realm. */
export function isSet<T>(
  value: T,
  message?: Message,
): Sets<T> {
  assert.isSet(value, message);
  return value;
}

/** Returns an instance of the class, by `instanceof`. See {@linkcode [check].instanceOf}. */
export function instanceOf<T, C extends Callable>(
  value: T,
  Class: C,
  message?: Message,
): Kept<T, InstanceOf<C>> {
  assert.instanceOf(value, Class, message);
  return value as Kept<T, InstanceOf<C>>;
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
  assert.is(value, guard, message);
  return value;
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
  assert.isError(value, match, message);
  return value;
}

/** Returns a value that JSON carries unchanged. */
export function isJsonValue<T>(value: T, message?: Message): Kept<T, JsonOf<T>> {
  assert.isJsonValue(value, message);
  return value;
}

/** Returns an element of any frame. */
export function isElement<T>(value: T, message?: Message): Kept<T, DomElement> {
  assert.isElement(value, message);
  return value as Kept<T, DomElement>;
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
  assert.strictEquals(value, other, message);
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
  assert.deepEquals(value, other, message);
  return value;
}
