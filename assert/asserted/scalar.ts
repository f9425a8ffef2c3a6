import type { Bounds } from "../../internal/arguments.ts";
import type { Message, Uuid } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";

/** Returns a number that is neither NaN nor infinite. */
export function isFinite(value: unknown, message?: Message): number {
  assert.isFinite(value, message);
  return value;
}

/** Returns a whole number of any size. */
export function isInteger(value: unknown, message?: Message): number {
  assert.isInteger(value, message);
  return value;
}

/** Returns a whole number within ±(2⁵³ − 1). */
export function isSafeInteger(value: unknown, message?: Message): number {
  assert.isSafeInteger(value, message);
  return value;
}

/** Returns a number above zero. */
export function isPositive(value: unknown, message?: Message): number {
  assert.isPositive(value, message);
  return value;
}

/** Returns zero or a number above it. */
export function isNonNegative(value: unknown, message?: Message): number {
  assert.isNonNegative(value, message);
  return value;
}

/** Returns a number from `min` to `max`, both included. */
export function isInBounds(value: unknown, bounds: Bounds, message?: Message): number {
  assert.isInBounds(value, bounds, message);
  return value;
}

/** Returns a string with at least one character. */
export function isNonEmptyString(value: unknown, message?: Message): string {
  assert.isNonEmptyString(value, message);
  return value;
}

/** Returns a string with a character that is not white space, untrimmed. */
export function isNonBlankString(value: unknown, message?: Message): string {
  assert.isNonBlankString(value, message);
  return value;
}

/** Returns a string in which the pattern finds a match. */
export function matches(value: unknown, pattern: RegExp, message?: Message): string {
  assert.matches(value, pattern, message);
  return value;
}

/** Returns a UUID of versions 1 to 8, in the case it came in. */
export function isUuid(value: unknown, message?: Message): Uuid {
  assert.isUuid(value, message);
  return value;
}

/** Returns an email address, as it came. */
export function isEmail(value: unknown, message?: Message): string {
  assert.isEmail(value, message);
  return value;
}

/** Returns the text of an absolute URL of any scheme. */
export function isUrl(value: unknown, message?: Message): string {
  assert.isUrl(value, message);
  return value;
}

/** Returns the text of an HTTP or HTTPS URL. */
export function isHttpUrl(value: unknown, message?: Message): string {
  assert.isHttpUrl(value, message);
  return value;
}

/** Returns the text of an RFC 3339 date. */
export function isIsoDate(value: unknown, message?: Message): string {
  assert.isIsoDate(value, message);
  return value;
}

/** Returns the text of an RFC 3339 date and time. */
export function isIsoDateTime(value: unknown, message?: Message): string {
  assert.isIsoDateTime(value, message);
  return value;
}
