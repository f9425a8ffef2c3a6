import { isJsonString } from "../../check/format.ts";
import { answerOf } from "../../internal/arguments.ts";
import { type GuardLike, testOf } from "../../internal/standard_schema.ts";
import { describe, lineAndColumn } from "../../internal/words.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import { fail, failGuard } from "../_failure/fail.ts";

/**
 * Where the engine says that the mistake is, as words; otherwise `""`. Only numbers are taken from
 * its message, and only from the end, since the rest may quote the text.
 */
function placeOfMistake(error: unknown, text: string): string {
  const { message } = error as Error;
  const inV8 = / JSON at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message);
  if (inV8) return ` with a mistake at ${lineAndColumn(text.slice(0, +inV8[1]!))}`;
  const inFirefox = / at line (\d+) column (\d+) of the JSON data$/.exec(message);
  return inFirefox ? ` with a mistake at line ${inFirefox[1]}, column ${inFirefox[2]}` : "";
}

/**
 * Parses JSON text, and returns the value if it passes the guard. Anything but JSON text fails as
 * an assertion does, so a route falls back. A byte order mark at the start is ignored.
 *
 * @example
 * ```ts
 * import { asserted, check, route, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const idsIn = route.fn([], (text: unknown) => asserted.json(text, shape.array(check.isInteger)));
 * assertEquals([idsIn("[1, 2]"), idsIn("[1,"), idsIn('["a"]'), idsIn(null)], [[1, 2], [], [], []]);
 * ```
 */
export function json<G extends GuardLike>(text: unknown, guard: G, message?: Message): Infer<G> {
  // A wrong guard is a `TypeError` whatever the text is, so that no route hides the mistake.
  const test = testOf(guard);
  if (typeof text !== "string") fail(json, text, isJsonString, message);
  const source = text.startsWith("\ufeff") ? text.slice(1) : text;
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch (error) {
    // The engine's error quotes the text, so it is not kept as the `cause`.
    fail(json, text, isJsonString, message, {
      received: describe(text) + placeOfMistake(error, source),
    });
  }
  if (!answerOf(test(value))) failGuard(json, value, guard, message);
  return value as never;
}
