// The listeners of `route.observe`.

import { mode } from "../../assert/_failure/fail.ts";
import { needsFunction } from "../../internal/arguments.ts";
import type { AssertError } from "../../internal/assert_error.ts";

type Listener = (error: AssertError) => void;

/** Each listener, by the function that takes it away. */
export const listeners: Map<() => void, Listener> = /* @__PURE__ */ new Map();

/** An error that is thrown again, and caught by another route, is still one failure. */
const reported = /* @__PURE__ */ new WeakSet<AssertError>();

/** Whether a listener is running. */
export let isMuted = false;

/** Adds a listener, and returns the function that takes it away. */
export function observe(listener: Listener): () => void {
  needsFunction(listener);
  const stop = (): void => void listeners.delete(stop);
  listeners.set(stop, listener);
  // A route that is running now must no longer leave out the stack.
  mode.stackless = undefined;
  return stop;
}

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

/** Gives the error to the listeners, and returns it. */
export function report(error: AssertError): AssertError {
  if (listeners.size && !isMuted && !reported.has(error)) {
    reported.add(error);
    for (const listener of [...listeners.values()]) muted(() => listener(error));
  }
  return error;
}
