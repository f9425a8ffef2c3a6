import { isAnyError } from "../check/_values/errors.ts";
import * as check from "../check/instance.ts";
import type { ErrorMatch } from "../internal/arguments.ts";
import { anInstanceOf, describe, describeNonInstance } from "../internal/words.ts";
import type {
  Callable,
  ExactOr,
  InstanceOf,
  Kept,
  Maps,
  Matched,
  NowOf,
  Sets,
  Strictly,
  TypedArray,
  Within,
  WithoutInstance,
} from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { matchWords, mismatchWords } from "./_failure/calls.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts an instance by `instanceof`, so within one realm. See {@linkcode [check].instanceOf}. */
export function instanceOf<C extends Callable, T = unknown, Now = unknown>(
  value: T,
  Class: C,
  message?: Message,
): asserts value is ExactOr<
  Now,
  Kept<T, InstanceOf<C>>,
  Within<T, Now & InstanceOf<C>, InstanceOf<C>>,
  Strictly<T>
> {
  if (!check.instanceOf(value, Class)) {
    fail(instanceOf, value, anInstanceOf(Class), message, {
      received: describeNonInstance(describe(value), Class),
    });
  }
}

/** Asserts that `instanceof` is false. See {@linkcode [check].instanceOf}. */
export function notInstanceOf<T, C extends Callable>(
  value: T,
  Class: C,
  message?: Message,
): asserts value is WithoutInstance<NowOf<C>, T, C> {
  if (!check.notInstanceOf(value, Class)) {
    fail(notInstanceOf, value, `anything but ${anInstanceOf(Class)}`, message);
  }
}

/** Asserts a date that is not invalid. */
export function isDate(value: unknown, message?: Message): asserts value is Date {
  if (!check.isDate(value)) fail(isDate, value, check.isDate, message);
}

/** Asserts a regular expression of any realm. */
export function isRegExp(value: unknown, message?: Message): asserts value is RegExp {
  if (!check.isRegExp(value)) fail(isRegExp, value, check.isRegExp, message);
}

/** Asserts a Map of any realm, or a proxy that works as one. */
export function isMap<T>(value: T, message?: Message): asserts value is Maps<T> {
  if (!check.isMap(value)) fail(isMap, value, check.isMap, message);
}

/** Asserts a Set of any realm, or a proxy that works as one. */
export function isSet<T>(value: T, message?: Message): asserts value is Sets<T> {
  if (!check.isSet(value)) fail(isSet, value, check.isSet, message);
}

/** Asserts a typed array of any realm. A Buffer passes, and a DataView fails. */
export function isTypedArray(value: unknown, message?: Message): asserts value is TypedArray {
  if (!check.isTypedArray(value)) failCheck(isTypedArray, value, check.isTypedArray, message);
}

/** Asserts a native promise. */
export function isPromise(value: unknown, message?: Message): asserts value is Promise<unknown> {
  if (!check.isPromise(value)) fail(isPromise, value, check.isPromise, message);
}

/** Asserts anything but a native promise. */
export function isNotPromise<T>(
  value: T,
  message?: Message,
): asserts value is Exclude<T, Promise<unknown>> {
  if (!check.isNotPromise(value)) failCheck(isNotPromise, value, check.isNotPromise, message);
}

/** Asserts a value with a callable `then`. */
export function isPromiseLike(
  value: unknown,
  message?: Message,
): asserts value is PromiseLike<unknown> {
  if (!check.isPromiseLike(value)) failCheck(isPromiseLike, value, check.isPromiseLike, message);
}

/** Asserts anything but a value with a callable `then`. */
export function isNotPromiseLike<T>(
  value: T,
  message?: Message,
): asserts value is Exclude<T, PromiseLike<unknown>> {
  if (!check.isNotPromiseLike(value)) {
    failCheck(isNotPromiseLike, value, check.isNotPromiseLike, message);
  }
}

/** Asserts a value that `for…of` can walk. A string passes. */
export function isIterable<T>(
  value: T,
  message?: Message,
): asserts value is Kept<T, Iterable<unknown>> {
  if (!check.isIterable(value)) failCheck(isIterable, value, check.isIterable, message);
}

/** Asserts a value with `Symbol.asyncIterator`. */
export function isAsyncIterable(
  value: unknown,
  message?: Message,
): asserts value is AsyncIterable<unknown> {
  if (!check.isAsyncIterable(value)) {
    failCheck(isAsyncIterable, value, check.isAsyncIterable, message);
  }
}

/**
 * Asserts an Error, which must also meet the match if there is one. See
 * {@linkcode [check].isError}.
 */
export function isError<T, M extends ErrorMatch | undefined = undefined>(
  value: T,
  match?: M,
  message?: Message,
): asserts value is Kept<T, Matched<M>> {
  if (!check.isError(value, match as ErrorMatch)) {
    fail(isError, value, matchWords(match), message, {
      received: mismatchWords(value, match, isAnyError),
    });
  }
}
