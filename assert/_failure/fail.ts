import { describe, sentence } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { mode } from "./mode.ts";
import { AssertError } from "../assert_error.ts";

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

function errorOf(
  caller: Caller,
  actual: unknown,
  expectation: string,
  message: Message | undefined,
  details: Details | undefined,
): Error {
  // Every key is set, so that none is read from a polluted `Object.prototype`.
  const { received, path, extra } = { received: undefined, path: [], extra: undefined, ...details };
  const custom = typeof message === "function" ? message() : message;
  if (custom && typeof custom === "object") return custom;
  // As a `forEach` callback, an assertion is handed an index for its message.
  const text = (): string =>
    typeof custom === "string" ? custom : sentence(expectation, received ?? describe(actual), path);
  const error = mode.stackless
    ? new mode.stackless(text, expectation, actual, path)
    : new AssertError(text(), { expectation, actual, path });
  if (!mode.stackless) {
    (Error as { captureStackTrace?(error: Error, caller: Caller): void }).captureStackTrace?.(
      error,
      caller,
    );
  }
  if (extra) {
    for (const [key, descriptor] of Object.entries(extra)) {
      Object.defineProperty(error, key, Object.setPrototypeOf(descriptor, null));
    }
  }
  return error;
}

/** Throws the error of a failed assertion. */
export function fail(
  caller: Caller,
  actual: unknown,
  expectation: string,
  message: Message | undefined,
  details?: Details,
): never {
  // A function that never returns is never optimised, so the work is done in one that does.
  throw errorOf(caller, actual, expectation, message, details);
}
