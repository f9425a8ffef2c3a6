import * as check from "../check/http.ts";
import type { Message, StatusCategory } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts an integer from 100 to 599. */
export function isHttpStatus(value: unknown, message?: Message): asserts value is number {
  if (!check.isHttpStatus(value)) failCheck(isHttpStatus, value, check.isHttpStatus, message);
}

/**
 * Asserts a status in one class, such as 400 to 499 for `ClientError`. See
 * {@linkcode [check].isHttpStatusCategory}.
 */
export function isHttpStatusCategory(
  value: unknown,
  category: StatusCategory,
  message?: Message,
): asserts value is number {
  if (!check.isHttpStatusCategory(value, category)) {
    fail(isHttpStatusCategory, value, `an HTTP status in the category ${category}`, message);
  }
}
