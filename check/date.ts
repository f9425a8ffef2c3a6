import type { Bounds } from "../internal/arguments.ts";
import { timeOf } from "../internal/built_ins.ts";
import { described } from "../internal/described.ts";
import { misuse } from "../internal/words.ts";
import type { PassingSome, Refining } from "../types/_inference/mod.ts";
import { matching, timePatterns } from "./_values/text.ts";

/** Checks for an RFC 3339 date, such as `2024-02-29`. The day must exist in that month and year. */
export const isIsoDate: Refining<string> = /* @__PURE__ */ described(
  "isIsoDate",
  "an ISO date",
  /* @__PURE__ */ matching(() => timePatterns().isIsoDate),
  "string",
);

const looksLikeDateTime = /* @__PURE__ */ matching(() => timePatterns().isIsoDateTime);

/** A leap second can only be the last second of a month, in UTC. */
function isLeapSecond(text: string): boolean {
  const next = Date.parse(text.replace(/:60(\.\d+)?/, ":59").toUpperCase()) + 1000;
  return new Date(next).toISOString().endsWith("-01T00:00:00.000Z");
}

/** Checks for an RFC 3339 date and time. Seconds and an offset or `Z` are required. */
export const isIsoDateTime: Refining<string> = /* @__PURE__ */ described(
  "isIsoDateTime",
  "an ISO date and time",
  (value) => looksLikeDateTime(value) && (value[17] !== "6" || isLeapSecond(value)),
  "string",
);

/** Checks for what a `datetime-local` input sends, such as `2024-02-29T09:30`. It has no offset. */
export const isIsoLocalDateTime: Refining<string> = /* @__PURE__ */ described(
  "isIsoLocalDateTime",
  "an ISO date and time without an offset",
  /* @__PURE__ */ matching(() => timePatterns().isIsoLocalDateTime),
  "string",
);

/** Checks for what a `time` input sends, such as `09:30`. Seconds and their fraction are optional. */
export const isIsoLocalTime: Refining<string> = /* @__PURE__ */ described(
  "isIsoLocalTime",
  "an ISO time without an offset",
  /* @__PURE__ */ matching(() => timePatterns().isIsoLocalTime),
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
