import * as check from "../../check/date.ts";
import type { Bounds } from "../../internal/arguments.ts";
import type { Kept } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs, failCheck } from "../_failure/fail.ts";
import * as assert from "../date.ts";

/** Returns the text of an RFC 3339 date. */
export function isIsoDate<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isIsoDate(value)) failCheck(isIsoDate, value, check.isIsoDate, message);
  return value as never;
}

/** Returns the text of an RFC 3339 date and time. */
export function isIsoDateTime<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isIsoDateTime(value)) failCheck(isIsoDateTime, value, check.isIsoDateTime, message);
  return value as never;
}

/** Returns the text of a date and a time, without an offset. */
export function isIsoLocalDateTime<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isIsoLocalDateTime(value)) {
    failCheck(isIsoLocalDateTime, value, check.isIsoLocalDateTime, message);
  }
  return value as never;
}

/** Returns the text of a time, without an offset. */
export function isIsoLocalTime<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isIsoLocalTime(value)) failCheck(isIsoLocalTime, value, check.isIsoLocalTime, message);
  return value as never;
}

/** Returns a valid date earlier than the limit. See {@linkcode [check].isBefore}. */
export function isBefore<T>(value: T, limit: Date, message?: Message): Kept<T, Date> {
  if (!check.isBefore(value, limit)) failAs(isBefore, assert.isBefore, value, limit, message);
  return value as never;
}

/** Returns a valid date later than the limit. See {@linkcode [check].isAfter}. */
export function isAfter<T>(value: T, limit: Date, message?: Message): Kept<T, Date> {
  if (!check.isAfter(value, limit)) failAs(isAfter, assert.isAfter, value, limit, message);
  return value as never;
}

/**
 * Returns a valid date from `min` to `max`, both included. See {@linkcode [check].isDateInBounds}.
 */
export function isDateInBounds<T>(
  value: T,
  bounds: Bounds<Date>,
  message?: Message,
): Kept<T, Date> {
  if (!check.isDateInBounds(value, bounds)) {
    failAs(isDateInBounds, assert.isDateInBounds, value, bounds, message);
  }
  return value as never;
}
