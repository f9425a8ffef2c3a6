import { fail, failCheck } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import * as check from "../../check/mod.ts";
import { listOf } from "../../internal/arguments.ts";
import { anInstanceOf, phrase } from "../../internal/words.ts";
import type {
  Arrays,
  Callable,
  Functions,
  InstanceOf,
  Objects,
  PlainObjects,
  Present,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** @internal Anything that you want to find on the error again, as `error.info`. */
type Info = Record<string, unknown>;

/** The properties that put `info` on the error. As a `forEach` callback, an assertion gets an array. */
function withInfo(info: Info | undefined): object | undefined {
  if (info && !Array.isArray(info)) return { info };
}

/** Asserts a truthy value. `info` is stored on the error. Core: `assert`. */
export function assert(condition: unknown, message?: Message, info?: Info): asserts condition {
  if (!check.ok(condition)) failCheck(assert, condition, check.ok, message, withInfo(info));
}

/** Asserts a primitive string. Core: `assert.isString`. */
export function assertString(
  value: unknown,
  message?: Message,
  info?: Info,
): asserts value is string {
  if (!check.isString(value)) {
    failCheck(assertString, value, check.isString, message, withInfo(info));
  }
}

/** Asserts a finite number. Core: `assert.isFinite`. */
export function assertNumber(
  value: unknown,
  message?: Message,
  info?: Info,
): asserts value is number {
  if (!check.isFinite(value)) {
    failCheck(assertNumber, value, check.isFinite, message, withInfo(info));
  }
}

/** Asserts `true` or `false`. Core: `assert.isBoolean`. */
export function assertBoolean(
  value: unknown,
  message?: Message,
  info?: Info,
): asserts value is boolean {
  if (!check.isBoolean(value)) {
    failCheck(assertBoolean, value, check.isBoolean, message, withInfo(info));
  }
}

/** Asserts an array, readonly or not. Core: `assert.isArray`. */
export function assertArray<T>(
  value: T,
  message?: Message,
  info?: Info,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArray<Item>(
  value: unknown,
  message?: Message,
  info?: Info,
): asserts value is Item[];
export function assertArray(value: unknown, message?: Message, info?: Info): void {
  if (!check.isArray(value)) failCheck(assertArray, value, check.isArray, message, withInfo(info));
}

/** Asserts an object that is not `null`, an array or a function. Core: `assert.isObject`. */
export function assertObject<T>(
  value: T,
  message?: Message,
  info?: Info,
): asserts value is Objects<T> {
  if (!check.isObject(value)) {
    failCheck(assertObject, value, check.isObject, message, withInfo(info));
  }
}

/** Asserts a plain object, and not an instance of a class. Core: `assert.isPlainObject`. */
export function assertPlainObject<T>(
  value: T,
  message?: Message,
  info?: Info,
): asserts value is PlainObjects<T> {
  // Without `info`, the core says more about what it got.
  if (!info) core.isPlainObject(value, message);
  else if (!check.isPlainObject(value)) {
    failCheck(assertPlainObject, value, check.isPlainObject, message, withInfo(info));
  }
}

/** Asserts a valid date. Core: `assert.isDate`. */
export function assertDate(value: unknown, message?: Message, info?: Info): asserts value is Date {
  if (!check.isDate(value)) failCheck(assertDate, value, check.isDate, message, withInfo(info));
}

/** Asserts a function or a class. Core: `assert.isFunction`. */
export function assertFunction<T>(
  value: T,
  message?: Message,
  info?: Info,
): asserts value is Functions<T> {
  if (!check.isFunction(value)) {
    failCheck(assertFunction, value, check.isFunction, message, withInfo(info));
  }
}

/** Asserts anything with a callable `then`. Core: `assert.isPromiseLike`. */
export function assertPromiseLike<T = unknown>(
  value: unknown,
  message?: Message,
  info?: Info,
): asserts value is PromiseLike<T> {
  if (!check.isPromiseLike(value)) {
    failCheck(assertPromiseLike, value, check.isPromiseLike, message, withInfo(info));
  }
}

/** Asserts anything but `undefined`, so `null` passes. Core: `assert.isNotUndefined`. */
export function assertDefined<T>(
  value: T | undefined,
  message?: Message,
  info?: Info,
): asserts value is T & (Present | null) {
  if (!check.isNotUndefined(value)) {
    failCheck(assertDefined, value, check.isNotUndefined, message, withInfo(info));
  }
}

/** Asserts anything but `null`, so `undefined` passes. Core: `assert.isNotNull`. */
export function assertNonNull<T>(
  value: T | null,
  message?: Message,
  info?: Info,
): asserts value is T & (Present | undefined) {
  if (!check.isNotNull(value)) {
    failCheck(assertNonNull, value, check.isNotNull, message, withInfo(info));
  }
}

/** Asserts a value that is neither `null` nor `undefined`. Core: `assert.isDefined`. */
export function assertPresent<T>(
  value: T | null | undefined,
  message?: Message,
  info?: Info,
): asserts value is NonNullable<T> {
  if (!check.isDefined(value)) {
    failCheck(assertPresent, value, check.isDefined, message, withInfo(info));
  }
}

/** Asserts that `value instanceof Class`. Core: `assert.instanceOf`. */
export function assertInstanceOf<C extends Callable>(
  value: unknown,
  Class: C,
  message?: Message,
  info?: Info,
): asserts value is InstanceOf<C> {
  if (!check.instanceOf(value, Class)) {
    fail(assertInstanceOf, value, anInstanceOf(Class), message, { shown: withInfo(info) });
  }
}

/**
 * Asserts an instance of any of the classes. Core: `assert.is` with a `shape.union` of
 * `shape.instance`.
 */
export function assertInstanceOfAny<const L extends readonly Callable[]>(
  value: unknown,
  classes: L,
  message?: Message,
): asserts value is InstanceOf<L[number]> {
  if (!listOf(classes, "classes").some((Class) => check.instanceOf(value, Class))) {
    fail(assertInstanceOfAny, value, phrase(classes, anInstanceOf, "or"), message);
  }
}

/** Asserts `true`, and no other truthy value. Core: `assert.isTrue`. */
export function assertTrue(value: unknown, message?: Message): asserts value is true {
  core.isTrue(value, message);
}

/** Asserts `false`, and no other falsy value. Core: `assert.isFalse`. */
export function assertFalse(value: unknown, message?: Message): asserts value is false {
  core.isFalse(value, message);
}

/** Asserts `null`, so `undefined` fails. Core: `assert.isNull`. */
export function assertNull(value: unknown, message?: Message): asserts value is null {
  core.isNull(value, message);
}

/** Asserts `undefined`, so `null` fails. Core: `assert.isUndefined`. */
export function assertUndefined(value: unknown, message?: Message): asserts value is undefined {
  core.isUndefined(value, message);
}

/**
 * Asserts that this line is never reached, as at the end of an exhaustive `switch`. Core:
 * `assert.never`.
 */
export function assertNever(value: never, message?: Message): never {
  core.never(value, message);
}
