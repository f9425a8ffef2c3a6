import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { show } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";

/** Asserts a valid date before the limit. Core: `assert.isBefore`. */
export function assertDateEarlier(
  value: unknown,
  limit: Date,
  message?: Message,
): asserts value is Date {
  core.isBefore(value, limit, message);
}

/** Asserts a valid date after the limit. Core: `assert.isAfter`. */
export function assertDateLater(
  value: unknown,
  limit: Date,
  message?: Message,
): asserts value is Date {
  core.isAfter(value, limit, message);
}

/** Asserts a valid date from `min` to `max`, both included. Core: `assert.isDateInBounds`. */
export function assertDateBetween(
  value: unknown,
  min: Date,
  max: Date,
  message?: Message,
): asserts value is Date {
  core.isDateInBounds(value, { min, max }, message);
}

/** Asserts a valid date in this year, in local time. Core: `assert.isDateInBounds`. */
export function assertDateYear(
  value: unknown,
  year: number,
  message?: Message,
): asserts value is Date {
  core.isDate(value, message);
  if (value.getFullYear() === year) return;
  fail(assertDateYear, value, `a date in the year ${show(year)}`, message);
}
