// Runs the function that is given to `throws`, `doesNotThrow` or `output`. Their assertions use
// this directly, since calling the check and then explaining its failure would run the function
// twice.

import { gotPromise, listOf, matchOf } from "../../internal/arguments.ts";
import { isThenable } from "../../internal/keys.ts";
import { misuse } from "../../internal/words.ts";
import { isEqual } from "../_equality/run.ts";
import { isError } from "../error.ts";

/** How a call ended, and what it returned or threw. */
export interface Outcome {
  readonly threw: boolean;
  readonly value: unknown;
}

/**
 * Calls a function or awaits a promise, and returns `judge(outcome)`: as a promise if it waited.
 */
export function attempt<R>(subject: unknown, judge: (outcome: Outcome) => R): R | Promise<R> {
  let value: unknown;
  try {
    value = typeof subject === "function" ? subject() : subject;
  } catch (thrown) {
    return judge({ threw: true, value: thrown });
  }
  if (!isThenable(value)) return judge({ threw: false, value });
  return Promise.resolve(value).then(
    (value) => judge({ threw: false, value }),
    (value) => judge({ threw: true, value }),
  );
}

/** Returns a test of whether an outcome is a throw that meets the match. */
export function throwing(match: unknown): (outcome: Outcome) => boolean {
  const wanted = matchOf(match);
  const takesAny = !wanted.matchConstructor && (wanted.matchMessage ?? null) === null;
  return ({ threw, value }) => threw && (takesAny || isError(value, wanted));
}

/** The arguments of `output`, in either of its forms. */
export interface OutputCall {
  readonly run: () => unknown;
  readonly expected: unknown;
  /** Runs the asserter on the result. Without an asserter, `threw` means "not deeply equal". */
  readonly judge: (result: unknown) => Outcome;
  readonly hasAsserter: boolean;
}

/** Reads the arguments of `output`. */
export function outputCall(given: readonly unknown[]): OutputCall {
  const hasAsserter = typeof given[1] === "function";
  const [asserter, fn, args, expected] = hasAsserter ? given : [undefined, ...given];
  if (hasAsserter && typeof asserter !== "function") {
    throw misuse("a function to assert with", asserter);
  }
  const list = listOf(args as unknown[], "arguments");
  return {
    run: () => (fn as (...args: unknown[]) => unknown)(...list),
    expected,
    hasAsserter,
    judge(result) {
      if (typeof asserter !== "function") {
        return { threw: !isEqual(result, expected), value: undefined };
      }
      const verdict = attempt(() => asserter(result, expected), (outcome) => outcome);
      if (isThenable(verdict)) throw gotPromise(verdict);
      return verdict as Outcome;
    },
  };
}
