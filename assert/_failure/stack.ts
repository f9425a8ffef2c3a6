// Starting an error's stack at the user's line, with one capture instead of two. Deno and Bun leave
// the constructor's `new.target` out of the stack. Node 20 is slow at that and Firefox ignores it, so
// elsewhere the constructor's capture is turned off, and `captureStackTrace` follows.

import { AssertError } from "../assert_error.ts";

/** The function at whose caller a stack starts. */
export type Caller = (...args: never[]) => unknown;

type Capture = (error: Error, caller: Caller) => void;

function canBeNewTarget(caller: Caller): boolean {
  return ("Deno" in globalThis || "Bun" in globalThis) && !!caller.prototype;
}

/** The function that must still give an error from `newError` its stack, if one must. */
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
  // Unlike an assignment, `Reflect.set` does not throw where `Error` is frozen.
  const isOff = laterCapture(caller) && Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return new AssertError(...args);
  } finally {
    if (isOff) Reflect.set(Error, "stackTraceLimit", limit);
  }
}
