import { described } from "../internal/described.ts";
import type { JsonOf, Passing, Refining } from "../types/_inference/mod.ts";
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
export const isJsonValue: <T>(value: T) => value is Passing<T, string | boolean | null, JsonOf<T>> =
  /* @__PURE__ */ described("isJsonValue", "a JSON value", (value) => isJson(value));
