import * as check from "../check/json.ts";
import type { JsonOf, Kept } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { failCheck } from "./_failure/fail.ts";

/** Asserts text that `JSON.parse` takes. */
export function isJsonString(value: unknown, message?: Message): asserts value is string {
  if (!check.isJsonString(value)) failCheck(isJsonString, value, check.isJsonString, message);
}

/** Asserts a value that JSON carries unchanged. */
export function isJsonValue<T>(value: T, message?: Message): asserts value is Kept<T, JsonOf<T>> {
  if (!check.isJsonValue(value)) failCheck(isJsonValue, value, check.isJsonValue, message);
}
