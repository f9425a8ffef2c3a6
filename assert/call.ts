import type { ErrorMatch } from "../internal/arguments.ts";
import type { After, AfterRunning, Runnable } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { assertNoThrow, assertOutput, assertThrow } from "./_failure/calls.ts";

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
  const result = assertNoThrow(doesNotThrow, subject, message, () => {});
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
/** Asserts that `asserter(fn(...args), expected)` neither throws nor answers `false`. What it threw is the `cause`. */
export function output<A extends unknown[], R, E>(
  asserter: (actual: NoInfer<Awaited<R>>, expected: NoInfer<E>) => void,
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: E,
  message?: Message,
): After<R, void>;
export function output(...given: unknown[]): unknown {
  const result = assertOutput(output, given, () => {});
  return result;
}
