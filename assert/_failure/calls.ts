import { attempt, type Outcome, throwing } from "../../check/_values/calls.ts";
import { describe } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { type Caller, type Details, fail } from "./fail.ts";
import { matchWords, mismatchWords } from "./match.ts";
import { withStacks } from "./mode.ts";

/**
 * `attempt`, for an assertion that keeps what is thrown. The judge is told where an error's stack is
 * to start: once the assertion has returned a promise, it is no longer on the stack itself.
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
export function causedBy(value: unknown, words: string = describe(value)): Details {
  return { received: `a throw of ${words}`, extra: { cause: { value } } };
}

/** Demands a throw that meets the match, and gives `result` of what was thrown. */
export function demandThrow(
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
