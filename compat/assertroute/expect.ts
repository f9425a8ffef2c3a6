import * as core from "../../assert/mod.ts";
import type { Arrays, Objects, OfLength, Within } from "../../types/_inference/mod.ts";
import type { NonEmptyArray } from "../../types/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** Returns a primitive string. Core: `asserted.isString`. */
export function expectString(value: unknown, message?: Message): string {
  core.isString(value, message);
  return value;
}

/** Returns a finite number. Core: `asserted.isFinite`. */
export function expectNumber(value: unknown, message?: Message): number {
  core.isFinite(value, message);
  return value;
}

/** Returns `true` or `false`. Core: `asserted.isBoolean`. */
export function expectBoolean(value: unknown, message?: Message): boolean {
  core.isBoolean(value, message);
  return value;
}

/** Returns an array. Core: `asserted.isArray`. */
export function expectArray<T>(value: T, message?: Message): Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function expectArray<Item>(value: unknown, message?: Message): Item[];
export function expectArray(value: unknown, message?: Message): unknown {
  core.isArray(value, message);
  return value;
}

/** Returns an array with at least one item. Core: `asserted.isNonEmptyArray`. */
export function expectArrayNotEmpty<T>(
  value: T,
  message?: Message,
): Within<T, OfLength<Arrays<T>, 1, false, false>>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function expectArrayNotEmpty<Item>(value: unknown, message?: Message): NonEmptyArray<Item>;
export function expectArrayNotEmpty(value: unknown, message?: Message): unknown {
  core.isNonEmptyArray(value, message);
  return value;
}

/** Returns an object that is not an array. Core: `asserted.isObject`. */
export function expectObject<T>(value: T, message?: Message): Objects<T> {
  core.isObject(value, message);
  return value as Objects<T>;
}

/** Returns a valid date. Core: `asserted.isDate`. */
export function expectDate(value: unknown, message?: Message): Date {
  core.isDate(value, message);
  return value;
}
