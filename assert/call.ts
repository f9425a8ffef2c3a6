import { firstDifference } from "../check/_equality/run.ts";
import { outputCall } from "../check/_values/calls.ts";
import type { ErrorMatch } from "../internal/arguments.ts";
import type { After, AfterRunning, Runnable } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { assertThrow, causedBy, watch, withStacks } from "./_failure/calls.ts";
import { failUnequal } from "./_failure/difference.ts";
import { fail } from "./_failure/fail.ts";

/**
 * Asserts that a function throws, or that a promise rejects. Await it for an asynchronous one. See
 * {@linkcode [check].throws}.
 */
export function throws<S extends Runnable>(
  subject: S,
  match?: ErrorMatch,
  message?: Message,
): AfterRunning<S, void>;
export function throws(subject: unknown, match?: ErrorMatch, message?: Message): unknown {
  // In the `return`, Bun would drop this frame, at which the stack is to be cut.
  const result = assertThrow(throws, subject, match, message, () => {});
  return result;
}

/**
 * Asserts that a function returns, or that a promise resolves. What it threw is the `cause`. See
 * {@linkcode [check].throws}.
 */
export function doesNotThrow<S extends Runnable>(
  subject: S,
  message?: Message,
): AfterRunning<S, void>;
export function doesNotThrow(subject: unknown, message?: Message): unknown {
  const result = watch(doesNotThrow, subject, ({ threw, value }, from) => {
    if (threw) fail(from, subject, "no throw", message, causedBy(value));
  });
  return result;
}

/**
 * Asserts that `fn(...args)` deeply equals `expected`. Await it if `fn` is async. See
 * {@linkcode [check].output}.
 */
export function output<A extends unknown[], R>(
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: NoInfer<Awaited<R>>,
  message?: Message,
): After<R, void>;
/** Asserts that `asserter(fn(...args), expected)` does not throw. What it threw is the `cause`. */
export function output<A extends unknown[], R, E>(
  asserter: (actual: NoInfer<Awaited<R>>, expected: NoInfer<E>) => void,
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: E,
  message?: Message,
): After<R, void>;
export function output(...given: unknown[]): unknown {
  const { run, judge, expected, hasAsserter } = outputCall(given);
  const message = given[hasAsserter ? 4 : 3] as Message | undefined;
  const result = watch(output, run, ({ threw, value }, from) => {
    if (threw) fail(from, given[+hasAsserter], "an output", message, causedBy(value));
    const verdict = withStacks(() => judge(value));
    if (!verdict.threw) return;
    if (!hasAsserter) {
      failUnequal(from, value, expected, message, firstDifference(value, expected, false));
    }
    fail(from, value, "an output that the asserter accepts", message, {
      hidden: { cause: verdict.value, expected },
    });
  });
  return result;
}
