// The one place where a body runs and its failure is caught.

import { mode, type Stackless } from "../../assert/_failure/fail.ts";
import { needsFunction } from "../../internal/arguments.ts";
import { AssertError } from "../../internal/assert_error.ts";
import { isThenable } from "../../internal/keys.ts";
import type { RouteOptions } from "../../types/route.ts";
import { isMuted, listeners, muted, report } from "./observers.ts";
import { StacklessError, withStack } from "./stackless.ts";

/** Any function that a route runs. */
export type Body = (...args: never[]) => unknown;

/** What a route does about a failure. */
export interface Policy {
  /** The class of errors without a stack, if the error will be discarded. */
  readonly stackless: Stackless | undefined;
  /** Gives the route's result, or throws. */
  readonly failed: (thrown: unknown, self?: unknown, ...args: unknown[]) => unknown;
}

/** Returns the error if an assertion threw it, and rethrows anything else. */
export function caught(thrown: unknown): AssertError {
  if (thrown instanceof AssertError) return report(withStack(thrown));
  throw thrown;
}

/** The policy of the methods that take a fallback. */
export function fallingBack(fallback: unknown, options?: RouteOptions): Policy {
  const onError = options?.onError;
  const catchNonAssertErrors = options?.catchNonAssertErrors;
  return {
    stackless: onError ? undefined : StacklessError,
    failed(thrown) {
      const isOurs = thrown instanceof AssertError;
      if (!isOurs && !catchNonAssertErrors) throw thrown;
      if (onError || listeners.size) {
        const error = caught(
          isOurs
            ? thrown
            : new AssertError("Expected no failure, got a thrown error", { cause: thrown }),
        );
        onError?.(error);
      }
      return fallback;
    },
  };
}

/** Wraps `fn` so that the policy handles its failures. Arguments and `this` are passed on. */
export function wrap(policy: Policy, fn: Body): (...args: unknown[]) => unknown {
  needsFunction(fn);
  // Local constants, which the engine can inline into the wrapper.
  const state = mode;
  const observers = listeners;
  const isPending = isThenable;
  const { stackless } = policy;
  // The arguments are only ever spread, so the engine need not make an array of them.
  return function (this: unknown, ...args: unknown[]): unknown {
    const outer = state.stackless;
    let result: unknown;
    state.stackless = observers.size ? undefined : stackless;
    try {
      result = fn.apply(this, args as never[]);
    } catch (thrown) {
      state.stackless = outer;
      // A policy that discards the error has no use for the arguments, which Bun spreads slowly.
      return stackless ? policy.failed(thrown) : policy.failed(thrown, this, ...args);
    }
    state.stackless = outer;
    return isPending(result) ? settle(policy, result, this, ...args) : result;
  };
}

// A separate function, so that a synchronous call does not allocate this closure.
function settle(
  policy: Policy,
  result: unknown,
  self: unknown,
  ...args: unknown[]
): Promise<unknown> {
  // A route that a listener has started stays hidden from the listeners, whenever it fails.
  const wasMuted = isMuted;
  return Promise.resolve(result).catch((thrown) => {
    const failed = (): unknown => policy.failed(thrown, self, ...args);
    return wasMuted ? muted(failed) : failed();
  });
}

/** Like `wrap`, for a body that is run at once and so must take no arguments. */
export function prepare(policy: Policy, body: Body): () => unknown {
  const run = wrap(policy, body);
  if (body.length) {
    throw new TypeError(
      "This route gives its body no arguments. Use route.fn to pass some.",
    );
  }
  return run;
}
