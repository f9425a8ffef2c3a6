import * as check from "../check/date.ts";
import type { Bounds, Message } from "../types/vocabulary.ts";
import { reveal } from "./_failure/difference.ts";
import { fail } from "./_failure/fail.ts";

/** Asserts an RFC 3339 date, such as `2024-02-29`. */
export function isIsoDate(value: unknown, message?: Message): asserts value is string {
  if (!check.isIsoDate(value)) fail(isIsoDate, value, "an ISO date", message);
}

/** Asserts an RFC 3339 date and time, with seconds and an offset or `Z`. */
export function isIsoDateTime(value: unknown, message?: Message): asserts value is string {
  if (!check.isIsoDateTime(value)) fail(isIsoDateTime, value, "an ISO date and time", message);
}

/** Asserts a valid date earlier than the limit. */
export function isBefore(value: unknown, limit: Date, message?: Message): asserts value is Date {
  if (!check.isBefore(value, limit)) {
    fail(isBefore, value, `a date before ${reveal(limit)}`, message);
  }
}

/** Asserts a valid date later than the limit. */
export function isAfter(value: unknown, limit: Date, message?: Message): asserts value is Date {
  if (!check.isAfter(value, limit)) fail(isAfter, value, `a date after ${reveal(limit)}`, message);
}

/** Asserts a valid date from `min` to `max`, both included. */
export function isDateInBounds(
  value: unknown,
  bounds: Bounds<Date>,
  message?: Message,
): asserts value is Date {
  if (!check.isDateInBounds(value, bounds)) {
    fail(
      isDateInBounds,
      value,
      `a date from ${reveal(bounds.min)} to ${reveal(bounds.max)}`,
      message,
    );
  }
}
