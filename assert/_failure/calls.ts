// The failures of the assertions that look at an error or run a function.

import { firstDifference } from "../../check/_equality/run.ts";
import {
  attempt,
  canMatch,
  isRunnable,
  type Outcome,
  outputCall,
  throwing,
} from "../../check/_values/calls.ts";
import { isError } from "../../check/instance.ts";
import { matchOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import {
  anInstanceOf,
  describe,
  describeNonInstance,
  show,
  showPattern,
} from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failUnequal } from "./difference.ts";
import { type Caller, type Details, fail } from "./fail.ts";
import { withStacks } from "./state.ts";

/** The error that a match asks for, in words. */
export function matchWords(match: unknown): string {
  const { matchConstructor: Class, matchMessage: text } = matchOf(match);
  const kind = Class ? anInstanceOf(Class) : "an Error";
  if (!text) return kind;
  return `${kind} whose message ${
    typeof text === "string" ? `contains ${show(text)}` : `matches ${showPattern(text)}`
  }`;
}

/**
 * Describes a value that failed a match. `isCandidate` is the guard's test of what could match, if
 * its message were right. An error's message may hold data, so it is left out.
 */
export function mismatchWords(
  value: unknown,
  match: unknown,
  isCandidate: typeof canMatch,
): string {
  const { matchConstructor: Class } = matchOf(match);
  if (Class && !(value instanceof Class)) return describeNonInstance(describe(value), Class);
  if (isCandidate(value, Class)) return `${describe(value)} with another message`;
  return Class
    ? `${describe(value)} that is not a real Error`
    : infoOf(isError)!.explain!(value, describe).received;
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

/** Fails unless the subject can be run. A misspelt method is `undefined`, and proves nothing. */
function needRunnable(caller: Caller, subject: unknown, message: Message | undefined): void {
  if (!isRunnable(subject)) fail(caller, subject, "a function or a promise", message);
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
  needRunnable(caller, subject, message);
  return watch(caller, subject, (outcome, from) => {
    const { threw, value } = outcome;
    if (passes(outcome)) return result(value);
    const takesAny = passes({ threw: true, value: undefined });
    fail(
      from,
      subject,
      takesAny ? "a throw" : `a throw of ${matchWords(match)}`,
      message,
      threw ? causedBy(value, mismatchWords(value, match, canMatch)) : { received: "none" },
    );
  });
}

/** Asserts that nothing is thrown, and returns `result(returned)`. */
export function assertNoThrow(
  caller: Caller,
  subject: unknown,
  message: Message | undefined,
  result: (returned: unknown) => unknown,
): unknown {
  needRunnable(caller, subject, message);
  return watch(caller, subject, ({ threw, value }, from) => {
    if (threw) fail(from, subject, "no throw", message, causedBy(value));
    return result(value);
  });
}

/** Asserts what `output` does with these arguments, and returns `result(returned)`. */
export function assertOutput(
  caller: Caller,
  given: readonly unknown[],
  result: (returned: unknown) => unknown,
): unknown {
  const { run, judge, expected, hasAsserter } = outputCall(given);
  const message = given[hasAsserter ? 4 : 3] as Message | undefined;
  return watch(caller, run, ({ threw, value }, from) => {
    if (threw) fail(from, given[+hasAsserter], "an output", message, causedBy(value));
    const verdict = withStacks(() => judge(value));
    if (!verdict.threw) return result(value);
    if (!hasAsserter) {
      failUnequal(from, value, expected, message, firstDifference(value, expected, false));
    }
    fail(from, value, "an output that the asserter accepts", message, {
      hidden: { cause: verdict.value, expected },
    });
  });
}
