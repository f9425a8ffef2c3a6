import type { AssertError } from "./error.ts";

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
