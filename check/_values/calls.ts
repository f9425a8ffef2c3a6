// Runs the function that is given to `throws`, `doesNotThrow` or `output`. Their assertions use
// this directly, since calling the check and then explaining its failure would run the function
// twice.

import { gotPromise, listOf, matchOf } from "../../internal/arguments.ts";
import { isThenable } from "../../internal/keys.ts";
import { misuse } from "../../internal/words.ts";
import { isEqual } from "../_equality/run.ts";
import { isError } from "../instance.ts";
import { meetsMatch } from "./errors.ts";

/** How a call ended, and what it returned or threw. */
export interface Outcome {
  readonly threw: boolean;
  readonly value: unknown;
}

/** Whether the subject is a function or a promise. Nothing else can throw. */
export function isRunnable(subject: unknown): boolean {
  return typeof subject === "function" || isThenable(subject);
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

/**
 * Whether a thrown value is of a kind that can meet a match with this class. The class need not be
 * an error's: several frameworks redirect by throwing a Response.
 */
export function canMatch(thrown: unknown, Class: unknown): boolean {
  return isError(thrown) || !!Class && !(thrown instanceof Error);
}

/** Returns a test of whether an outcome is a throw that meets the match. */
export function throwing(match: unknown): (outcome: Outcome) => boolean {
  const wanted = matchOf(match);
  const takesAny = !wanted.matchConstructor && (wanted.matchMessage ?? null) === null;
  return ({ threw, value }) =>
    threw && (takesAny || canMatch(value, wanted.matchConstructor) && meetsMatch(value, wanted));
}

type Asserter = (actual: unknown, expected: unknown) => unknown;

/** The arguments of `output`, in either of its forms. */
export interface OutputCall {
  readonly run: () => unknown;
  readonly expected: unknown;
  /** Compares the result. `threw` is also set if it is not deeply equal, or the asserter says `false`. */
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
      if (!hasAsserter) return { threw: !isEqual(result, expected), value: undefined };
      const verdict = attempt(() => (asserter as Asserter)(result, expected), (outcome) => outcome);
      if (isThenable(verdict)) throw gotPromise(verdict);
      // An `asserted` function returns its subject, so `false` from it may only be the result.
      const isRefused = verdict.value === false && result !== false;
      return isRefused ? { threw: true, value: undefined } : verdict;
    },
  };
}

// The loop behind `asserted.eventually` and the drop-in `waitUntil`. One timer marks the deadline and
// another each pause. Whichever the loop is waiting for, a try or a pause, the deadline wakes it. A
// pause that it cuts short is followed by one last try, so that the whole time counts.

/** When to try again, and when to give up. */
export interface Schedule {
  readonly timeoutMs: number;
  readonly intervalMs: number;
  /** The part of an `AbortSignal` that is used. */
  readonly signal: {
    readonly aborted: boolean;
    readonly reason?: unknown;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  } | undefined;
}

/** Starts a timer, unless the delay is so long that it would overflow and fire at once. */
function startTimer(delay: number, action: () => void): ReturnType<typeof setTimeout> | undefined {
  return delay < 2 ** 31 ? setTimeout(action, delay) : undefined;
}

/**
 * Starts one try after another, until the result of one passes or the time is up. A try hands its
 * result to `report`, and may hang instead. `last` is the latest result, if there was any. The
 * promise rejects if the signal aborts or `passes` throws. No timer is left behind in any case.
 */
export async function poll<Result extends object>(
  startTry: (report: (result: Result) => void) => void,
  passes: (result: Result) => boolean,
  { timeoutMs, intervalMs, signal }: Schedule,
): Promise<{ passed: true; last: Result } | { passed: false; last: Result | undefined }> {
  let last: Result | undefined;
  let pause: ReturnType<typeof startTimer>;
  let isOver = false;
  let wake: (result?: Result) => void;
  const stop = (): void => {
    isOver = true;
    wake();
  };
  let deadline = startTimer(timeoutMs, stop);
  signal?.addEventListener("abort", stop);
  try {
    while (!signal?.aborted) {
      // The last try has as long as a pause, but no longer than all the others had.
      if (isOver) deadline = startTimer(Math.min(intervalMs, timeoutMs), stop);
      const result = await new Promise<Result | undefined>((resolve) => startTry(wake = resolve));
      last = result ?? last;
      if (result && passes(result)) return { passed: true, last: result };
      if (isOver) break;
      await new Promise((resolve) => pause = startTimer(intervalMs, wake = resolve as () => void));
    }
  } finally {
    clearTimeout(deadline);
    clearTimeout(pause);
    signal?.removeEventListener("abort", stop);
  }
  if (signal?.aborted) throw signal.reason;
  return { passed: false, last };
}
