import type { Passing } from "../types/_narrowing.ts";
import type { JsonValue } from "../types/utility.ts";
import type { Refining } from "../types/guard.ts";
import { symbolsOf } from "./_keys.ts";
import { isSameClass } from "./_deep/content.ts";
import { fold } from "./_fold.ts";
import { isPlainObject } from "./kind.ts";
import { worded } from "./_worded.ts";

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

function isJsonLeaf(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || value === null ||
    Number.isFinite(value);
}

function* holdsJson(node: object): Generator<object, boolean, boolean> {
  const isList: boolean = Array.isArray(node);
  if (!(isList ? isSameClass(node, []) : isPlainObject(node))) return false;
  if (typeof (node as Date).toJSON === "function" || symbolsOf(node).length) return false;
  const values = Object.values(node);
  // A hole makes one value too few, and a named key one too many. With both, the hole is read.
  if (isList && values.length !== (node as unknown[]).length) return false;
  for (const part of isList ? node as unknown[] : values) {
    if (!(typeof part === "object" && part ? yield part : isJsonLeaf(part))) return false;
  }
  return true;
}

/** Checks for a value that JSON carries unchanged: no NaN, `undefined`, hole, instance or cycle. */
export const isJsonValue: <T>(value: T) => value is Passing<T, string | boolean | null, JsonValue> =
  /* @__PURE__ */ worded("a JSON value", undefined, function isJsonValue(value) {
    return typeof value === "object" && value ? fold(value, holdsJson, false) : isJsonLeaf(value);
  });
