// Makes an error's stack start at the user's line, while capturing it only once. Deno and Bun cut
// the stack at the constructor's `new.target`, so the assertion is passed as that. Node 20 is slow
// at this and Firefox ignores it, so elsewhere the constructor's own capture is turned off, and
// `captureStackTrace` is called afterwards.

import { AssertError } from "../../internal/assert_error.ts";
import type { Caller } from "./state.ts";

type Capture = (error: Error, caller: Caller) => void;

/** Bun before 1.3 does not cut the stack. As a key, the function's name survives minifying. */
const probe = {
  cutsStack: function (): boolean {
    return !Reflect.construct(Error, [], probe.cutsStack).stack?.includes("cutsStack");
  },
};

let usesNewTarget: boolean | undefined;

function canBeNewTarget(caller: Caller): boolean {
  usesNewTarget ??= ("Deno" in globalThis || "Bun" in globalThis) && probe.cutsStack();
  return usesNewTarget && !!caller.prototype;
}

/** `captureStackTrace`, if an error from `newError` still needs it; otherwise `undefined`. */
export function laterCapture(caller: Caller): Capture | undefined {
  return canBeNewTarget(caller)
    ? undefined
    : (Error as { captureStackTrace?: Capture }).captureStackTrace;
}

/** An `AssertError` that has its stack, or gets it from `laterCapture`. */
export function newError(
  caller: Caller,
  ...args: ConstructorParameters<typeof AssertError>
): AssertError {
  if (canBeNewTarget(caller)) {
    return Object.setPrototypeOf(
      Reflect.construct(AssertError, args, caller),
      AssertError.prototype,
    );
  }
  const limit = (Error as { stackTraceLimit?: number }).stackTraceLimit;
  // An engine without a limit must not be left with one.
  // Unlike an assignment, `Reflect.set` does not throw where `Error` is frozen.
  const isOff = limit && laterCapture(caller) &&
    Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return new AssertError(...args);
  } finally {
    if (isOff) Reflect.set(Error, "stackTraceLimit", limit);
  }
}
