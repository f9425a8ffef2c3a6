import * as check from "../check/text.ts";
import { show, showPattern } from "../internal/words.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts a string with at least one character. */
export function isNonEmptyString(value: unknown, message?: Message): asserts value is string {
  if (!check.isNonEmptyString(value)) {
    failCheck(isNonEmptyString, value, check.isNonEmptyString, message);
  }
}

/** Asserts a string with a character that is not white space. */
export function isNonBlankString(value: unknown, message?: Message): asserts value is string {
  if (!check.isNonBlankString(value)) {
    failCheck(isNonBlankString, value, check.isNonBlankString, message);
  }
}

/** Asserts a string in which the pattern finds a match. See {@linkcode [check].matches}. */
export function matches(
  value: unknown,
  pattern: RegExp,
  message?: Message,
): asserts value is string {
  if (!check.matches(value, pattern)) {
    fail(matches, value, `a string that matches ${showPattern(pattern)}`, message);
  }
}

/** Asserts a string in which the pattern finds no match. See {@linkcode [check].matches}. */
export function mismatches(
  value: unknown,
  pattern: RegExp,
  message?: Message,
): asserts value is string {
  if (!check.mismatches(value, pattern)) {
    fail(mismatches, value, `a string that does not match ${showPattern(pattern)}`, message);
  }
}

/**
 * Asserts the same text after NFC normalisation and case mapping. See
 * {@linkcode [check].equalsIgnoringCase}.
 */
export function equalsIgnoringCase(
  value: unknown,
  other: string,
  message?: Message,
): asserts value is string {
  if (!check.equalsIgnoringCase(value, other)) {
    fail(equalsIgnoringCase, value, `${show(other)} in any case`, message);
  }
}

/**
 * Asserts a string with this prefix, or an array with this first item. See
 * {@linkcode [check].startsWith}.
 */
export function startsWith(parent: unknown, child: unknown, message?: Message): void {
  if (!check.startsWith(parent, child)) {
    fail(startsWith, parent, `a value that starts with ${show(child)}`, message);
  }
}

/**
 * Asserts a string without this prefix, or an array without this first item. See
 * {@linkcode [check].startsWith}.
 */
export function startsWithout(parent: unknown, child: unknown, message?: Message): void {
  if (!check.startsWithout(parent, child)) {
    fail(
      startsWithout,
      parent,
      `a value that does not start with ${show(child)}`,
      message,
    );
  }
}

/**
 * Asserts a string with this suffix, or an array with this last item. See
 * {@linkcode [check].endsWith}.
 */
export function endsWith(parent: unknown, child: unknown, message?: Message): void {
  if (!check.endsWith(parent, child)) {
    fail(endsWith, parent, `a value that ends with ${show(child)}`, message);
  }
}

/**
 * Asserts a string without this suffix, or an array without this last item. See
 * {@linkcode [check].endsWith}.
 */
export function endsWithout(parent: unknown, child: unknown, message?: Message): void {
  if (!check.endsWithout(parent, child)) {
    fail(endsWithout, parent, `a value that does not end with ${show(child)}`, message);
  }
}
