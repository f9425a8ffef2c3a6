import type { Passing } from "../types/_inference/narrowing.ts";
import type { JsonValue } from "../types/utility.ts";
import type { Refining } from "../types/guard.ts";
import { isJson } from "./_values/json.ts";
import { worded } from "../internal/described.ts";

/** Checks for text that `JSON.parse` takes. */
export const isJsonString: Refining<string> = /* @__PURE__ */ worded(
  "JSON text",
  "string",
  function isJsonString(value) {
    if (typeof value !== "string") return false;
    try {
      JSON.parse(value);
      return true;
    } catch {
      return false;
    }
  },
);

/** Checks for a value that JSON carries unchanged: no NaN, `undefined`, hole, instance or cycle. */
export const isJsonValue: <T>(value: T) => value is Passing<T, string | boolean | null, JsonValue> =
  /* @__PURE__ */ worded("a JSON value", undefined, function isJsonValue(value) {
    return isJson(value);
  });
