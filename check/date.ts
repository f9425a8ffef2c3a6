import type { Bounds } from "../internal/arguments.ts";
import { timeOf } from "../internal/built_ins.ts";
import { described } from "../internal/described.ts";
import { misuse } from "../internal/words.ts";
import type { PassingSome, Refining } from "../types/_inference/mod.ts";

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const TIME =
  /^t(?:[01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(?:\.\d+)?(z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Checks for an RFC 3339 date, such as `2024-02-29`. The day must exist in that month and year. */
export const isIsoDate: Refining<string> = /* @__PURE__ */ described(
  "isIsoDate",
  "an ISO date",
  (value) =>
    typeof value === "string" && DATE.test(value) &&
    +value.slice(8) <= daysIn(+value.slice(0, 4), +value.slice(5, 7)),
  "string",
);

/** Checks for an RFC 3339 date and time. Seconds and an offset or `Z` are required. */
export const isIsoDateTime: Refining<string> = /* @__PURE__ */ described(
  "isIsoDateTime",
  "an ISO date and time",
  (value) => {
    if (typeof value !== "string") return false;
    const time = isIsoDate(value.slice(0, 10)) && TIME.exec(value.slice(10));
    if (!time) return false;
    if (time[1] !== "60") return true;
    // A leap second can only be the last second of a month, in UTC.
    const next = Date.parse(`${value.slice(0, 17)}59${time[2]}`.toUpperCase()) + 1000;
    return new Date(next).toISOString().endsWith("-01T00:00:00.000Z");
  },
  "string",
);

/** NaN for what is not a valid date, so that every comparison with it is false. */
function instant(value: unknown): number {
  return timeOf(value) ?? NaN;
}

function limitOf(limit: Date): number {
  const time = timeOf(limit);
  if (time === undefined) throw misuse("a Date as the limit", limit);
  return time;
}

/**
 * Checks for a valid date earlier than the limit.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const deadline = new Date("2030-01-01");
 * assertEquals(check.isBefore(new Date("2029-12-31"), deadline), true);
 * assertEquals(check.isBefore(deadline, deadline), false);
 * ```
 */
export function isBefore(value: Date, limit: Date): boolean;
/** Checks for a valid date earlier than the limit. */
export function isBefore<T>(value: T, limit: Date): value is PassingSome<T, Date>;
export function isBefore(value: unknown, limit: Date): boolean {
  return instant(value) < limitOf(limit);
}

/**
 * Checks for a valid date later than the limit.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const start = new Date("2030-01-01");
 * assertEquals(check.isAfter(new Date("2030-01-02"), start), true);
 * assertEquals(check.isAfter("2030-01-02", start), false);
 * ```
 */
export function isAfter(value: Date, limit: Date): boolean;
/** Checks for a valid date later than the limit. */
export function isAfter<T>(value: T, limit: Date): value is PassingSome<T, Date>;
export function isAfter(value: unknown, limit: Date): boolean {
  return instant(value) > limitOf(limit);
}

/**
 * Checks for a valid date from `min` to `max`, both included.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const june = { min: new Date("2030-06-01"), max: new Date("2030-06-30") };
 * assertEquals(check.isDateInBounds(new Date("2030-06-30"), june), true);
 * assertEquals(check.isDateInBounds(new Date("2030-07-01"), june), false);
 * ```
 */
export function isDateInBounds(value: Date, bounds: Bounds<Date>): boolean;
/** Checks for a valid date from `min` to `max`, both included. */
export function isDateInBounds<T>(value: T, bounds: Bounds<Date>): value is PassingSome<T, Date>;
export function isDateInBounds(value: unknown, bounds: Bounds<Date>): boolean {
  const min = limitOf(bounds?.min);
  const max = limitOf(bounds.max);
  const time = instant(value);
  return time >= min && time <= max;
}
