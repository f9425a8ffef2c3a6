import * as check from "../../check/mod.ts";
import type { Bounds } from "../../internal/arguments.ts";
import type { Kept } from "../../types/_inference/mod.ts";
import type { Message, StatusCategory } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";
import { twinOf } from "./_twin.ts";

/** Returns `Infinity` or `-Infinity`. */
export const isInfinite: <T>(value: T, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isInfinite, assert.isInfinite);

/** Returns NaN itself; text fails. */
export const isNaN: <T>(value: T, message?: Message) => Kept<T, number> = /* @__PURE__ */ twinOf(
  check.isNaN,
  assert.isNaN,
);

/** Returns anything but a whole number. Other types pass too. */
export const isNotInteger: <T>(value: T, message?: Message) => T = /* @__PURE__ */ twinOf(
  check.isNotInteger,
  assert.isNotInteger,
);

/** Returns a number below zero. -0 is zero. */
export const isNegative: <T>(value: T, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isNegative, assert.isNegative);

/** Returns zero, -0 or a number below them. */
export const isNonPositive: <T>(value: T, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isNonPositive, assert.isNonPositive);

/** Returns a number on either side of zero. */
export const isNonZero: <T>(value: T, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isNonZero, assert.isNonZero);

/** Returns a number that is `> limit`. See {@linkcode [check].isAbove}. */
export const isAbove: <T>(value: T, limit: number, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isAbove, assert.isAbove);

/** Returns a number that is `>= limit`. See {@linkcode [check].isAtLeast}. */
export const isAtLeast: <T>(value: T, limit: number, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isAtLeast, assert.isAtLeast);

/** Returns a number that is `< limit`. See {@linkcode [check].isBelow}. */
export const isBelow: <T>(value: T, limit: number, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isBelow, assert.isBelow);

/** Returns a number that is `<= limit`. See {@linkcode [check].isAtMost}. */
export const isAtMost: <T>(value: T, limit: number, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isAtMost, assert.isAtMost);

/** Returns a number below `min` or above `max`. See {@linkcode [check].isInBounds}. */
export const isOutBounds: <T>(value: T, bounds: Bounds, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isOutBounds, assert.isOutBounds);

/**
 * Returns a number within `delta` of `expected`, the ends included. See
 * {@linkcode [check].isApproximately}.
 */
export const isApproximately: <T>(
  value: T,
  expected: number,
  delta: number,
  message?: Message,
) => Kept<T, number> = /* @__PURE__ */ twinOf(check.isApproximately, assert.isApproximately);

/**
 * Returns a number more than `delta` away from `expected`. See {@linkcode [check].isApproximately}.
 */
export const isNotApproximately: <T>(
  value: T,
  expected: number,
  delta: number,
  message?: Message,
) => Kept<T, number> = /* @__PURE__ */ twinOf(check.isNotApproximately, assert.isNotApproximately);

/** Returns an integer from 100 to 599. */
export const isHttpStatus: <T>(value: T, message?: Message) => Kept<T, number> =
  /* @__PURE__ */ twinOf(check.isHttpStatus, assert.isHttpStatus);

/**
 * Returns a status in one class, such as 400 to 499 for `ClientError`. See
 * {@linkcode [check].isHttpStatusCategory}.
 */
export const isHttpStatusCategory: <T>(
  value: T,
  category: StatusCategory,
  message?: Message,
) => Kept<T, number> = /* @__PURE__ */ twinOf(
  check.isHttpStatusCategory,
  assert.isHttpStatusCategory,
);

/** Returns the text of an RFC 3339 date. */
export const isIsoDate: <T>(value: T, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.isIsoDate, assert.isIsoDate);

/** Returns the text of an RFC 3339 date and time. */
export const isIsoDateTime: <T>(value: T, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.isIsoDateTime, assert.isIsoDateTime);

/** Returns the text of a date and a time, without an offset. */
export const isIsoLocalDateTime: <T>(value: T, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.isIsoLocalDateTime, assert.isIsoLocalDateTime);

/** Returns the text of a time, without an offset. */
export const isIsoLocalTime: <T>(value: T, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.isIsoLocalTime, assert.isIsoLocalTime);

/** Returns a valid date earlier than the limit. See {@linkcode [check].isBefore}. */
export const isBefore: <T>(value: T, limit: Date, message?: Message) => Kept<T, Date> =
  /* @__PURE__ */ twinOf(check.isBefore, assert.isBefore);

/** Returns a valid date later than the limit. See {@linkcode [check].isAfter}. */
export const isAfter: <T>(value: T, limit: Date, message?: Message) => Kept<T, Date> =
  /* @__PURE__ */ twinOf(check.isAfter, assert.isAfter);

/**
 * Returns a valid date from `min` to `max`, both included. See {@linkcode [check].isDateInBounds}.
 */
export const isDateInBounds: <T>(
  value: T,
  bounds: Bounds<Date>,
  message?: Message,
) => Kept<T, Date> = /* @__PURE__ */ twinOf(check.isDateInBounds, assert.isDateInBounds);
