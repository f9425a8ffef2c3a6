import * as check from "../check/json.ts";
import type { Kept } from "../types/_inference/narrowing.ts";
import type { JsonValue } from "../types/utility.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail } from "./_failure/fail.ts";

/** Asserts text that `JSON.parse` takes. */
export function isJsonString(value: unknown, message?: Message): asserts value is string {
  if (!check.isJsonString(value)) fail(isJsonString, value, check.isJsonString, message);
}

/** Asserts a value that JSON carries unchanged. */
export function isJsonValue<T>(value: T, message?: Message): asserts value is Kept<T, JsonValue> {
  if (!check.isJsonValue(value)) fail(isJsonValue, value, check.isJsonValue, message);
}
