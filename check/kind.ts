import type {
  Callable,
  Defined,
  Except,
  Mark,
  MaybeFalsy,
  Objects,
  OfKind,
  Passing,
  PlainObjects,
  SurelyObjects,
  Truthy,
  UnknownObject,
  Within,
} from "../types/_inference/narrowing.ts";
import { isObjectPrototype } from "../internal/keys.ts";
import type { Falsy, Primitive } from "../types/vocabulary.ts";

/** Checks for a truthy value. This is the bare call, `check(value)`. */
export function ok<T>(value: T): value is Truthy<T> {
  return !!value;
}

/** Checks for a value that `if` takes as true. */
export function isTruthy<T>(value: T): value is Truthy<T> {
  return !!value;
}

/** Checks for `false`, zero, NaN, `""`, `null` or `undefined`. */
export function isFalsy<T>(value: T): value is Passing<T, Falsy, MaybeFalsy<T>> {
  return !value;
}

/** Checks for `true` itself, not just a truthy value. */
export function isTrue(value: unknown): value is true {
  return value === true;
}

/** Checks for `false` itself, not just a falsy value. */
export function isFalse(value: unknown): value is false {
  return value === false;
}

/** Checks for a primitive string, empty or not. */
export function isString(value: unknown): value is string {
  return typeof value === "string";
}

/** Checks for anything but a primitive string. */
export function isNotString<T>(value: T): value is Except<T, string> {
  return typeof value !== "string";
}

/** Checks for a number other than NaN. The false branch has no `number`, though NaN gets there. */
export function isNumber(value: unknown): value is number {
  return typeof value === "number" && value === value;
}

/** Checks for NaN, or anything that is not a number. */
export function isNotNumber<T>(value: T): value is Except<T, number> {
  return !isNumber(value);
}

/** Checks for `true` or `false`. */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

/** Checks for anything but `true` and `false`. */
export function isNotBoolean<T>(value: T): value is Except<T, boolean> {
  return typeof value !== "boolean";
}

/** Checks for a primitive bigint, such as `1n`. */
export function isBigInt(value: unknown): value is bigint {
  return typeof value === "bigint";
}

/** Checks for anything but a primitive bigint. */
export function isNotBigInt<T>(value: T): value is Except<T, bigint> {
  return typeof value !== "bigint";
}

/** Checks for a primitive symbol, registered or not. */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === "symbol";
}

/** Checks for anything but a primitive symbol. */
export function isNotSymbol<T>(value: T): value is Except<T, symbol> {
  return typeof value !== "symbol";
}

/** Checks for a function of any sort, a class included. */
export function isFunction<T>(
  value: T,
): value is OfKind<T, Callable, (...args: unknown[]) => unknown> {
  return typeof value === "function";
}

/** Checks for anything but a function or a class. */
export function isNotFunction<T>(value: T): value is Except<T, Callable> {
  return typeof value !== "function";
}

/** Checks for `null`; `undefined` fails. */
export function isNull(value: unknown): value is null {
  return value === null;
}

/** Checks for anything but `null`; `undefined` passes. */
export function isNotNull<T>(value: T): value is Except<T, null> {
  return value !== null;
}

/** Checks for `undefined`; `null` fails. */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}

/** Checks for anything but `undefined`; `null` passes. */
export function isNotUndefined<T>(value: T): value is Except<T, undefined> {
  return value !== undefined;
}

/** Checks for `null` or `undefined`. */
export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/**
 * Checks for a value that is neither `null` nor `undefined`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const counts: number[] = [0, null, 2, undefined].filter(check.isDefined);
 * assertEquals(counts, [0, 2]);
 * ```
 */
export function isDefined<T>(value: T): value is Defined<T> {
  return value !== null && value !== undefined;
}

/** Checks for an array. Its item type is kept, and a readonly array stays readonly. */
export function isArray<T>(value: T): value is OfKind<T, readonly unknown[], unknown[]> {
  return Array.isArray(value);
}

/** Checks for anything but an array. A typed array passes. */
export function isNotArray<T>(value: T): value is Except<T, readonly unknown[]> {
  return !isArray(value);
}

/** Checks for an object that is not `null`, an array or a function. Its keys read as `unknown`. */
export function isObject<T>(value: T): value is Objects<T> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks for a primitive, an array or a function. */
export function isNotObject<T>(value: T): value is Except<T, SurelyObjects<T>, UnknownObject> {
  return !isObject(value);
}

/** Checks for an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export function isPlainObject<T>(value: T): value is Within<T, Mark<PlainObjects<T>>> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && !isObjectPrototype(prototype)) return false;
  // `Math`, `arguments` and modules have such a prototype too. A literal's tag is enumerable.
  return Object.prototype.toString.call(value) === "[object Object]" ||
    Object.prototype.propertyIsEnumerable.call(value, Symbol.toStringTag);
}

/** Checks for anything but a plain object. A class instance passes. */
export function isNotPlainObject<T>(value: T): value is Except<T, never, PlainObjects<T>> {
  return !isPlainObject(value);
}

/** Checks for a value that is neither an object nor a function. `null` passes. */
export function isPrimitive(value: unknown): value is Primitive {
  return typeof value === "object" ? value === null : typeof value !== "function";
}

/** Checks for an object, an array or a function. */
export function isNotPrimitive<T>(value: T): value is Except<T, Primitive> {
  return !isPrimitive(value);
}

/** Checks for a string, a number or a symbol. */
export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}

/** Checks for anything but a string, a number or a symbol. */
export function isNotPropertyKey<T>(value: T): value is Except<T, PropertyKey> {
  return !isPropertyKey(value);
}
