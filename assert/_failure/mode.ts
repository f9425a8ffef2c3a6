import type { AssertError } from "../assert_error.ts";

/** Makes an error without a stack, whose text is built only if someone reads it. */
export type Stackless = new (
  text: () => string,
  expectation: string,
  actual: unknown,
  path: readonly PropertyKey[],
) => AssertError;

/**
 * How assertions fail just now. A route that will discard the error sets `stackless` while its body
 * runs, and puts the old value back on every exit.
 */
export const mode: { stackless: Stackless | undefined } = { stackless: undefined };

/** Runs a function whose errors may be handed out, and so need their stacks. */
export function withStacks<R>(run: () => R): R {
  const outer = mode.stackless;
  mode.stackless = undefined;
  try {
    return run();
  } finally {
    mode.stackless = outer;
  }
}
