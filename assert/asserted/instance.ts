import * as check from "../../check/mod.ts";
import type { ErrorMatch } from "../../internal/arguments.ts";
import type {
  Callable,
  DomElement,
  EqualTo,
  Kept,
  Matched,
  Narrowable,
  NowOf,
  Single,
  TypedArray,
  Without,
  WithoutInstance,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";
import { twinOf } from "./_twin.ts";

/** Asserts that `instanceof` is false. Returns the value. See {@linkcode [check].instanceOf}. */
export const notInstanceOf: <T, C extends Callable>(
  value: T,
  Class: C,
  message?: Message,
) => WithoutInstance<NowOf<C>, T, C> = /* @__PURE__ */ twinOf(
  check.notInstanceOf,
  assert.notInstanceOf,
);

/** Returns a regular expression of any realm. */
export const isRegExp: <T>(value: T, message?: Message) => Kept<T, RegExp> = /* @__PURE__ */ twinOf(
  check.isRegExp,
  assert.isRegExp,
);

/** Returns a typed array of any realm. A Buffer passes, and a DataView fails. */
export const isTypedArray: <T>(value: T, message?: Message) => Kept<T, TypedArray> =
  /* @__PURE__ */ twinOf(check.isTypedArray, assert.isTypedArray);

/** Returns a native promise. */
export const isPromise: <T>(value: T, message?: Message) => Kept<T, Promise<unknown>> =
  /* @__PURE__ */ twinOf(check.isPromise, assert.isPromise);

/** Returns anything but a native promise. */
export const isNotPromise: <T>(value: T, message?: Message) => Exclude<T, Promise<unknown>> =
  /* @__PURE__ */ twinOf(check.isNotPromise, assert.isNotPromise);

/** Returns a value with a callable `then`. */
export const isPromiseLike: <T>(value: T, message?: Message) => Kept<T, PromiseLike<unknown>> =
  /* @__PURE__ */ twinOf(check.isPromiseLike, assert.isPromiseLike);

/** Returns anything but a value with a callable `then`. */
export const isNotPromiseLike: <T>(
  value: T,
  message?: Message,
) => Exclude<T, PromiseLike<unknown>> = /* @__PURE__ */ twinOf(
  check.isNotPromiseLike,
  assert.isNotPromiseLike,
);

/** Returns a value that `for…of` can walk. A string passes. */
export const isIterable: <T>(value: T, message?: Message) => Kept<T, Iterable<unknown>> =
  /* @__PURE__ */ twinOf(check.isIterable, assert.isIterable);

/** Returns a value with `Symbol.asyncIterator`. */
export const isAsyncIterable: <T>(value: T, message?: Message) => Kept<T, AsyncIterable<unknown>> =
  /* @__PURE__ */ twinOf(check.isAsyncIterable, assert.isAsyncIterable);

/**
 * Returns an Error, which must also meet the match if there is one. See
 * {@linkcode [check].isError}.
 */
export const isError: <T, M extends ErrorMatch | undefined = undefined>(
  value: T,
  match?: M,
  message?: Message,
) => Kept<T, Matched<M>> = /* @__PURE__ */ twinOf(check.isError, assert.isError);

/** Returns an element of any frame. */
export const isElement: <T>(value: T, message?: Message) => Kept<T, DomElement> =
  /* @__PURE__ */ twinOf(check.isElement, assert.isElement);

/** Returns an element with a child element. */
export const hasChildren: <T>(value: T, message?: Message) => Kept<T, DomElement> =
  /* @__PURE__ */ twinOf(check.hasChildren, assert.hasChildren);

/**
 * Returns an element with a direct child that the selector matches. See
 * {@linkcode [check].hasChildMatching}.
 */
export const hasChildMatching: <T>(
  value: T,
  selector: string,
  message?: Message,
) => Kept<T, DomElement> = /* @__PURE__ */ twinOf(check.hasChildMatching, assert.hasChildMatching);

/**
 * Returns an element with a descendant that the selector matches. See
 * {@linkcode [check].hasDescendant}.
 */
export const hasDescendant: <T>(
  value: T,
  selector: string,
  message?: Message,
) => Kept<T, DomElement> = /* @__PURE__ */ twinOf(check.hasDescendant, assert.hasDescendant);

/**
 * Returns an element with the attribute, even an empty one. See {@linkcode [check].hasAttribute}.
 */
export const hasAttribute: <T>(value: T, name: string, message?: Message) => Kept<T, DomElement> =
  /* @__PURE__ */ twinOf(check.hasAttribute, assert.hasAttribute);

/**
 * Returns an element whose attribute has exactly this text. See
 * {@linkcode [check].attributeEquals}.
 */
export const attributeEquals: <T>(
  value: T,
  name: string,
  text: string,
  message?: Message,
) => Kept<T, DomElement> = /* @__PURE__ */ twinOf(check.attributeEquals, assert.attributeEquals);

/** Returns an attached, rendered element. */
export const isVisible: <T>(value: T, message?: Message) => Kept<T, DomElement> =
  /* @__PURE__ */ twinOf(check.isVisible, assert.isVisible);

/** Returns an element that is detached or not rendered. */
export const isHidden: <T>(value: T, message?: Message) => Kept<T, DomElement> =
  /* @__PURE__ */ twinOf(check.isHidden, assert.isHidden);

/** Returns `!==`. A literal drops out of the value's type. See {@linkcode [check].strictEquals}. */
export const notStrictEquals: <T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
) => Without<T, Single<U>> = /* @__PURE__ */ twinOf(check.notStrictEquals, assert.notStrictEquals);

/** Returns `==`, which coerces. See {@linkcode [check].looseEquals}. */
export const looseEquals: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.looseEquals, assert.looseEquals);

/** Returns `!=`, which coerces. See {@linkcode [check].looseEquals}. */
export const notLooseEquals: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.notLooseEquals, assert.notLooseEquals);

/**
 * Returns two objects with the same own keys and `===` values. See
 * {@linkcode [check].entriesEqual}.
 */
export const entriesEqual: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.entriesEqual, assert.entriesEqual);

/**
 * Returns a primitive on either side, or a difference in own keys or their values. See
 * {@linkcode [check].entriesEqual}.
 */
export const notEntriesEqual: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.notEntriesEqual, assert.notEntriesEqual);

/**
 * Returns a value that deeply equals the other, with the other's type. See
 * {@linkcode [check].deepEquals}.
 */
export const deepEquals: <T, U extends Narrowable>(
  value: T,
  other: U,
  message?: Message,
) => Kept<T, EqualTo<U>> = /* @__PURE__ */ twinOf(check.deepEquals, assert.deepEquals);

/** Returns a difference at some depth. See {@linkcode [check].deepEquals}. */
export const notDeepEquals: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.notDeepEquals, assert.notDeepEquals);

/**
 * Returns the same JSON, key order aside. Fails where either side cannot be serialised. See
 * {@linkcode [check].jsonEquals}.
 */
export const jsonEquals: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.jsonEquals, assert.jsonEquals);

/**
 * Returns different JSON, or a side that cannot be serialised. See {@linkcode [check].jsonEquals}.
 */
export const notJsonEquals: <T>(value: T, other: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.notJsonEquals, assert.notJsonEquals);

/**
 * Asserts that the value has each key of the subset, with a matching value. Returns the value. See
 * {@linkcode [check].hasSubset}.
 */
export const hasSubset: <T>(value: T, subset: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.hasSubset, assert.hasSubset);
