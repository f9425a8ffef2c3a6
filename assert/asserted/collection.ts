import * as check from "../../check/mod.ts";
import type { Bounds } from "../../internal/arguments.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type {
  Arrays,
  ArraysOf,
  Emptied,
  Objects,
  RecordsOf,
  SureEnumValueOf,
  SureMemberOf,
  Without,
} from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";
import { twinOf } from "./_twin.ts";

/** Returns size 0. A value without a size, such as `null`, fails. */
export const isEmpty: <T>(value: T, message?: Message) => Emptied<T, false> =
  /* @__PURE__ */ twinOf(check.isEmpty, assert.isEmpty);

/** Returns an object with an own enumerable string key. An array or a function fails. */
export const isNonEmptyObject: <T>(value: T, message?: Message) => Objects<T> =
  /* @__PURE__ */ twinOf(check.isNonEmptyObject, assert.isNonEmptyObject);

/** Returns this size or less. See {@linkcode [check].isLengthAtMost}. */
export const isLengthAtMost: <T>(value: T, length: number, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.isLengthAtMost, assert.isLengthAtMost);

/** Returns a size from `min` to `max`, both included. See {@linkcode [check].isLengthInBounds}. */
export const isLengthInBounds: <T>(value: T, bounds: Bounds, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.isLengthInBounds, assert.isLengthInBounds);

/**
 * Asserts that the parent holds the value, comparing as `includes` does. Returns the parent. See
 * {@linkcode [check].hasValue}.
 */
export const hasValue: <T>(parent: T, value: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.hasValue, assert.hasValue);

/**
 * Asserts that the parent does not hold the value. Returns the parent. See
 * {@linkcode [check].hasValue}.
 */
export const lacksValue: <T>(parent: T, value: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.lacksValue, assert.lacksValue);

/** Returns none of the parent's members. See {@linkcode [check].isIn}. */
export const isNotIn: <T, const P extends string | object>(
  value: T,
  parent: P,
  message?: Message,
) => Without<T, SureMemberOf<P>> = /* @__PURE__ */ twinOf(check.isNotIn, assert.isNotIn);

/**
 * Asserts that the parent holds every one of the values. Returns the parent. See
 * {@linkcode [check].hasValues}.
 */
export const hasValues: <T>(parent: T, values: readonly unknown[], message?: Message) => T =
  /* @__PURE__ */ twinOf(check.hasValues, assert.hasValues);

/**
 * Asserts that the parent holds at least one of the values. Returns the parent. See
 * {@linkcode [check].hasAnyValue}.
 */
export const hasAnyValue: <T>(parent: T, values: readonly unknown[], message?: Message) => T =
  /* @__PURE__ */ twinOf(check.hasAnyValue, assert.hasAnyValue);

/**
 * Asserts that the parent holds none of the values. Returns the parent. See
 * {@linkcode [check].hasAnyValue}.
 */
export const lacksValues: <T>(parent: T, values: readonly unknown[], message?: Message) => T =
  /* @__PURE__ */ twinOf(check.lacksValues, assert.lacksValues);

/** Returns anything but the value of an enum's member. See {@linkcode [check].isEnumValue}. */
export const isNotEnumValue: <T, const E extends object>(
  value: T,
  Enum: E,
  message?: Message,
) => Without<T, SureEnumValueOf<E>> = /* @__PURE__ */ twinOf(
  check.isNotEnumValue,
  assert.isNotEnumValue,
);

/** Returns an array whose every item passes the guard. See {@linkcode [check].isArrayOf}. */
export const isArrayOf: <T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
) => ArraysOf<T, Infer<G>> = /* @__PURE__ */ twinOf(check.isArrayOf, assert.isArrayOf);

/** Returns an object whose every value passes the guard. See {@linkcode [check].isRecordOf}. */
export const isRecordOf: <T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
) => RecordsOf<T, Infer<G>, false> = /* @__PURE__ */ twinOf(check.isRecordOf, assert.isRecordOf);

/** Returns an array with an item that passes the test. See {@linkcode [check].hasSome}. */
export const hasSome: {
  /** Returns an array with an item that passes the test. */
  <L extends readonly unknown[]>(
    items: L,
    test: (item: L[number]) => unknown,
    message?: Message,
  ): L;
  /** Returns an array with an item that passes the test. */
  <T>(
    items: T,
    test: (item: unknown) => unknown,
    message?: Message,
  ): Arrays<T>;
} = /* @__PURE__ */ twinOf(check.hasSome, assert.hasSome);

/** Returns an array in which no item occurs twice. */
export const isUnique: <T>(items: T, message?: Message) => Arrays<T> = /* @__PURE__ */ twinOf(
  check.isUnique,
  assert.isUnique,
);

/**
 * Returns an array in the order that `compare` gives; by default ascending numbers, strings or
 * dates. See {@linkcode [check].isSorted}.
 */
export const isSorted: {
  /** Returns an array in the order that `compare` gives; by default ascending numbers, strings or dates. */
  <L extends readonly unknown[]>(
    items: L,
    compare?: (a: L[number], b: L[number]) => number,
    message?: Message,
  ): L;
  /** Returns an array in the order that `compare` gives; by default ascending numbers, strings or dates. */
  <T>(
    items: T,
    compare?: (a: unknown, b: unknown) => number,
    message?: Message,
  ): Arrays<T>;
} = /* @__PURE__ */ twinOf(check.isSorted, assert.isSorted);
