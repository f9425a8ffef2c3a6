// The failures of the assertions that look at an error or run a function.

import { attempt, type Outcome, throwing } from "../../check/_values/calls.ts";
import { isError } from "../../check/error.ts";
import { matchOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import { anInstanceOf, describe, show, showPattern } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { type Caller, type Details, fail, mode } from "./fail.ts";

/**
 * Runs a function with stacks turned on, even inside a route, since its error may reach the user.
 */
export function withStacks<R>(run: () => R): R {
  const outer = mode.stackless;
  mode.stackless = undefined;
  try {
    return run();
  } finally {
    mode.stackless = outer;
  }
}

/** The error that a match asks for, in words. */
export function matchWords(match: unknown): string {
  const { matchConstructor: Class, matchMessage: text } = matchOf(match);
  const kind = Class ? anInstanceOf(Class) : infoOf(isError)!.expectation;
  if (!text) return kind;
  return `${kind} whose message ${
    typeof text === "string" ? `contains ${show(text)}` : `matches ${showPattern(text)}`
  }`;
}

/** Describes a value that failed a match. An error's message may hold data, so it is left out. */
export function mismatchWords(value: unknown, match: unknown): string {
  const { matchConstructor } = matchOf(match);
  return describe(value) + (isError(value, { matchConstructor }) ? " with another message" : "");
}

/**
 * Like `attempt`, but errors keep their stacks. `judge` is also given the function to cut a new
 * error's stack at: the assertion, or the callback here once the assertion has returned a promise
 * and so is no longer on the stack.
 */
export function watch<R>(
  caller: Caller,
  subject: unknown,
  judge: (outcome: Outcome, from: Caller) => R,
): R | Promise<R> {
  const settle = (outcome: Outcome): R => judge(outcome, caller);
  const result = attempt(
    typeof subject === "function" ? () => withStacks(subject as () => unknown) : subject,
    settle,
  );
  caller = settle;
  return result;
}

/** The details of a failure that a thrown value brought about. */
export function causedBy(cause: unknown, words: string = describe(cause)): Details {
  return { received: `a throw of ${words}`, hidden: { cause } };
}

/** Asserts a throw that meets the match, and returns `result(thrown)`. */
export function assertThrow(
  caller: Caller,
  subject: unknown,
  match: unknown,
  message: Message | undefined,
  result: (thrown: unknown) => unknown,
): unknown {
  const passes = throwing(match);
  return watch(caller, subject, (outcome, from) => {
    const { threw, value } = outcome;
    if (passes(outcome)) return result(value);
    const takesAny = passes({ threw: true, value: undefined });
    fail(
      from,
      subject,
      takesAny ? "a throw" : `a throw of ${matchWords(match)}`,
      message,
      threw ? causedBy(value, mismatchWords(value, match)) : { received: "none" },
    );
  });
}
