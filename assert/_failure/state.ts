// Everything that changes how an assertion fails while some other code runs. Each setting lasts for
// one synchronous call, and whoever changes it puts the old value back on every exit.

import type { AssertError } from "../../internal/assert_error.ts";

/** A function whose caller's line is where an error's stack starts. Usually the assertion. */
export type Caller = (...args: never[]) => unknown;

/** The class of an error that has no stack, and so costs little to make. */
export type Stackless = new (
  message: string,
  expectation: string,
  actual: unknown,
  path: readonly PropertyKey[],
) => AssertError;

// A route reads and writes this on every call, which is faster on an object than on a variable.
const errors: { stackless: Stackless | undefined } = { stackless: undefined };

/** The class of the error to throw, if a route is running that will discard it. */
export function stacklessClass(): Stackless | undefined {
  return errors.stackless;
}

/** Makes assertions throw this class, or full errors for `undefined`. Returns the old setting. */
export function swapStackless(next: Stackless | undefined): Stackless | undefined {
  const outer = errors.stackless;
  errors.stackless = next;
  return outer;
}

/** Runs a function with stacks turned on, even inside a route, since its error may reach the user. */
export function withStacks<R>(run: () => R): R {
  const outer = swapStackless(undefined);
  try {
    return run();
  } finally {
    swapStackless(outer);
  }
}

/** Whether a listener of `route.observe` is running. */
export let isMuted = false;

/** Runs a function, and tells no listener of the routes that fail in it. */
export function muted<R>(run: () => R): R {
  const outer = isMuted;
  isMuted = true;
  try {
    return run();
  } finally {
    isMuted = outer;
  }
}

// While one assertion fails on behalf of another function: that assertion, and that function. Two
// variables keep `calledByUser` so small that V8 inlines it, which a failing route depends on.
let delegate: Caller | undefined, delegator: Caller;

/** Runs a function in which the assertion `to` fails on behalf of `from`, which the user called. */
export function delegating(from: Caller, to: Caller, run: () => void): void {
  const outer = [delegator, delegate] as const;
  [delegator, delegate] = [from, to];
  try {
    run();
  } finally {
    [delegator, delegate] = outer;
  }
}

/** The function that the user called: the assertion itself, unless it fails on another's behalf. */
export function calledByUser(assertion: Caller): Caller {
  return assertion === delegate ? delegator : assertion;
}
