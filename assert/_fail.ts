import { describe, sentence } from "../check/_wording.ts";
import type { Message } from "../types/vocabulary.ts";
import { mode } from "./_mode.ts";
import { AssertError } from "./assert_error.ts";

/** What an assertion knows beyond its subject and its demand. */
export interface Details {
  /** What was there, where the subject's own description does not say it. */
  readonly received?: string;
  readonly path?: readonly PropertyKey[];
  /** Further properties of the error. */
  readonly extra?: PropertyDescriptorMap;
}

/** The function at whose caller a stack starts. */
export type Caller = (...args: never[]) => unknown;

/** Throws the error of a failed assertion. */
export function fail(
  caller: Caller,
  actual: unknown,
  expectation: string,
  message: Message | undefined,
  { received, path = [], extra }: Details = {},
): never {
  const custom = typeof message === "function" ? message() : message;
  if (custom && typeof custom === "object") throw custom;
  // As a `forEach` callback, an assertion is handed an index for its message.
  const text = (): string =>
    typeof custom === "string" ? custom : sentence(expectation, received ?? describe(actual), path);

  let error: AssertError;
  if (mode.stackless) {
    error = new mode.stackless(text, expectation, actual, path);
  } else {
    error = new AssertError(text(), { expectation, actual, path });
    (Error as { captureStackTrace?(error: Error, caller: Caller): void })
      .captureStackTrace?.(error, caller);
  }
  throw extra ? Object.defineProperties(error, extra) : error;
}
