import { has } from "../internal/keys.ts";
import type { ErrorMatch, Matched } from "../types/_inference/calls.ts";
import type { Passing } from "../types/_inference/narrowing.ts";
import { matchOf } from "../internal/arguments.ts";
import { worded } from "../internal/described.ts";
import { instanceOf } from "./instance.ts";
import { matches } from "./text.ts";

function isAnyError(value: unknown): value is Error {
  if (typeof value !== "object" || value === null) return false;
  const isNative = (Error as { isError?(value: unknown): boolean }).isError?.(value) ??
    (!(Symbol.toStringTag in value) && Object.prototype.toString.call(value) === "[object Error]");
  // Proxies, older subclasses and a route's cheap errors are not native, but they have a stack.
  return isNative || (value instanceof Error && has(value, "stack"));
}

/** Checks for an Error of any realm that meets the match, if there is one. */
export const isError: {
  /** Checks for an Error that meets the match. Text matches as a substring, in any case. */
  <T, M extends ErrorMatch>(
    value: T,
    match: M | undefined,
  ): value is Passing<T, never, Matched<M>>;
  /** Checks for an Error of any realm. An object that only has a `name` and a `message` fails. */
  (value: unknown): value is Error;
} = /* @__PURE__ */ worded(
  "an Error",
  undefined,
  function isError(value: unknown, match?: ErrorMatch): boolean {
    if (match === undefined) return isAnyError(value);
    const { matchConstructor: Class, matchMessage: text } = matchOf(match);
    if (!isAnyError(value) || (Class && !instanceOf(value, Class))) return false;
    const { message } = value;
    if (typeof text !== "string") return !text || matches(message, text);
    return typeof message === "string" && message.toLowerCase().includes(text.toLowerCase());
  },
);
