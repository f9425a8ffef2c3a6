import * as core from "../../assert/mod.ts";
import type { Callable } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { assertDate, assertNumber, assertObject } from "./assertions.ts";

/** Returns a value that is neither `null` nor `undefined`. Core: `asserted`. */
export function asserted<T>(value: T | null | undefined, message?: Message): T {
  core.isDefined(value, message);
  return value;
}

/** Returns a primitive string. Core: `asserted.isString`. */
export function assertedString(value: unknown, message?: Message): string {
  core.isString(value, message);
  return value;
}

/** Returns a number, NaN included. Core: `asserted.isNumber`, which refuses NaN. */
export function assertedNumber(value: unknown, message?: Message): number {
  assertNumber(value, message);
  return value;
}

/** Returns `true` or `false`. Core: `asserted.isBoolean`. */
export function assertedBoolean(value: unknown, message?: Message): boolean {
  core.isBoolean(value, message);
  return value;
}

/** Returns an object or an array. Core: `asserted.isObject`, which refuses arrays. */
export function assertedObject(value: unknown, message?: Message): object {
  assertObject(value, message);
  return value;
}

/** Returns an array. Core: `asserted.isArray`. */
export function assertedArray(value: unknown, message?: Message): unknown[] {
  core.isArray(value, message);
  return value;
}

/** Returns a function or a class. Core: `asserted.isFunction`. */
export function assertedFunction(value: unknown, message?: Message): Callable {
  core.isFunction(value, message);
  return value;
}

/** Returns a date, valid or not. Core: `asserted.isDate`, which refuses an invalid one. */
export function assertedDate(value: unknown, message?: Message): Date {
  assertDate(value, message);
  return value;
}

/** Returns one of the list's items. Core: `asserted.isIn`. */
export function assertedOneOf<const L extends readonly unknown[]>(
  value: unknown,
  list: L,
  message?: Message,
): L[number] {
  core.isIn(value, list, message);
  return value;
}
