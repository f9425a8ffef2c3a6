import { textToFind } from "../internal/arguments.ts";
import { described } from "../internal/described.ts";
import { misuse } from "../internal/words.ts";
import type { PassingSome, Refining } from "../types/_inference/mod.ts";
import { caseless } from "./_values/text.ts";

/** @internal The characters that `trim` removes. */
// deno-fmt-ignore
type WhiteSpace = | " " | "\t" | "\n" | "\v" | "\f" | "\r" | "\u00a0" | "\u1680" | "\u2000" | "\u2001"
  | "\u2002" | "\u2003" | "\u2004" | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a"
  | "\u2028" | "\u2029" | "\u202f" | "\u205f" | "\u3000" | "\ufeff";

/** Checks for a string with at least one character, even a space. */
export const isNonEmptyString: Refining<string, ""> = /* @__PURE__ */ described(
  "isNonEmptyString",
  "a non-empty string",
  (value) => typeof value === "string" && value !== "",
  "string",
);

/**
 * Checks for a string with a character that is not white space.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["a", " \n", 1].filter(check.isNonBlankString), ["a"]);
 * ```
 */
export const isNonBlankString: Refining<string, "" | `${WhiteSpace}${string}`> =
  /* @__PURE__ */ described(
    "isNonBlankString",
    "a non-blank string",
    (value) => typeof value === "string" && value.trim() !== "",
    "string",
  );

function finds(pattern: RegExp, text: string): boolean {
  if (typeof pattern?.test !== "function") throw misuse("a RegExp as the pattern", pattern);
  // With `g` or `y`, `test` changes `lastIndex`, so test a copy.
  return (pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).test(text);
}

/**
 * Checks for a string in which the pattern finds a match. Its `lastIndex` plays no part.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.matches("8080", /^\d+$/), true);
 * assertEquals(check.matches(8080, /^\d+$/), false);
 * ```
 */
export function matches(value: string, pattern: RegExp): boolean;
/** Checks for a string in which the pattern finds a match. Its `lastIndex` plays no part. */
export function matches<T>(value: T, pattern: RegExp): value is PassingSome<T, string>;
export function matches(value: unknown, pattern: RegExp): boolean {
  return typeof value === "string" && finds(pattern, value);
}

/**
 * Checks for a string in which the pattern finds no match. Other values fail. See
 * {@linkcode matches}.
 */
export function mismatches(value: string, pattern: RegExp): boolean;
/** Checks for a string in which the pattern finds no match. Other values fail. */
export function mismatches<T>(value: T, pattern: RegExp): value is PassingSome<T, string>;
export function mismatches(value: unknown, pattern: RegExp): boolean {
  return typeof value === "string" && !finds(pattern, value);
}

/**
 * Checks for the same text after NFC normalisation and case mapping, in no locale.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.equalsIgnoringCase("Straße", "STRASSE"), true);
 * assertEquals(check.equalsIgnoringCase("résumé", "resume"), false);
 * ```
 */
export function equalsIgnoringCase(value: string, other: string): boolean;
/** Checks for the same text after NFC normalisation and case mapping, in no locale. */
export function equalsIgnoringCase<T>(value: T, other: string): value is PassingSome<T, string>;
export function equalsIgnoringCase(value: unknown, other: string): boolean {
  return typeof value === "string" && typeof other === "string" &&
    (value === other || caseless(value) === caseless(other));
}

/**
 * Whether the parent starts or ends with the child; `undefined` unless it is a string or an array.
 */
function hasEdge(parent: unknown, child: unknown, atEnd: boolean): boolean | undefined {
  if (typeof parent === "string") {
    return typeof child === "string" && (atEnd ? parent.endsWith(child) : parent.startsWith(child));
  }
  if (!Array.isArray(parent)) return undefined;
  const item: unknown = parent[atEnd ? parent.length - 1 : 0];
  return parent.length > 0 && (item === child || Object.is(item, child));
}

/** Whether the parent is a string or an array, and does not have the child at that edge. */
function lacksEdge(parent: unknown, child: unknown, atEnd: boolean): boolean {
  return hasEdge(parent, typeof parent === "string" ? textToFind(child) : child, atEnd) === false;
}

/**
 * Checks for a string with this prefix, or an array with this first item.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.startsWith("/api/users", "/api/"), true);
 * assertEquals(check.startsWith(["git", "status"], "git"), true);
 * ```
 */
export function startsWith(parent: unknown, child: unknown): boolean {
  return hasEdge(parent, child, false) === true;
}

/**
 * Checks for a string without this prefix, or an array without this first item. See
 * {@linkcode startsWith}.
 */
export function startsWithout(parent: unknown, child: unknown): boolean {
  return lacksEdge(parent, child, false);
}

/**
 * Checks for a string with this suffix, or an array with this last item.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.endsWith("mod.ts", ".ts"), true);
 * assertEquals(check.endsWith(["git", "status"], "git"), false);
 * ```
 */
export function endsWith(parent: unknown, child: unknown): boolean {
  return hasEdge(parent, child, true) === true;
}

/**
 * Checks for a string without this suffix, or an array without this last item. See
 * {@linkcode endsWith}.
 */
export function endsWithout(parent: unknown, child: unknown): boolean {
  return lacksEdge(parent, child, true);
}
