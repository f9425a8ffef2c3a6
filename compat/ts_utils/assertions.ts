import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { show } from "../../internal/words.ts";
import type { Callable } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { isDate, isNumber, isObject } from "./guards.ts";

/** Asserts a truthy value. Core: `assert`. */
export function assert(condition: unknown, message?: Message): asserts condition {
  core.ok(condition, message);
}
export { assert as assertCondition };

/**
 * Asserts that this line is never reached, as at the end of an exhaustive `switch`. Core:
 * `assert.never`.
 */
export function assertNever(value: never, message?: Message): never {
  core.never(value, message);
}

/** Asserts anything but `undefined`, so `null` passes. Core: `assert.isNotUndefined`. */
export function assertDefined<T>(value: T | undefined, message?: Message): asserts value is T {
  core.isNotUndefined(value, message);
}

/** Asserts anything but `null`, so `undefined` passes. Core: `assert.isNotNull`. */
export function assertNotNull<T>(value: T | null, message?: Message): asserts value is T {
  core.isNotNull(value, message);
}

/** Asserts a value that is neither `null` nor `undefined`. Core: `assert.isDefined`. */
export function assertNotNullish<T>(
  value: T | null | undefined,
  message?: Message,
): asserts value is T {
  core.isDefined(value, message);
}

/** Asserts a primitive string. Core: `assert.isString`. */
export function assertString(value: unknown, message?: Message): asserts value is string {
  core.isString(value, message);
}

/** Asserts a number, NaN included. Core: `assert.isNumber`, which refuses NaN. */
export function assertNumber(value: unknown, message?: Message): asserts value is number {
  if (!isNumber(value)) fail(assertNumber, value, "a number", message);
}

/** Asserts `true` or `false`. Core: `assert.isBoolean`. */
export function assertBoolean(value: unknown, message?: Message): asserts value is boolean {
  core.isBoolean(value, message);
}

/** Asserts an object or an array. Core: `assert.isObject`, which refuses arrays. */
export function assertObject(value: unknown, message?: Message): asserts value is object {
  if (!isObject(value)) fail(assertObject, value, "an object or an array", message);
}

/** Asserts an array. Core: `assert.isArray`. */
export function assertArray(value: unknown, message?: Message): asserts value is unknown[] {
  core.isArray(value, message);
}

/** Asserts a function or a class. Core: `assert.isFunction`. */
export function assertFunction(value: unknown, message?: Message): asserts value is Callable {
  core.isFunction(value, message);
}

/** Asserts a date, valid or not. Core: `assert.isDate`, which refuses an invalid one. */
export function assertDate(value: unknown, message?: Message): asserts value is Date {
  if (!isDate(value)) fail(assertDate, value, "a date", message);
}

/** Asserts one of the list's items. Core: `assert.isIn`. */
export function assertOneOf<T, const L extends readonly T[]>(
  value: T,
  list: L,
  message?: Message,
): asserts value is L[number] {
  core.isIn(value, list, message);
}

/**
 * Asserts that `typeof value` is `type`. Nothing checks that `T` agrees with it. Core:
 * `assert.isString` and the other kinds.
 */
export function assertType<T>(value: unknown, type: string, message?: Message): asserts value is T {
  if (typeof value as string === type) return;
  fail(assertType, value, `a value of the type ${show(type)}`, message);
}
