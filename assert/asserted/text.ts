import * as check from "../../check/text.ts";
import type { Kept } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs, failCheck } from "../_failure/fail.ts";
import * as assert from "../text.ts";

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

/** Returns a string in which the pattern finds no match. See {@linkcode [check].matches}. */
export function mismatches<T>(value: T, pattern: RegExp, message?: Message): Kept<T, string> {
  if (!check.mismatches(value, pattern)) {
    failAs(mismatches, assert.mismatches, value, pattern, message);
  }
  return value as never;
}

/**
 * Returns a string, as it came, that equals the other after NFC normalisation and case mapping. See
 * {@linkcode [check].equalsIgnoringCase}.
 */
export function equalsIgnoringCase<T>(value: T, other: string, message?: Message): Kept<T, string> {
  if (!check.equalsIgnoringCase(value, other)) {
    failAs(equalsIgnoringCase, assert.equalsIgnoringCase, value, other, message);
  }
  return value as never;
}

/**
 * Returns a string with this prefix, or an array with this first item. See
 * {@linkcode [check].startsWith}.
 */
export function startsWith<T>(parent: T, child: unknown, message?: Message): T {
  if (!check.startsWith(parent, child)) {
    failAs(startsWith, assert.startsWith, parent, child, message);
  }
  return parent;
}

/**
 * Returns a string without this prefix, or an array without this first item. See
 * {@linkcode [check].startsWith}.
 */
export function startsWithout<T>(parent: T, child: unknown, message?: Message): T {
  if (!check.startsWithout(parent, child)) {
    failAs(startsWithout, assert.startsWithout, parent, child, message);
  }
  return parent;
}

/**
 * Returns a string with this suffix, or an array with this last item. See
 * {@linkcode [check].endsWith}.
 */
export function endsWith<T>(parent: T, child: unknown, message?: Message): T {
  if (!check.endsWith(parent, child)) failAs(endsWith, assert.endsWith, parent, child, message);
  return parent;
}

/**
 * Returns a string without this suffix, or an array without this last item. See
 * {@linkcode [check].endsWith}.
 */
export function endsWithout<T>(parent: T, child: unknown, message?: Message): T {
  if (!check.endsWithout(parent, child)) {
    failAs(endsWithout, assert.endsWithout, parent, child, message);
  }
  return parent;
}
