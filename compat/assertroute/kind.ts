import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import * as check from "../../check/mod.ts";
import { listOf } from "../../internal/arguments.ts";
import { anInstanceOf, phrase } from "../../internal/words.ts";
import type {
  Callable,
  InstanceOf,
  Objects,
  OfKind,
  PlainObjects,
  Present,
} from "../../types/_inference/narrowing.ts";
import type { Message } from "../../types/vocabulary.ts";
import type { Arrays } from "./_types.ts";

/** Asserts a truthy value. `info` is stored on the error. Core: `assert`. */
export function assert(
  condition: unknown,
  message?: Message,
  info?: Record<string, unknown>,
): asserts condition {
  if (check.ok(condition)) return;
  fail(
    assert,
    condition,
    check.ok,
    message,
    info && { shown: { info } },
  );
}

/** A primitive string. Core: `assert.isString`. */
export function assertString(value: unknown, message?: Message): asserts value is string {
  core.isString(value, message);
}

/** A finite number. Core: `assert.isFinite`. */
export function assertNumber(value: unknown, message?: Message): asserts value is number {
  core.isFinite(value, message);
}

/** `true` or `false`. Core: `assert.isBoolean`. */
export function assertBoolean(value: unknown, message?: Message): asserts value is boolean {
  core.isBoolean(value, message);
}

/** An array, readonly or not. Core: `assert.isArray`. */
export function assertArray<T>(value: T, message?: Message): asserts value is Arrays<T> {
  core.isArray(value, message);
}

/** An object that is not `null`, an array or a function. Core: `assert.isObject`. */
export function assertObject<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isObject(value, message);
}

/** An object that is no class's instance. Core: `assert.isPlainObject`. */
export function assertPlainObject<T>(
  value: T,
  message?: Message,
): asserts value is PlainObjects<T> {
  core.isPlainObject(value, message);
}

/** A valid date. Core: `assert.isDate`. */
export function assertDate(value: unknown, message?: Message): asserts value is Date {
  core.isDate(value, message);
}

/** A function or a class. Core: `assert.isFunction`. */
export function assertFunction<T>(
  value: T,
  message?: Message,
): asserts value is OfKind<T, Callable, (...args: unknown[]) => unknown> {
  core.isFunction(value, message);
}

/** Anything with a callable `then`. Core: `assert.isPromiseLike`. */
export function assertPromiseLike(
  value: unknown,
  message?: Message,
): asserts value is PromiseLike<unknown> {
  core.isPromiseLike(value, message);
}

/** Not `undefined`; `null` passes. Core: `assert.isNotUndefined`. */
export function assertDefined<T>(
  value: T,
  message?: Message,
): asserts value is T & (Present | null) {
  core.isNotUndefined(value, message);
}

/** Not `null`; `undefined` passes. Core: `assert.isNotNull`. */
export function assertNonNull<T>(
  value: T,
  message?: Message,
): asserts value is T & (Present | undefined) {
  core.isNotNull(value, message);
}

/** Neither `null` nor `undefined`. Core: `assert.isDefined`. */
export function assertPresent<T>(value: T, message?: Message): asserts value is NonNullable<T> {
  core.isDefined(value, message);
}

/** By `instanceof`. Core: `assert.instanceOf`. */
export function assertInstanceOf<C extends Callable>(
  value: unknown,
  Class: C,
  message?: Message,
): asserts value is InstanceOf<C> {
  core.instanceOf(value, Class, message);
}

/**
 * An instance of any of the classes. Core: `assert.is` with a `shape.union` of `shape.instance`.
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

/** `true` itself. Core: `assert.isTrue`. */
export function assertTrue(value: unknown, message?: Message): asserts value is true {
  core.isTrue(value, message);
}

/** `false` itself. Core: `assert.isFalse`. */
export function assertFalse(value: unknown, message?: Message): asserts value is false {
  core.isFalse(value, message);
}

/** `null`; `undefined` fails. Core: `assert.isNull`. */
export function assertNull(value: unknown, message?: Message): asserts value is null {
  core.isNull(value, message);
}

/** `undefined`; `null` fails. Core: `assert.isUndefined`. */
export function assertUndefined(value: unknown, message?: Message): asserts value is undefined {
  core.isUndefined(value, message);
}

/** The end of an exhaustive `switch`. Core: `assert.never`. */
export function assertNever(value: never, message?: Message): never {
  core.never(value, message);
}
