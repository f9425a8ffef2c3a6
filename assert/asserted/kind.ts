import * as check from "../../check/mod.ts";
import type {
  Callable,
  Kept,
  MaybeFalsy,
  PlainObjects,
  SurelyObjects,
  Within,
} from "../../types/_inference/mod.ts";
import type { Message, Primitive } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";
import { twinOf } from "./_twin.ts";

/** Returns `false`, zero, NaN, `""`, `null` or `undefined`. */
export const isFalsy: <T>(value: T, message?: Message) => Kept<T, MaybeFalsy<T>> =
  /* @__PURE__ */ twinOf(check.isFalsy, assert.isFalsy);

/** Returns `true` itself, not just a truthy value. */
export const isTrue: <T>(value: T, message?: Message) => Kept<T, true> = /* @__PURE__ */ twinOf(
  check.isTrue,
  assert.isTrue,
);

/** Returns `false` itself, not just a falsy value. */
export const isFalse: <T>(value: T, message?: Message) => Kept<T, false> = /* @__PURE__ */ twinOf(
  check.isFalse,
  assert.isFalse,
);

/** Returns anything but a primitive string. */
export const isNotString: <T>(value: T, message?: Message) => Exclude<T, string> =
  /* @__PURE__ */ twinOf(check.isNotString, assert.isNotString);

/** Returns NaN, or anything that is not a number. */
export const isNotNumber: <T>(value: T, message?: Message) => Exclude<T, number> =
  /* @__PURE__ */ twinOf(check.isNotNumber, assert.isNotNumber);

/** Returns anything but `true` or `false`. */
export const isNotBoolean: <T>(value: T, message?: Message) => Exclude<T, boolean> =
  /* @__PURE__ */ twinOf(check.isNotBoolean, assert.isNotBoolean);

/** Returns anything but a primitive bigint. */
export const isNotBigInt: <T>(value: T, message?: Message) => Exclude<T, bigint> =
  /* @__PURE__ */ twinOf(check.isNotBigInt, assert.isNotBigInt);

/** Returns anything but a primitive symbol. */
export const isNotSymbol: <T>(value: T, message?: Message) => Exclude<T, symbol> =
  /* @__PURE__ */ twinOf(check.isNotSymbol, assert.isNotSymbol);

/** Returns anything but a function or a class. */
export const isNotFunction: <T>(value: T, message?: Message) => Exclude<T, Callable> =
  /* @__PURE__ */ twinOf(check.isNotFunction, assert.isNotFunction);

/** Returns `null`; `undefined` fails. */
export const isNull: <T>(value: T, message?: Message) => Kept<T, null> = /* @__PURE__ */ twinOf(
  check.isNull,
  assert.isNull,
);

/** Returns `undefined`; `null` fails. */
export const isUndefined: <T>(value: T, message?: Message) => Kept<T, undefined> =
  /* @__PURE__ */ twinOf(check.isUndefined, assert.isUndefined);

/** Returns `null` or `undefined`. */
export const isNullish: <T>(value: T, message?: Message) => Kept<T, null | undefined> =
  /* @__PURE__ */ twinOf(check.isNullish, assert.isNullish);

/** Returns anything but an array, readonly or not. */
export const isNotArray: <T>(value: T, message?: Message) => Exclude<T, readonly unknown[]> =
  /* @__PURE__ */ twinOf(check.isNotArray, assert.isNotArray);

/** Returns a primitive, an array or a function. */
export const isNotObject: <T>(value: T, message?: Message) => Exclude<T, SurelyObjects<T>> =
  /* @__PURE__ */ twinOf(check.isNotObject, assert.isNotObject);

/** Returns an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export const isPlainObject: <T>(value: T, message?: Message) => PlainObjects<T> =
  /* @__PURE__ */ twinOf(check.isPlainObject, assert.isPlainObject);

/** Returns anything but a plain object. A class instance passes. */
export const isNotPlainObject: <T>(value: T, message?: Message) => T = /* @__PURE__ */ twinOf(
  check.isNotPlainObject,
  assert.isNotPlainObject,
);

/** Returns a primitive, `null` included. */
export const isPrimitive: <T>(value: T, message?: Message) => Kept<T, Primitive> =
  /* @__PURE__ */ twinOf(check.isPrimitive, assert.isPrimitive);

/** Returns an object, an array or a function. */
export const isNotPrimitive: <T>(value: T, message?: Message) => Within<
  T,
  Exclude<T, Primitive | void> & (unknown extends T ? object : unknown),
  object
> = /* @__PURE__ */ twinOf(check.isNotPrimitive, assert.isNotPrimitive);

/** Returns a string, a number or a symbol. */
export const isPropertyKey: <T>(value: T, message?: Message) => Kept<T, PropertyKey> =
  /* @__PURE__ */ twinOf(check.isPropertyKey, assert.isPropertyKey);

/** Returns anything but a string, a number or a symbol. */
export const isNotPropertyKey: <T>(value: T, message?: Message) => Exclude<T, PropertyKey> =
  /* @__PURE__ */ twinOf(check.isNotPropertyKey, assert.isNotPropertyKey);
