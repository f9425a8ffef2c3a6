import { type ErrorMatch, matchOf } from "../internal/arguments.ts";
import { isNative, readBranded, sourceOfClass } from "../internal/built_ins.ts";
import { described } from "../internal/described.ts";
import { has, holderOf } from "../internal/keys.ts";
import type { Matched, Passing } from "../types/_inference/mod.ts";
import { instanceOf } from "./instance.ts";
import { matches } from "./text.ts";

function isAnyError(value: unknown): value is Error {
  if (typeof value !== "object" || value === null) return false;
  const isBuiltIn = (Error as { isError?(value: unknown): boolean }).isError?.(value) ??
    (Object.prototype.toString.call(value) === "[object Error]" && !(Symbol.toStringTag in value));
  return isBuiltIn || (value instanceof Error && isErrorOfOtherMake(value));
}

/**
 * Whether an object that inherits from `Error`, but that the engine did not make as one, is an error
 * all the same. `Object.create(Error.prototype)` is not.
 */
function isErrorOfOtherMake(value: Error): boolean {
  // Proxies and a route's errors have a `stack`. On Firefox, so has `Error.prototype`.
  const hasStack = has(value, "stack") && holderOf(value, "stack") !== Error.prototype;
  if (hasStack || Object.hasOwn(value, "message")) return true;
  // A class that is written as a function need not give its errors anything.
  const source = sourceOfClass(Object.getPrototypeOf(value));
  if (!isNative(source) && !source.startsWith("class")) return true;
  // On Bun, a DOMException has no `stack`, but the getter of its `name` works only on a real one.
  return typeof DOMException === "function" && value instanceof DOMException &&
    readBranded(value, DOMException.prototype, "name") !== undefined;
}

/**
 * Checks for an Error of any realm that meets the match, if there is one.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new RangeError("Port too high");
 * assertEquals(check.isError(error, { matchConstructor: RangeError, matchMessage: "port" }), true);
 * assertEquals(check.isError({ name: "Error", message: "Port too high" }), false);
 * ```
 */
export const isError: {
  /** Checks for an Error that meets the match. Text matches as a substring, in any case. */
  <T, M extends ErrorMatch>(
    value: T,
    match: M | undefined,
  ): value is Passing<T, never, Matched<M>>;
  /** Checks for an Error of any realm. An object that only has a `name` and a `message` fails. */
  (value: unknown): value is Error;
} = /* @__PURE__ */ described("isError", "an Error", (value: unknown, match?: ErrorMatch) => {
  if (match === undefined) return isAnyError(value);
  const { matchConstructor: Class, matchMessage: text } = matchOf(match);
  if (!isAnyError(value) || (Class && !instanceOf(value, Class))) return false;
  const { message } = value;
  if (typeof text !== "string") return !text || matches(message, text);
  return typeof message === "string" && message.toLowerCase().includes(text.toLowerCase());
});
