import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { caseless } from "../../check/_values/text.ts";
import { show } from "../../internal/words.ts";
import type { Message, Uuid } from "../../types/vocabulary.ts";

/** Asserts a string other than `""`. White space passes. Core: `assert.isNonEmptyString`. */
export function assertNonEmptyString(value: unknown, message?: Message): asserts value is string {
  core.isNonEmptyString(value, message);
}

/** Asserts a string that is not all white space. Core: `assert.isNonBlankString`. */
export function assertStringTrimmedNotEmpty(
  value: unknown,
  message?: Message,
): asserts value is string {
  core.isNonBlankString(value, message);
}

/**
 * Asserts a string of exactly this length. Core: `assert.isString` and `assert.isLengthExactly`.
 */
export function assertStringLength(
  value: unknown,
  length: number,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  core.isLengthExactly(value, length, message);
}

/**
 * Asserts a string of this length or more. Core: `assert.isString` and `assert.isLengthAtLeast`.
 */
export function assertStringLengthAtLeast(
  value: unknown,
  length: number,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  core.isLengthAtLeast(value, length, message);
}

/** Asserts a string of this length or less. Core: `assert.isString` and `assert.isLengthAtMost`. */
export function assertStringLengthAtMost(
  value: unknown,
  length: number,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  core.isLengthAtMost(value, length, message);
}

/**
 * Asserts a string whose length is from `min` to `max`, both included. Core: `assert.isString` and
 * `assert.isLengthInBounds`.
 */
export function assertStringLengthBetween(
  value: unknown,
  min: number,
  max: number,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  core.isLengthInBounds(value, { min, max }, message);
}

/**
 * Asserts a string with this text or pattern in it. Core: `assert.hasValue` or `assert.matches`.
 */
export function assertStringContains(
  value: unknown,
  part: string | RegExp,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  if (typeof part === "string") core.hasValue(value, part, message);
  else core.matches(value, part, message);
}

/** Asserts a string with this prefix. Core: `assert.isString` and `assert.startsWith`. */
export function assertStringStartsWith(
  value: unknown,
  prefix: string,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  core.startsWith(value, prefix, message);
}

/** Asserts a string with this suffix. Core: `assert.isString` and `assert.endsWith`. */
export function assertStringEndsWith(
  value: unknown,
  suffix: string,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  core.endsWith(value, suffix, message);
}

/** Asserts a string in which the pattern finds a match. Core: `assert.matches`. */
export function assertStringMatches(
  value: unknown,
  pattern: RegExp,
  message?: Message,
): asserts value is string {
  core.matches(value, pattern, message);
}

/** Asserts a string that equals `other`, ignoring case. Core: `assert.equalsIgnoringCase`. */
export function assertStringEqualsIgnoreCase(
  value: unknown,
  other: string,
  message?: Message,
): asserts value is string {
  core.equalsIgnoringCase(value, other, message);
}

/**
 * Asserts a string with one of the parts in it. Core: `assert.isString` and `assert.hasAnyValue`.
 */
export function assertStringIncludesAny(
  value: unknown,
  ...parts: string[]
): asserts value is string {
  core.isString(value);
  core.hasAnyValue(value, parts);
}

/** Asserts a string with all the parts in it. Core: `assert.isString` and `assert.hasValues`. */
export function assertStringIncludesAll(
  value: unknown,
  ...parts: string[]
): asserts value is string {
  core.isString(value);
  core.hasValues(value, parts);
}

/** Asserts a string that `JSON.parse` accepts. Core: `assert.isJsonString`. */
export function assertStringIsJSON(value: unknown, message?: Message): asserts value is string {
  core.isJsonString(value, message);
}

/** The text without case and white space. */
function canonical(text: string): string {
  return caseless(text.replace(/\s+/g, ""));
}

/**
 * Asserts a string that equals `other`, ignoring case and all white space. Core:
 * `assert.equalsIgnoringCase`, with the white space removed.
 */
export function assertStringEqualsCanonical(
  value: unknown,
  other: string,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  if (canonical(value) === canonical(other)) return;
  fail(assertStringEqualsCanonical, value, `${show(other)}, case and white space aside`, message);
}

/**
 * Asserts a string with this text in it, ignoring case and all white space. Core:
 * `assert.hasValue`, with both in lower case and the white space removed.
 */
export function assertStringContainsCanonical(
  value: unknown,
  part: string,
  message?: Message,
): asserts value is string {
  core.isString(value, message);
  if (canonical(value).includes(canonical(part))) return;
  fail(
    assertStringContainsCanonical,
    value,
    `a string with ${show(part)}, case and white space aside`,
    message,
  );
}

/** Asserts an absolute URL of any scheme. Core: `assert.isUrl`. */
export function assertURLString(value: unknown, message?: Message): asserts value is string {
  core.isUrl(value, message);
}

/** Asserts a UUID of versions 1 to 8. Core: `assert.isUuid`. */
export function assertUUID(value: unknown, message?: Message): asserts value is Uuid {
  core.isUuid(value, message);
}

/** Asserts an email address that `<input type="email">` accepts. Core: `assert.isEmail`. */
export function assertEmail(value: unknown, message?: Message): asserts value is string {
  core.isEmail(value, message);
}
