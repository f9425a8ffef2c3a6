import * as check from "../../check/mod.ts";
import { timeOf } from "../../internal/built_ins.ts";
import type { Callable } from "../../types/_inference/narrowing.ts";

/** Checks for a primitive string. Core: `check.isString`. */
export function isString(value: unknown): value is string {
  return check.isString(value);
}

/** Checks for a number, NaN included. Core: `check.isNumber`, which refuses NaN. */
export function isNumber(value: unknown): value is number {
  return check.isNumber(value) || check.isNaN(value);
}

/** Checks for `true` or `false`. Core: `check.isBoolean`. */
export function isBoolean(value: unknown): value is boolean {
  return check.isBoolean(value);
}

/** Checks for an object or an array. Core: `check.isObject`, which refuses arrays. */
export function isObject(value: unknown): value is object {
  return check.isObject(value) || check.isArray(value);
}

/** Checks for an array. Core: `check.isArray`. */
export function isArray(value: unknown): value is unknown[] {
  return check.isArray(value);
}

/** Checks for a function or a class. Core: `check.isFunction`. */
export function isFunction(value: unknown): value is Callable {
  return check.isFunction(value);
}

/** Checks for a date, valid or not. Core: `check.isDate`, which refuses an invalid one. */
export function isDate(value: unknown): value is Date {
  return timeOf(value) !== undefined;
}

/** Checks for anything but `undefined`; `null` passes. Core: `check.isNotUndefined`. */
export function isDefined<T>(value: T): value is Exclude<T, undefined> {
  return check.isNotUndefined(value);
}

/** Checks for neither `null` nor `undefined`. Core: `check.isDefined`. */
export function isNotNullish<T>(value: T): value is NonNullable<T> {
  return check.isDefined(value);
}

/** Checks for `null`. Core: `check.isNull`. */
export function isNull(value: unknown): value is null {
  return check.isNull(value);
}

/** Checks for `undefined`. Core: `check.isUndefined`. */
export function isUndefined(value: unknown): value is undefined {
  return check.isUndefined(value);
}

/** Checks that the list has the value, and narrows it. Core: `check.isIn`, with the value first. */
export function arrayIncludes<T, U extends T>(list: readonly U[], value: T): value is U {
  return check.isIn(value, list);
}
