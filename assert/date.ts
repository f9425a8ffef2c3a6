import * as check from "../check/date.ts";
import { isDate } from "../check/instance.ts";
import type { Bounds } from "../internal/arguments.ts";
import { infoOf } from "../internal/described.ts";
import { describe } from "../internal/words.ts";
import type { Message } from "../types/vocabulary.ts";
import { showDate } from "./_failure/difference.ts";
import { type Details, fail, failCheck } from "./_failure/fail.ts";

/** Asserts an RFC 3339 date, such as `2024-02-29`. */
export function isIsoDate(value: unknown, message?: Message): asserts value is string {
  if (!check.isIsoDate(value)) failCheck(isIsoDate, value, check.isIsoDate, message);
}

/** Asserts an RFC 3339 date and time, with seconds and an offset or `Z`. */
export function isIsoDateTime(value: unknown, message?: Message): asserts value is string {
  if (!check.isIsoDateTime(value)) failCheck(isIsoDateTime, value, check.isIsoDateTime, message);
}

/** Asserts what a `datetime-local` input sends: a date and a time, without an offset. */
export function isIsoLocalDateTime(value: unknown, message?: Message): asserts value is string {
  if (!check.isIsoLocalDateTime(value)) {
    failCheck(isIsoLocalDateTime, value, check.isIsoLocalDateTime, message);
  }
}

/** Asserts what a `time` input sends: a time, without an offset. */
export function isIsoLocalTime(value: unknown, message?: Message): asserts value is string {
  if (!check.isIsoLocalTime(value)) failCheck(isIsoLocalTime, value, check.isIsoLocalTime, message);
}

/** Says what is wrong with a value that is no valid date. A valid one is data, and is not shown. */
function ifNoDate(value: unknown): Details {
  return isDate(value) ? {} : infoOf(isDate)!.explain!(value, describe);
}

/** Asserts a valid date earlier than the limit. See {@linkcode [check].isBefore}. */
export function isBefore(value: unknown, limit: Date, message?: Message): asserts value is Date {
  if (!check.isBefore(value, limit)) {
    fail(isBefore, value, `a date before ${showDate(limit)}`, message, ifNoDate(value));
  }
}

/** Asserts a valid date later than the limit. See {@linkcode [check].isAfter}. */
export function isAfter(value: unknown, limit: Date, message?: Message): asserts value is Date {
  if (!check.isAfter(value, limit)) {
    fail(isAfter, value, `a date after ${showDate(limit)}`, message, ifNoDate(value));
  }
}

/**
 * Asserts a valid date from `min` to `max`, both included. See {@linkcode [check].isDateInBounds}.
 */
export function isDateInBounds(
  value: unknown,
  bounds: Bounds<Date>,
  message?: Message,
): asserts value is Date {
  if (!check.isDateInBounds(value, bounds)) {
    fail(
      isDateInBounds,
      value,
      `a date from ${showDate(bounds.min)} to ${showDate(bounds.max)}`,
      message,
      ifNoDate(value),
    );
  }
}
