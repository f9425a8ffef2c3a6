// The one place where a body runs, its failure is caught, and the listeners are told.

import { isMuted, muted, type Stackless, swapStackless } from "../../assert/_failure/state.ts";
import { needsFunction } from "../../internal/arguments.ts";
import { AssertError } from "../../internal/assert_error.ts";
import { isThenable } from "../../internal/keys.ts";
import type { RouteOptions } from "../../types/route.ts";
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

type Listener = (error: AssertError) => void;

/** Each listener of `route.observe`, by the function that takes it away. */
const listeners = /* @__PURE__ */ new Map<() => void, Listener>();

/** An object that is thrown again, or that several routes catch, is still one failure. */
const reported = /* @__PURE__ */ new WeakSet<object>();

/** Adds a listener, and returns the function that takes it away. */
export function observe(listener: Listener): () => void {
  needsFunction(listener);
  const stop = (): void => void listeners.delete(stop);
  listeners.set(stop, listener);
  // A route that is running now must no longer leave out the stack.
  swapStackless(undefined);
  return stop;
}

/** What a route has caught, as the `AssertError` that the user gets. The listeners get it first. */
function report(thrown: unknown): AssertError {
  const error = thrown instanceof AssertError
    ? withStack(thrown)
    : new AssertError("Expected no failure, got a thrown error", { cause: thrown });
  // `Object` makes a new box for a thrown primitive, so that is a new failure each time.
  if (listeners.size && !isMuted && !reported.has(Object(thrown))) {
    reported.add(Object(thrown)).add(error);
    for (const listener of [...listeners.values()]) muted(() => listener(error));
  }
  return error;
}

/** The test that the `catches` option gives, if it is there. A mistake in it is a `TypeError`. */
function catchesIn(options: RouteOptions | undefined): RouteOptions["catches"] {
  const catches = options?.catches;
  if (catches === undefined) return;
  needsFunction(catches);
  return (thrown) => {
    const answer = catches(thrown instanceof AssertError ? withStack(thrown) : thrown);
    // A promise would always be truthy, and so would the error that `catches: SyntaxError` makes.
    if (Object(answer) !== answer) return answer;
    throw new TypeError("catches must give a boolean", { cause: thrown });
  };
}

/** The policy of the methods that take a fallback. */
export function fallingBack(fallback: unknown, options?: RouteOptions): Policy {
  const onError = options?.onError;
  const catchNonAssertErrors = options?.catchNonAssertErrors;
  const catches = catchesIn(options);
  return {
    stackless: onError || catches ? undefined : StacklessError,
    failed(thrown) {
      const isCaught = catches
        ? catches(thrown)
        : thrown instanceof AssertError || catchNonAssertErrors;
      if (!isCaught) throw thrown;
      if (onError || listeners.size) {
        const error = report(thrown);
        onError?.(error);
      }
      return fallback;
    },
  };
}

/** The policy of the methods that give the error to the user, so that it needs its stack. */
export function keepingError(
  handle: (error: AssertError, self?: unknown, ...args: unknown[]) => unknown,
  options?: RouteOptions,
): Policy {
  const catches = catchesIn(options);
  return {
    stackless: undefined,
    failed(thrown, self, ...args) {
      const isCaught = catches ? catches(thrown) : thrown instanceof AssertError;
      if (!isCaught) throw thrown;
      return handle(report(thrown), self, ...args);
    },
  };
}

/** Wraps `fn` so that the policy handles its failures. Arguments and `this` are passed on. */
export function wrap(policy: Policy, fn: Body): (...args: unknown[]) => unknown {
  needsFunction(fn);
  // Local constants, which the engine can inline into the wrapper.
  const swap = swapStackless;
  const observers = listeners;
  const isPending = isThenable;
  const { stackless } = policy;
  // The arguments are only ever spread, so the engine need not make an array of them.
  return function (this: unknown, ...args: unknown[]): unknown {
    const outer = swap(observers.size ? undefined : stackless);
    let result: unknown;
    try {
      result = fn.apply(this, args as never[]);
    } catch (thrown) {
      swap(outer);
      // A policy that discards the error has no use for the arguments, which Bun spreads slowly.
      return stackless ? policy.failed(thrown) : policy.failed(thrown, this, ...args);
    }
    swap(outer);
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
