// How an assertion fails. Each one runs its check, and calls `fail` if that says no. `fail` words
// the message and throws the error. The other files here work out the details for the assertions
// that have more to say: `difference.ts` for equality, and `calls.ts` for those that run a function.

import { infoOf } from "../../internal/described.ts";
import type { Fault } from "../../internal/faults.ts";
import { hide } from "../../internal/keys.ts";
import { describe, sentence } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { AssertError } from "../assert_error.ts";

/** The function at whose caller a stack starts. */
export type Caller = (...args: never[]) => unknown;

/** What an assertion knows beyond its subject and its expectation. */
export interface Details {
  /** What was there, where the subject's own description does not say it. */
  readonly received?: string;
  readonly path?: readonly PropertyKey[];
  /** Text to follow a default message. */
  readonly ending?: string;
  /** Further properties of the error, which loggers will not show. */
  readonly hidden?: object;
  /** Further properties of the error, which loggers will show. */
  readonly shown?: object;
}

/** The class of an error that has no stack, and so costs little to make. */
export type Stackless = new (
  message: string,
  expectation: string,
  actual: unknown,
  path: readonly PropertyKey[],
) => AssertError;

/**
 * How assertions fail just now. A route that will discard the error sets `stackless` while its body
 * runs, and puts the old value back on every exit.
 */
export const mode: { stackless: Stackless | undefined } = { stackless: undefined };

/** Every detail is set here, so that none is read from a polluted `Object.prototype`. */
const NO_DETAILS = {
  received: undefined,
  path: undefined,
  ending: "",
  hidden: undefined,
  shown: undefined,
};

function errorOf(
  caller: Caller,
  actual: unknown,
  expected: string | Caller,
  message: Message | undefined,
  details: Details | undefined,
): Error {
  const custom = typeof message === "function" ? message() : message;
  if (custom && typeof custom === "object") return custom;
  const { received, path = [], ending, hidden, shown } = details
    ? { ...NO_DETAILS, ...details }
    : NO_DETAILS;
  const expectation = typeof expected === "string" ? expected : infoOf(expected)!.expectation;
  // As a `forEach` callback, an assertion is handed an index for its message.
  const text = typeof custom === "string"
    ? custom
    : sentence(expectation, received ?? describe(actual), path) + ending;

  let error: AssertError;
  if (mode.stackless) {
    error = new mode.stackless(text, expectation, actual, path);
  } else {
    error = new AssertError(text, { expectation, actual, path });
    (Error as { captureStackTrace?(error: Error, caller: Caller): void })
      .captureStackTrace?.(error, caller);
  }
  if (hidden) { for (const [key, value] of Object.entries(hidden)) hide(error, key, value); }
  return shown ? Object.assign(error, shown) : error;
}

/** Throws the error of a failed assertion. `expected` is words, or a check that carries its own. */
export function fail(
  caller: Caller,
  actual: unknown,
  expected: string | Caller,
  message: Message | undefined,
  details?: Details,
): never {
  // A function that never returns is never optimised, so the work is done in one that does.
  throw errorOf(caller, actual, expected, message, details);
}

/** Fails with a guard's fault. The assertion's own message comes before that of `withMessage`. */
export function failWithFault(
  caller: Caller,
  actual: unknown,
  { expectation, received, path, message: fromShape }: Fault,
  message: Message | undefined,
  details?: Details,
): never {
  const hasOwnMessage = message !== undefined && typeof message !== "number";
  fail(caller, actual, expectation, hasOwnMessage ? message : fromShape, {
    received,
    path,
    ...details,
  });
}
