// The words of the equality assertions, which alone show content.

import { builtInName, isOrdinary, timeOf } from "../../internal/built_ins.ts";
import { contentOf, isSameClass } from "../../check/_equality/content.ts";
import type { Place } from "../../check/_equality/walk.ts";
import { isEnumerable, symbolsOf } from "../../check/_values/keys.ts";
import { describe, own, quote, show } from "../../internal/words.ts";
import { isPlainObject } from "../../check/kind.ts";
import { has } from "../../internal/keys.ts";
import type { Message } from "../../types/vocabulary.ts";
import { type Caller, fail } from "./fail.ts";
import { measured } from "./measured.ts";

function isDateLike(value: unknown): boolean {
  return typeof value === "object" && value !== null && builtInName(value) === "Date";
}

/** A value with its content, where that fits in a few words. */
export function reveal(value: unknown): string {
  const time = isDateLike(value) ? timeOf(value) : undefined;
  if (time === undefined) return show(value);
  return Number.isNaN(time) ? "an invalid date" : new Date(time).toISOString();
}

function inFull(value: unknown): string {
  if (typeof value !== "object" || !value || isDateLike(value)) return reveal(value);
  const content = contentOf(value);
  if (content !== undefined && typeof content !== "object") {
    return `${describe(value)} of ${show(content)}`;
  }
  return isOrdinary(value) ? describe(value) : measured(value).received;
}

/** Both sides in words that differ, as the sides do. */
function contrast(a: unknown, b: unknown): [received: string, expectation: string] {
  if (typeof a === "string" && typeof b === "string") {
    let start = 0;
    while (start < a.length && a[start] === b[start]) start++;
    const from = (text: string): string => quote(start > 30 ? `…${text.slice(start - 10)}` : text);
    return [from(a), from(b)];
  }
  const received = inFull(a);
  const expectation = inFull(b);
  if (received !== expectation || Object.is(a, b)) return [received, expectation];
  const isOtherClass = isOrdinary(a) && isOrdinary(b) && !isSameClass(a, b) &&
    !(isPlainObject(a) && isPlainObject(b));
  return [isOtherClass ? "an object of another class" : "a different one", expectation];
}

/** A key that one of two objects has and the other lacks, and the words for each side. */
function unshared(place: Place): [PropertyKey, string, string] | undefined {
  const { a, b } = place;
  const partial = own(place, "partial");
  if (!isOrdinary(b) || !(partial ? Object(a) === a : isOrdinary(a))) return undefined;
  const keysOf = (side: object): PropertyKey[] => [...Object.keys(side), ...symbolsOf(side)];
  const missing = keysOf(b).find((key) => !(partial ? has(a, key) : isEnumerable(a!, key)));
  if (missing !== undefined) return [missing, "no such key", inFull(own(b, missing))];
  const extra = partial ? undefined : keysOf(a!).find((key) => !isEnumerable(b, key));
  return extra === undefined ? undefined : [extra, inFull(own(a, extra)), "no such key"];
}

/** Fails an equality assertion, with the path of the difference and the two values there. */
export function failUnequal(
  caller: Caller,
  actual: unknown,
  expected: unknown,
  message: Message | undefined,
  place?: Place,
): never {
  const path: PropertyKey[] = [];
  for (let link = place; link; link = link.parent) if (link.key !== undefined) path.push(link.key);
  path.reverse();
  let words: [string, string];
  try {
    const odd = place && unshared(place);
    if (odd) path.push(odd[0]);
    words = odd
      ? [odd[1], odd[2]]
      : place
      ? contrast(place.a, place.b)
      : contrast(actual, expected);
  } catch {
    // A revoked proxy tells nothing.
    words = [describe(actual), describe(expected)];
  }
  fail(caller, actual, words[1], message, {
    received: words[0],
    path,
    extra: { expected: { value: expected } },
  });
}

/** Fails an assertion that two values differ. */
export function failEqual(
  caller: Caller,
  actual: unknown,
  expected: unknown,
  message: Message | undefined,
): never {
  const isLeaf = Object(expected) !== expected;
  fail(caller, actual, isLeaf ? `anything but ${show(expected)}` : "a different value", message, {
    received: isLeaf ? show(actual) : "an equal one",
    extra: { expected: { value: expected } },
  });
}
