// A wrong second argument is the programmer's mistake. Left alone, some would be silently misread:
// a string where a list of keys belongs is a list of its characters.

import type { ErrorMatch } from "../types/_inference/calls.ts";
import { misuse } from "./words.ts";

/** The list itself, or a `TypeError`. */
export function listOf<T>(list: readonly T[], what: string): readonly T[] {
  if (!Array.isArray(list)) throw misuse(`an array of ${what}`, list);
  return list;
}

/** A callback's answer as a boolean. A promise would count as a yes, so it is a `TypeError`. */
export function answerOf(result: unknown): boolean {
  if (typeof result === "boolean") return result;
  if (typeof (result as PromiseLike<unknown>)?.then === "function") throw asynchronous(result);
  return !!result;
}

/** The error for a guard or schema that answered with this promise. */
export function asynchronous(promise: unknown): TypeError {
  // Nobody else will look at it, and its rejection must not end the process.
  (promise as PromiseLike<unknown>).then(undefined, () => {});
  return new TypeError("A guard or schema must be synchronous. Await this one yourself instead.");
}

/** The match itself, or a `TypeError`: a class or a pattern in its place would demand nothing. */
export function matchOf(match: unknown): ErrorMatch {
  // As a `filter` callback, a check is handed an index.
  if (match === undefined || match === null || typeof match === "number") match = {};
  const isMatch = Object.prototype.toString.call(match) === "[object Object]" &&
    Object.keys(match as object).every((key) =>
      key === "matchConstructor" || key === "matchMessage"
    );
  if (!isMatch) throw misuse("a match of the form { matchConstructor, matchMessage }", match);
  return { matchConstructor: null, matchMessage: null, ...match as ErrorMatch };
}
