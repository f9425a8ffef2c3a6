import type { Bounds } from "../../internal/arguments.ts";
import type { Kept } from "../../types/_inference/mod.ts";
import type { Message, Uuid } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";

/** Returns a number that is neither NaN nor infinite. */
export function isFinite<T>(value: T, message?: Message): Kept<T, number> {
  assert.isFinite(value, message);
  return value as never;
}

/** Returns a whole number of any size. */
export function isInteger<T>(value: T, message?: Message): Kept<T, number> {
  assert.isInteger(value, message);
  return value as never;
}

/** Returns a whole number within ±(2⁵³ − 1). */
export function isSafeInteger<T>(value: T, message?: Message): Kept<T, number> {
  assert.isSafeInteger(value, message);
  return value as never;
}

/** Returns a number above zero. */
export function isPositive<T>(value: T, message?: Message): Kept<T, number> {
  assert.isPositive(value, message);
  return value as never;
}

/** Returns zero or a number above it. */
export function isNonNegative<T>(value: T, message?: Message): Kept<T, number> {
  assert.isNonNegative(value, message);
  return value as never;
}

/** Returns a number from `min` to `max`, both included. See {@linkcode [check].isInBounds}. */
export function isInBounds<T>(value: T, bounds: Bounds, message?: Message): Kept<T, number> {
  assert.isInBounds(value, bounds, message);
  return value as never;
}

/** Returns a string with at least one character. */
export function isNonEmptyString<T>(value: T, message?: Message): Kept<T, string> {
  assert.isNonEmptyString(value, message);
  return value as never;
}

/** Returns a string with a character that is not white space, untrimmed. */
export function isNonBlankString<T>(value: T, message?: Message): Kept<T, string> {
  assert.isNonBlankString(value, message);
  return value as never;
}

/** Returns a string in which the pattern finds a match. See {@linkcode [check].matches}. */
export function matches<T>(value: T, pattern: RegExp, message?: Message): Kept<T, string> {
  assert.matches(value, pattern, message);
  return value as never;
}

/** Returns a UUID of versions 1 to 8, in the case it came in. */
export function isUuid<T>(value: T, message?: Message): Kept<T, Uuid> {
  assert.isUuid(value, message);
  return value as never;
}

/** Returns an email address, as it came. */
export function isEmail<T>(value: T, message?: Message): Kept<T, string> {
  assert.isEmail(value, message);
  return value as never;
}

/** Returns the text of an absolute URL of any scheme. */
export function isUrl<T>(value: T, message?: Message): Kept<T, string> {
  assert.isUrl(value, message);
  return value as never;
}

/** Returns the text of an HTTP or HTTPS URL. */
export function isHttpUrl<T>(value: T, message?: Message): Kept<T, string> {
  assert.isHttpUrl(value, message);
  return value as never;
}

/** Returns the text of an RFC 3339 date. */
export function isIsoDate<T>(value: T, message?: Message): Kept<T, string> {
  assert.isIsoDate(value, message);
  return value as never;
}

/** Returns the text of an RFC 3339 date and time. */
export function isIsoDateTime<T>(value: T, message?: Message): Kept<T, string> {
  assert.isIsoDateTime(value, message);
  return value as never;
}
