// What counts as an error, and whether a thrown value meets a match.

import type { ErrorMatch } from "../../internal/arguments.ts";
import { isNative, readBranded, sourceOfClass } from "../../internal/built_ins.ts";
import { has, holderOf } from "../../internal/keys.ts";
import { misuse } from "../../internal/words.ts";
import { matches } from "../text.ts";

/** Whether the value is an Error of any realm. */
export function isAnyError(value: unknown): value is Error {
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

/** Whether the value has the class and the message that the match asks for. */
export function meetsMatch(
  value: unknown,
  { matchConstructor: Class, matchMessage: text }: ErrorMatch,
): boolean {
  if (Class && typeof Class !== "function") throw misuse("a class to test against", Class);
  if (Class && !(value instanceof Class)) return false;
  const { message } = value as { message?: unknown };
  if (typeof text !== "string") return !text || matches(message, text);
  return typeof message === "string" && message.toLowerCase().includes(text.toLowerCase());
}
