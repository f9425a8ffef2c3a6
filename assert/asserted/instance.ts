import * as check from "../../check/instance.ts";
import type { ErrorMatch } from "../../internal/arguments.ts";
import type {
  Callable,
  InstanceOf,
  Kept,
  Maps,
  Matched,
  NowOf,
  Sets,
  TypedArray,
  WithoutInstance,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { fail, failAs, failCheck } from "../_failure/fail.ts";
import * as assert from "../instance.ts";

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
 * Returns a value that is no instance of the class, by `instanceof`. See
 * {@linkcode [check].instanceOf}.
 */
export function notInstanceOf<T, C extends Callable>(
  value: T,
  Class: C,
  message?: Message,
): WithoutInstance<NowOf<C>, T, C> {
  if (!check.notInstanceOf(value, Class)) {
    failAs(notInstanceOf, assert.notInstanceOf, value, Class, message);
  }
  return value as never;
}

/** Returns a date that is not invalid. */
export function isDate<T>(value: T, message?: Message): Kept<T, Date> {
  if (!check.isDate(value)) fail(isDate, value, check.isDate, message);
  return value as never;
}

/** Returns a regular expression of any realm. */
export function isRegExp<T>(value: T, message?: Message): Kept<T, RegExp> {
  if (!check.isRegExp(value)) fail(isRegExp, value, check.isRegExp, message);
  return value as never;
}

/** Returns a Map of any realm. */
export function isMap<T>(value: T, message?: Message): Maps<T> {
  if (!check.isMap(value)) fail(isMap, value, check.isMap, message);
  return value as never;
}

/** Returns a Set of any realm. */
export function isSet<T>(value: T, message?: Message): Sets<T> {
  if (!check.isSet(value)) fail(isSet, value, check.isSet, message);
  return value as never;
}

/** Returns a typed array of any realm. A Buffer passes, and a DataView fails. */
export function isTypedArray<T>(value: T, message?: Message): Kept<T, TypedArray> {
  if (!check.isTypedArray(value)) failCheck(isTypedArray, value, check.isTypedArray, message);
  return value as never;
}

/** Returns a native promise. */
export function isPromise<T>(value: T, message?: Message): Kept<T, Promise<unknown>> {
  if (!check.isPromise(value)) fail(isPromise, value, check.isPromise, message);
  return value as never;
}

/** Returns anything but a native promise. */
export function isNotPromise<T>(value: T, message?: Message): Exclude<T, Promise<unknown>> {
  if (!check.isNotPromise(value)) failCheck(isNotPromise, value, check.isNotPromise, message);
  return value as never;
}

/** Returns a value with a callable `then`. */
export function isPromiseLike<T>(value: T, message?: Message): Kept<T, PromiseLike<unknown>> {
  if (!check.isPromiseLike(value)) failCheck(isPromiseLike, value, check.isPromiseLike, message);
  return value as never;
}

/** Returns anything but a value with a callable `then`. */
export function isNotPromiseLike<T>(value: T, message?: Message): Exclude<T, PromiseLike<unknown>> {
  if (!check.isNotPromiseLike(value)) {
    failCheck(isNotPromiseLike, value, check.isNotPromiseLike, message);
  }
  return value as never;
}

/** Returns a value that `for…of` can walk. A string passes. */
export function isIterable<T>(value: T, message?: Message): Kept<T, Iterable<unknown>> {
  if (!check.isIterable(value)) failCheck(isIterable, value, check.isIterable, message);
  return value as never;
}

/** Returns a value with `Symbol.asyncIterator`. */
export function isAsyncIterable<T>(value: T, message?: Message): Kept<T, AsyncIterable<unknown>> {
  if (!check.isAsyncIterable(value)) {
    failCheck(isAsyncIterable, value, check.isAsyncIterable, message);
  }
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
  if (!check.isError(value, match as ErrorMatch)) {
    failAs(isError, assert.isError, value, match, message);
  }
  return value as never;
}
