// The messages of the equality assertions. Unlike the others, they show the content of the subject.

import { contentOf, isSameClass } from "../../check/_equality/content.ts";
import type { Place } from "../../check/_equality/walk.ts";
import { describeSize } from "../../check/_values/containers.ts";
import { readingOf } from "../../check/_values/reading.ts";
import { isPlainObject } from "../../check/kind.ts";
import { builtInName, isOrdinary, timeOf } from "../../internal/built_ins.ts";
import { has, isEnumerable, keysOf, own } from "../../internal/keys.ts";
import { describe, escaped, lineAndColumn, oneLine, show, testMode } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { type Caller, fail } from "./fail.ts";

function isObjectLike(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Whether equality looks inside the value. A function, a promise or a WeakMap equals only itself. */
function hasContent(value: unknown): boolean {
  if (!isObjectLike(value)) return false;
  if (Array.isArray(value) || contentOf(value) !== undefined) return true;
  return ["keys", "items"].includes(readingOf(value));
}

function isDateLike(value: unknown): boolean {
  return isObjectLike(value) && builtInName(value) === "Date";
}

/** A date as ISO text, and any other value as `show` gives it. */
export function showDate(value: unknown): string {
  const time = isDateLike(value) ? timeOf(value) : undefined;
  if (time === undefined) return show(value);
  return Number.isNaN(time) ? "an invalid date" : new Date(time).toISOString();
}

function showContent(value: unknown): string {
  if (!isObjectLike(value) || isDateLike(value)) return showDate(value);
  const content = contentOf(value);
  if (content !== undefined && typeof content !== "object") {
    return testMode.preview ? describe(value) : `${describe(value)} of ${show(content)}`;
  }
  return isOrdinary(value) ? describe(value) : describeSize(value);
}

/** What an object holds under a key of its own. A getter is not called. */
function showEntry(parent: object, key: PropertyKey): string {
  return own(Object.getOwnPropertyDescriptor(parent, key), "get")
    ? "a getter"
    : showContent(own(parent, key));
}

/** Whether two texts that differ at their start would look the same there. */
function looksAlike(a: string, b: string): boolean {
  const firstLetter = (text: string): string =>
    /^.\p{M}*/su.exec(text.normalize("NFKC"))?.[0] ?? "";
  const [first, second] = [firstLetter(a), firstLetter(b)].sort() as [string, string];
  // Some Cyrillic and Greek letters look like Latin ones, and typographic dashes and quotes like
  // ASCII.
  return first === second ||
    /^[a-z][\p{sc=Cyrl}\p{sc=Grek}]$|^-\p{Pd}$|^-\u2212$|^['"][\p{Pi}\p{Pf}]$/iu.test(
      first + second,
    );
}

/** Two strings, from shortly before their first difference. In a long text, also where that is. */
function contrastTexts(a: string, b: string): [received: string, expectation: string] {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  // The difference may be in an accent, or in the second half of a character.
  const isInside = (text: string): boolean => /^[\p{M}\p{Cs}]/u.test(text.slice(at, at + 2));
  for (let steps = 0; steps < 8 && at > 0 && (isInside(a) || isInside(b)); steps++) at--;

  const before = a.slice(0, at);
  const rests = [a, b].map((text) => text.slice(at, at + 60)) as [string, string];
  const isAlike = looksAlike(...rests);
  const isFarIn = oneLine(JSON.stringify(before.slice(0, 40)), 999).length > 32;
  const lead = isFarIn ? `…${[...before.slice(-12)].slice(-6).join("")}` : before;
  const [received, expectation] = rests.map((rest) => {
    const shown = JSON.stringify(rest).slice(1);
    const spelled = shown.replace(/^.\p{M}*/u, (letter) => letter.replace(/[^ -~]/g, escaped));
    return oneLine(JSON.stringify(lead).slice(0, -1) + (isAlike ? spelled : shown), 60);
  }) as [string, string];

  if (!isFarIn && !before.includes("\n")) return [received, expectation];
  return [`${received} at ${lineAndColumn(before)}`, expectation];
}

/**
 * Describes two different values so that the descriptions differ too. They were compared by their
 * content, or else by identity.
 */
function contrast(
  a: unknown,
  b: unknown,
  byContent: boolean,
): [received: string, expectation: string] {
  if (typeof a === "string" && typeof b === "string") return contrastTexts(a, b);
  const received = showContent(a);
  const expectation = showContent(b);
  // Only `===` and `==` tell NaN from NaN.
  if (Number.isNaN(a) && Number.isNaN(b)) return ["NaN, which never equals itself", expectation];
  if (received !== expectation || Object.is(a, b)) return [received, expectation];
  const [textA, textB] = [a, b].map((side) => contentOf(Object(side)));
  if (typeof textA === "string" && typeof textB === "string" && textA !== textB) {
    return contrastTexts(textA, textB);
  }
  const isOtherClass = isObjectLike(a) && isObjectLike(b) && !isSameClass(a, b) &&
    !(isPlainObject(a) && isPlainObject(b));
  if (isOtherClass) return ["one of another class", expectation];
  return [
    byContent && hasContent(a) ? "one with other content" : "another one, not the same one",
    expectation,
  ];
}

/** A key that one of two objects has and the other lacks, and the words for each side. */
function unsharedKey(place: Place): [PropertyKey, string, string] | undefined {
  const { a, b } = place;
  const partial = own(place, "partial");
  if (!isOrdinary(b) || !(partial ? Object(a) === a : isOrdinary(a))) return undefined;
  const missing = keysOf(b).find((key) => !(partial ? has(a, key) : isEnumerable(a!, key)));
  if (missing !== undefined) return [missing, "no such key", showEntry(b, missing)];
  const extra = partial ? undefined : keysOf(a!).find((key) => !isEnumerable(b, key));
  return extra === undefined ? undefined : [extra, showEntry(a!, extra), "nothing"];
}

/**
 * Fails an equality assertion, with the path of the difference and the two values there. `compared`
 * is the part of `actual` that the assertion looked at.
 */
export function failUnequal(
  caller: Caller,
  actual: unknown,
  expected: unknown,
  message: Message | undefined,
  place?: Place,
  compared: unknown = actual,
): never {
  const path: PropertyKey[] = [];
  for (let link = place; link; link = link.parent) if (link.key !== undefined) path.push(link.key);
  path.reverse();
  let words: [string, string];
  try {
    const odd = place && unsharedKey(place);
    if (odd) path.push(odd[0]);
    words = odd
      ? [odd[1], odd[2]]
      : place
      ? contrast(place.a, place.b, true)
      : contrast(actual, expected, false);
  } catch {
    // Inspecting a revoked proxy throws.
    words = [describe(actual), describe(expected)];
  }
  fail(caller, actual, words[1], message, {
    received: words[0],
    path,
    ending: testMode.diff?.(compared, expected, caller) ?? "",
    hidden: { expected },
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
    hidden: { expected },
  });
}
