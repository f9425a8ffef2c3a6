import type { ErrorMatch } from "../internal/arguments.ts";
import type { After, AfterRunning, Runnable } from "../types/_inference/mod.ts";
import { attempt, isRunnable, outputCall, throwing } from "./_values/calls.ts";

/**
 * Checks that a function throws, or that a promise rejects. With no match, any thrown value counts.
 * The answer is a promise exactly when the subject is asynchronous, and must then be awaited.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.throws(() => JSON.parse("{"), { matchConstructor: SyntaxError }), true);
 * assertEquals(await check.throws(Promise.resolve()), false);
 * ```
 */
export function throws<S extends Runnable>(
  subject: S,
  match?: ErrorMatch,
): AfterRunning<S, boolean>;
export function throws(subject: unknown, match?: ErrorMatch): boolean | Promise<boolean> {
  return attempt(subject, throwing(match));
}

/**
 * Checks that a function returns, or that a promise resolves. Await it for an asynchronous one. Any
 * other subject fails. See {@linkcode throws}.
 */
export function doesNotThrow<S extends Runnable>(subject: S): AfterRunning<S, boolean>;
export function doesNotThrow(subject: unknown): boolean | Promise<boolean> {
  return isRunnable(subject) && attempt(subject, ({ threw }) => !threw);
}

/**
 * Checks that `fn(...args)` deeply equals `expected`. False if it throws. Await it if `fn` is
 * async.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.output(Math.max, [1, 3], 3), true);
 * assertEquals(check.output(JSON.parse, ["{"], {}), false);
 * ```
 */
export function output<A extends unknown[], R>(
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: NoInfer<Awaited<R>>,
): After<R, boolean>;
/** Checks that `asserter(fn(...args), expected)` neither throws nor answers `false`. */
export function output<A extends unknown[], R, E>(
  asserter: (actual: NoInfer<Awaited<R>>, expected: NoInfer<E>) => void,
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: E,
): After<R, boolean>;
export function output(...given: unknown[]): boolean | Promise<boolean> {
  const { run, judge } = outputCall(given);
  return attempt(run, ({ threw, value }) => !threw && !judge(value).threw);
}
