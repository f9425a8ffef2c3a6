import * as check from "../../check/mod.ts";
import type { Bounds } from "../../internal/arguments.ts";
import type { Kept } from "../../types/_inference/mod.ts";
import type { Message, Uuid } from "../../types/vocabulary.ts";
import { failAs, failCheck } from "../_failure/fail.ts";
import * as assert from "../mod.ts";

/** Returns a number that is neither NaN nor infinite. */
export function isFinite<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isFinite(value)) failCheck(isFinite, value, check.isFinite, message);
  return value as never;
}

/** Returns a whole number of any size. */
export function isInteger<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isInteger(value)) failCheck(isInteger, value, check.isInteger, message);
  return value as never;
}

/** Returns a whole number within ±(2⁵³ − 1). */
export function isSafeInteger<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isSafeInteger(value)) failCheck(isSafeInteger, value, check.isSafeInteger, message);
  return value as never;
}

/** Returns a number above zero. */
export function isPositive<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isPositive(value)) failCheck(isPositive, value, check.isPositive, message);
  return value as never;
}

/** Returns zero or a number above it. */
export function isNonNegative<T>(value: T, message?: Message): Kept<T, number> {
  if (!check.isNonNegative(value)) failCheck(isNonNegative, value, check.isNonNegative, message);
  return value as never;
}

/** Returns a number from `min` to `max`, both included. See {@linkcode [check].isInBounds}. */
export function isInBounds<T>(value: T, bounds: Bounds, message?: Message): Kept<T, number> {
  if (!check.isInBounds(value, bounds)) {
    failAs(isInBounds, assert.isInBounds, value, bounds, message);
  }
  return value as never;
}

/** Returns a string with at least one character. */
export function isNonEmptyString<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isNonEmptyString(value)) {
    failCheck(isNonEmptyString, value, check.isNonEmptyString, message);
  }
  return value as never;
}

/** Returns a string with a character that is not white space, untrimmed. */
export function isNonBlankString<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isNonBlankString(value)) {
    failCheck(isNonBlankString, value, check.isNonBlankString, message);
  }
  return value as never;
}

/** Returns a string in which the pattern finds a match. See {@linkcode [check].matches}. */
export function matches<T>(value: T, pattern: RegExp, message?: Message): Kept<T, string> {
  if (!check.matches(value, pattern)) failAs(matches, assert.matches, value, pattern, message);
  return value as never;
}

/** Returns a UUID of versions 1 to 8, in the case it came in. */
export function isUuid<T>(value: T, message?: Message): Kept<T, Uuid> {
  if (!check.isUuid(value)) failCheck(isUuid, value, check.isUuid, message);
  return value as never;
}

/** Returns an email address, as it came. */
export function isEmail<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isEmail(value)) failCheck(isEmail, value, check.isEmail, message);
  return value as never;
}

/** Returns the text of an absolute URL of any scheme. */
export function isUrl<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isUrl(value)) failCheck(isUrl, value, check.isUrl, message);
  return value as never;
}

/** Returns the text of an HTTP or HTTPS URL. */
export function isHttpUrl<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isHttpUrl(value)) failCheck(isHttpUrl, value, check.isHttpUrl, message);
  return value as never;
}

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
