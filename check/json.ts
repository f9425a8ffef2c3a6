import { described } from "../internal/described.ts";
import type { Passing } from "../types/_inference/narrowing.ts";
import type { Refining } from "../types/guard.ts";
import type { JsonValue } from "../types/utility.ts";
import { isJson } from "./_values/json.ts";

/** Checks for text that `JSON.parse` takes. */
export const isJsonString: Refining<string> = /* @__PURE__ */ described(
  "isJsonString",
  "JSON text",
  (value) => {
    if (typeof value !== "string") return false;
    try {
      JSON.parse(value);
      return true;
    } catch {
      return false;
    }
  },
  "string",
);

/** Checks for a value that JSON carries unchanged: no NaN, `undefined`, hole, instance or cycle. */
export const isJsonValue: <T>(value: T) => value is Passing<T, string | boolean | null, JsonValue> =
  /* @__PURE__ */ described("isJsonValue", "a JSON value", (value) => isJson(value));
