import { type Outcome, poll } from "../../check/_values/calls.ts";
import { isNonNegative } from "../../check/number.ts";
import { answerOf, type ErrorMatch } from "../../internal/arguments.ts";
import { faultsOf } from "../../internal/faults.ts";
import { type GuardLike, type StandardSchema, testOf } from "../../internal/standard_schema.ts";
import { misuse } from "../../internal/words.ts";
import type {
  After,
  AfterRunning,
  Kept,
  Matched,
  Runnable,
  Signal,
} from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import { assertNoThrow, assertOutput, assertThrow, causedBy, watch } from "../_failure/calls.ts";
import { fail, failWithFault } from "../_failure/fail.ts";

/**
 * The type of what was thrown: an error of the matched class, or `unknown` if the match is empty.
 * @internal
 */
type Thrown<M> = M extends
  { readonly matchConstructor: object } | { readonly matchMessage: string | RegExp } ? Matched<M>
  : unknown;

/**
 * Returns what a function threw, or a promise of it where the subject is asynchronous. See
 * {@linkcode [check].throws}.
 */
export function throws<S extends Runnable, M extends ErrorMatch | undefined = undefined>(
  subject: S,
  match?: M,
  message?: Message,
): AfterRunning<S, Thrown<M>>;
export function throws(subject: unknown, match?: ErrorMatch, message?: Message): unknown {
  // In the `return`, Bun would drop this frame, at which the stack is to be cut.
  const result = assertThrow(throws, subject, match, message, (thrown) => thrown);
  return result;
}

/**
 * Returns what a function returned, or a promise of it where the subject is asynchronous. What it
 * threw is the `cause`. See {@linkcode [check].throws}.
 */
export function doesNotThrow<S extends Runnable>(
  subject: S,
  message?: Message,
): AfterRunning<S, Awaited<S extends () => infer R ? R : S>>;
export function doesNotThrow(subject: unknown, message?: Message): unknown {
  const result = assertNoThrow(doesNotThrow, subject, message, (returned) => returned);
  return result;
}

/**
 * Returns `fn(...args)`, which must deeply equal `expected`. Await it if `fn` is async. See
 * {@linkcode [check].output}.
 */
export function output<A extends unknown[], R>(
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: NoInfer<Awaited<R>>,
  message?: Message,
): After<R, Awaited<R>>;
/** Returns `fn(...args)`, for which `asserter(result, expected)` must neither throw nor answer `false`. */
export function output<A extends unknown[], R, E>(
  asserter: (actual: NoInfer<Awaited<R>>, expected: NoInfer<E>) => void,
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: E,
  message?: Message,
): After<R, Awaited<R>>;
export function output(...given: unknown[]): unknown {
  const result = assertOutput(output, given, (returned) => returned);
  return result;
}

/**
 * Calls `produce` until its value passes the guard, and resolves to that value. A throw counts as
 * "not yet". It fails at the timeout even if `produce` hangs, and rejects with the signal's reason
 * if that aborts first.
 *
 * @example
 * ```ts
 * import { asserted, check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * let port: number | undefined;
 * setTimeout(() => port = 8080, 5);
 * assertEquals(await asserted.eventually(() => port, check.isInteger, { intervalMs: 1 }), 8080);
 * ```
 */
export function eventually<T, G extends StandardSchema | ((value: Awaited<T>) => boolean)>(
  produce: () => T,
  guard: G,
  options?: {
    /** How long to keep trying. 10,000 by default. */
    readonly timeoutMs?: number | undefined;
    /** The pause between tries. 50 by default. */
    readonly intervalMs?: number | undefined;
    /** An `AbortSignal` that ends the wait early. */
    readonly signal?: Signal | undefined;
  },
  message?: Message,
): Promise<Kept<Awaited<T>, Infer<G>>>;
export async function eventually(
  produce: () => unknown,
  guard: GuardLike,
  { timeoutMs = 10_000, intervalMs = 50, signal }: {
    timeoutMs?: number | undefined;
    intervalMs?: number | undefined;
    signal?: Signal | undefined;
  } = {},
  message?: Message,
): Promise<unknown> {
  const test = testOf(guard);
  if (typeof produce !== "function") throw misuse("a function that produces the value", produce);
  for (const delay of [timeoutMs, intervalMs]) {
    if (!isNonNegative(delay)) throw misuse("a number of milliseconds", delay);
  }

  const { passed, last } = await poll<Outcome>(
    (report) => watch(eventually, produce, report),
    ({ threw, value }) => !threw && answerOf(test(value)),
    { timeoutMs, intervalMs, signal },
  );
  if (passed) return last.value;

  const within = ` within ${timeoutMs} ms`;
  if (!last || last.threw) {
    fail(
      eventually,
      undefined,
      `a value${within}`,
      message,
      last ? causedBy(last.value) : { received: "none" },
    );
  }
  const [found] = faultsOf(guard, last.value);
  failWithFault(
    eventually,
    last.value,
    { ...found, expectation: found.expectation + within },
    message,
  );
}
