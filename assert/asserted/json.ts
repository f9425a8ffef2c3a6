import { isJsonString } from "../../check/format.ts";
import { answerOf } from "../../internal/arguments.ts";
import { isThenable } from "../../internal/keys.ts";
import { type GuardLike, testOf } from "../../internal/standard_schema.ts";
import { kindOf, lineAndColumn } from "../../internal/words.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import { type Details, fail, failGuard } from "../_failure/fail.ts";
import { bytesIn, decode } from "../_json/decode.ts";
import { findMistake, type Mistake } from "../_json/scan.ts";

function withoutByteOrderMark(text: string): string {
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** The subject by its size, and its mistake by cause and place. No part of the text is quoted. */
function detailsOf(subject: unknown, text: string, mistake: Mistake | undefined): Details {
  const count = bytesIn(subject)?.length;
  const size = count === undefined ? kindOf(subject) : `${count} byte${count === 1 ? "" : "s"}`;
  // An engine may refuse good JSON, if it parses by recursion and runs out of stack.
  if (!mistake) return { received: `${size} with more than this engine can parse` };
  return { received: `${size}${mistake.cause} at ${lineAndColumn(text.slice(0, mistake.index))}` };
}

/**
 * Parses JSON, and returns the value if it passes the guard. It takes a string, or bytes in UTF-8 or
 * UTF-16. Anything but JSON fails as an assertion does, so a route falls back, and the message gives
 * the cause, the line and the column of the mistake. A byte order mark at the start is ignored.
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
  let source: string;
  if (typeof text === "string") {
    source = withoutByteOrderMark(text);
  } else {
    if (isThenable(text)) {
      throw new TypeError("Expected JSON text or bytes, got a promise. Put await before it");
    }
    const bytes = bytesIn(text);
    if (!bytes) fail(json, text, isJsonString, message);
    const decoded = decode(bytes);
    source = decoded.text;
    if (decoded.invalid) {
      fail(json, text, isJsonString, message, detailsOf(text, source, decoded.invalid));
    }
  }
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch {
    // The engine's error quotes the text, so it is not kept as the `cause`.
    fail(json, text, isJsonString, message, detailsOf(text, source, findMistake(source)));
  }
  if (!answerOf(test(value))) failGuard(json, value, guard, message);
  return value as never;
}
