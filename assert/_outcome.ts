import { attempt, type Outcome, throwing } from "../check/_outcome.ts";
import { describe } from "../check/_wording.ts";
import type { Message } from "../types/vocabulary.ts";
import { type Caller, type Details, fail } from "./_fail.ts";
import { matchWords, mismatchWords } from "./_match.ts";
import { withStacks } from "./_mode.ts";

/** `attempt`, for a caller that keeps what is thrown. */
export function watch<R>(subject: unknown, judge: (outcome: Outcome) => R): R | Promise<R> {
  return attempt(
    typeof subject === "function" ? () => withStacks(subject as () => unknown) : subject,
    judge,
  );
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
  return watch(subject, (outcome) => {
    const { threw, value } = outcome;
    if (passes(outcome)) return result(value);
    const takesAny = passes({ threw: true, value: undefined });
    fail(
      caller,
      subject,
      takesAny ? "a throw" : `a throw of ${matchWords(match)}`,
      message,
      threw ? causedBy(value, mismatchWords(value, match)) : { received: "none" },
    );
  });
}
