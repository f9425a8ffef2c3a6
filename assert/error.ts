import * as check from "../check/error.ts";
import type { ErrorMatch } from "../internal/arguments.ts";
import type { Kept, Matched } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { matchWords, mismatchWords } from "./_failure/calls.ts";
import { fail } from "./_failure/fail.ts";

/**
 * Asserts an Error, which must also meet the match if there is one. See
 * {@linkcode [check].isError}.
 */
export function isError<T, M extends ErrorMatch | undefined = undefined>(
  value: T,
  match?: M,
  message?: Message,
): asserts value is Kept<T, Matched<M>> {
  if (!check.isError(value, match as ErrorMatch)) {
    fail(isError, value, matchWords(match), message, { received: mismatchWords(value, match) });
  }
}
