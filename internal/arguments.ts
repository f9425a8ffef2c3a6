// Validates the arguments that follow the subject. A wrong one is the programmer's mistake, so it
// is a `TypeError`. Many would otherwise be misread silently: a string given in place of a list of
// keys would be taken as a list of its characters.

import { hide } from "./keys.ts";
import { misuse } from "./words.ts";

/** @internal What an error must be like. A part that is left out, or `null`, is not tested. */
export interface ErrorMatch {
  /** A class that the error is an instance of. */
  // deno-lint-ignore ban-types
  readonly matchConstructor?: Function | null | undefined;
  /** A pattern that its message matches, or text that the message contains in any case. */
  readonly matchMessage?: string | RegExp | null | undefined;
}

/** @internal Both ends of a range. The ends are inside it. */
export interface Bounds<T = number> {
  /** The lowest value inside. */
  readonly min: T;
  /** The highest value inside. */
  readonly max: T;
}

/** The list itself, or a `TypeError`. */
export function listOf<T>(list: readonly T[], what: string): readonly T[] {
  if (!Array.isArray(list)) throw misuse(`an array of ${what}`, list);
  return list;
}

/** The number itself, or a `TypeError`. Comparing with anything else would coerce it. */
export function numberOf(limit: number, what: string): number {
  if (typeof limit !== "number") throw misuse(`a number as ${what}`, limit);
  return limit;
}

/** A callback's result as a boolean. A promise would always be truthy, so it is a `TypeError`. */
export function answerOf(result: unknown): boolean {
  if (typeof result === "boolean") return result;
  if (typeof (result as PromiseLike<unknown>)?.then === "function") throw gotPromise(result);
  return !!result;
}

/** The error for a guard or schema that answered with this promise. */
export function gotPromise(promise: unknown): TypeError {
  // When one of its refinements throws, zod answers with a rejected promise.
  const error = new TypeError(
    "A guard or schema must be synchronous, but gave a promise. It is asynchronous, or a refinement threw.",
  );
  // Nobody else will look at the promise, and its rejection must not end the process.
  (promise as PromiseLike<unknown>).then(undefined, (cause) => hide(error, "cause", cause));
  return error;
}

/** The match itself, or a `TypeError`: a class or a pattern in its place would match any error. */
export function matchOf(match: unknown): ErrorMatch {
  // As a `filter` callback, a check gets an index here, so a number is ignored.
  if (match === undefined || match === null || typeof match === "number") match = {};
  const isMatch = Object.prototype.toString.call(match) === "[object Object]" &&
    Object.keys(match as object).every((key) =>
      key === "matchConstructor" || key === "matchMessage"
    );
  if (!isMatch) throw misuse("a match of the form { matchConstructor, matchMessage }", match);
  return { matchConstructor: null, matchMessage: null, ...match as ErrorMatch };
}

/** Throws unless a route was given a function. */
export function needsFunction(fn: unknown): void {
  if (typeof fn !== "function") throw new TypeError(`A route needs a function, got ${typeof fn}`);
}

/**
 * The text that a string must not contain, if it is to lack this value. A pattern or a list would
 * never be found, so it is a `TypeError`.
 */
export function textToFind(sought: unknown): string {
  if (typeof sought === "string") return sought;
  if ((typeof sought === "object" && sought !== null) || typeof sought === "function") {
    throw misuse("a string to look for in a string", sought);
  }
  return String(sought);
}

/** The five classes of HTTP status, 1xx to 5xx, for `isHttpStatusCategory`. */
export const HttpStatusCategory: {
  readonly Information: "information";
  readonly Success: "success";
  readonly Redirect: "redirect";
  readonly ClientError: "clientError";
  readonly ServerError: "serverError";
} = {
  Information: "information",
  Success: "success",
  Redirect: "redirect",
  ClientError: "clientError",
  ServerError: "serverError",
};

/** One of the five classes of HTTP status. */
export type HttpStatusCategory = (typeof HttpStatusCategory)[keyof typeof HttpStatusCategory];
