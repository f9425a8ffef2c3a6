// The listeners of `route.observe`.

import type { AssertError } from "../../internal/assert_error.ts";

type Listener = (error: AssertError) => void;

/** `listeners` is replaced, never changed. `isMuted` is set while one of them runs. */
export const observers: { listeners: readonly Listener[]; isMuted: boolean } = {
  listeners: [],
  isMuted: false,
};

/** An error that is thrown again, and caught by another route, is still one failure. */
const reported = /* @__PURE__ */ new WeakSet<AssertError>();

/** Adds a listener, and returns the function that takes it away. */
export function observe(listener: Listener): () => void {
  const entry: Listener = (error) => listener(error);
  observers.listeners = [...observers.listeners, entry];
  return () => {
    observers.listeners = observers.listeners.filter((other) => other !== entry);
  };
}

/** Runs a function, and tells no listener of the routes that fail in it. */
export function muted<R>(run: () => R): R {
  const outer = observers.isMuted;
  observers.isMuted = true;
  try {
    return run();
  } finally {
    observers.isMuted = outer;
  }
}

/** Gives the error to the listeners, and returns it. */
export function report(error: AssertError): AssertError {
  if (observers.listeners.length && !observers.isMuted && !reported.has(error)) {
    reported.add(error);
    muted(() => observers.listeners.forEach((listener) => listener(error)));
  }
  return error;
}
