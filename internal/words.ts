// The words of messages, which assertions and shapes share. Nothing here throws, or calls a getter
// or `toString` of the value that it describes.

import { own } from "./keys.ts";

/** The hooks that `showValues` sets while it is on. */
export const testMode: {
  /** Describes a value with its content. */
  preview: ((value: unknown) => string) | undefined;
  /** Gives the lines that follow the message of an equality assertion. */
  diff: ((actual: unknown, expected: unknown, assertion: unknown) => string) | undefined;
} = { preview: undefined, diff: undefined };

/** A character as the escape that stands for it in JavaScript. */
export function escaped(character: string): string {
  return character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The text, with an escape for each character that cannot be seen. */
function visible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, escaped);
}

/** One line of at most `limit` characters, all of which can be seen. */
export function oneLine(text: string, limit: number): string {
  if (text.length <= limit && !/[^ -~]/.test(text)) return text;
  const line = visible(text.slice(0, limit + 1));
  if (line.length <= limit) return line;
  // The cut leaves no half of an escape or of a character, and no quote open.
  const kept = line.slice(0, limit - 2).replace(/\\+(u\w{0,3})?$|\p{Cs}$/u, "");
  return kept + (kept.replace(/\\.|[^"]/g, "").length % 2 ? '…"' : "…");
}

/** Text in quotes, escaped and cut. */
export function quote(text: string): string {
  return oneLine(JSON.stringify(text.slice(0, 60)), 60);
}

/** A value in words that are safe to log: a string only by its length, an object by its kind. */
export function describe(value: unknown): string {
  return testMode.preview ? testMode.preview(value) : kindOf(value);
}

/** What `describe` says unless `showValues` is on. */
export function kindOf(value: unknown): string {
  const type = typeof value;
  if (type === "string") return `a string of length ${(value as string).length}`;
  if (type === "symbol" || type === "function") return `a ${type}`;
  if (type === "bigint") return cut(`${value}n`, 60);
  if (type !== "object" || !value) return Object.is(value, -0) ? "-0" : `${value}`;
  try {
    if (Array.isArray(value)) return "an array";
    let link: unknown = value;
    while ((link = Object.getPrototypeOf(link)) && link !== Object.prototype) {
      const name = own(own(link, "constructor"), "name");
      // Only the platform's own class names: a program's may be minified, or be data.
      // A boxed string is "an object", or a message would read "Expected a string, got a String".
      if (
        typeof name === "string" && /^(?!Object|String)[A-Z]/.test(name) &&
        name in globalThis
      ) {
        return (/^([AEIO]|HTML|SVG)/.test(name) ? "an " : "a ") + name;
      }
    }
  } catch {
    // Inspecting a revoked proxy throws.
  }
  return "an object";
}

/** A value that the programmer wrote, or that an equality assertion compares: strings are shown. */
export function show(value: unknown): string {
  if (typeof value === "symbol") return oneLine(String(value), 60);
  return typeof value === "string" ? quote(value) : describe(value);
}

/** Items in one phrase, such as `1, 2 or 3`. A long list is cut. */
export function phrase<T>(items: readonly T[], word: (item: T) => string, joint: string): string {
  // A ninth item is shown too, since "1 more" would be no shorter.
  const words = Array.from(items.slice(0, 9), word);
  if (items.length > 9) words[8] = `${items.length - 8} more`;
  const last = words.pop() ?? "nothing";
  return words.length ? `${words.join(", ")} ${joint} ${last}` : last;
}

/** Text that is longer than the limit, cut to it. */
export function cut(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}

/**
 * A path to hand to the user. Once its keys pass 2,000 characters, each is cut at 64. `other` may
 * change the keys that are not strings.
 */
export function bounded(
  path: readonly PropertyKey[],
  other?: (key: PropertyKey) => PropertyKey,
): PropertyKey[] {
  // Every issue comes through here, and a loop is faster than `map`.
  const keys = [];
  let room = 2000;
  for (const key of path) {
    keys.push(
      typeof key !== "string" ? other?.(key) ?? key : (room -= key.length) < 0 ? cut(key, 64) : key,
    );
  }
  return keys;
}

/** A label, escaped and cut. */
export function showLabel(label: string): string {
  return visible(cut(label, 60));
}

/** One key of a path, as it would be written in code. */
function pathStep(key: PropertyKey, isFirst: boolean): string {
  if (typeof key !== "string") return `[${String(key)}]`;
  return /^[a-z_$][\w$]{0,40}$/i.test(key) ? (isFirst ? "" : ".") + key : `[${quote(key)}]`;
}

/** A path as it would be written in code, such as `items[0].id`. A label goes in front. */
export function showPath(path: readonly PropertyKey[], label = ""): string {
  return oneLine(
    path.slice(0, 99).reduce<string>((text, key) => text + pathStep(key, !text), showLabel(label)),
    160,
  );
}

/** A path as it appears in a message, such as ` at items[0].id`. An empty path gives `""`. */
export function placeOf(path: readonly PropertyKey[], label?: string): string {
  return path.length || label ? ` at ${showPath(path, label)}` : "";
}

/**
 * The place in a text that comes after this much of it, such as `line 2, column 5`. LF, CRLF and a
 * lone CR each end a line, and a column counts code points.
 */
export function lineAndColumn(before: string): string {
  let line = 1;
  let column = 1;
  let previous = "";
  for (const character of before) {
    if (character === "\r" || character === "\n" && previous !== "\r") line++;
    column = character === "\r" || character === "\n" ? 1 : column + 1;
    previous = character;
  }
  return `line ${line}, column ${column}`;
}

/** The one form of every default message. It is a single line of at most 500 characters. */
export function sentence(expectation: string, received: string, where = ""): string {
  return `Expected ${oneLine(expectation, 220)}${where}, got ${oneLine(received, 99)}`;
}

/** The error for a programmer's mistake. It is a `TypeError`, so no route hides it. */
export function misuse(expectation: string, value: unknown): TypeError {
  return new TypeError(sentence(expectation, describe(value)));
}

/** A pattern as it was written. */
export function showPattern(pattern: RegExp): string {
  // This may not be a RegExp: a check does not validate the pattern unless its subject is a string.
  return typeof pattern?.source === "string"
    ? `/${pattern.source}/${pattern.flags}`
    : show(pattern);
}

/** The name of a function or class, if it has one. */
export function nameOf(fn: unknown): string | undefined {
  const name = own(fn, "name");
  return typeof name === "string" && name ? oneLine(name, 60) : undefined;
}

/** What `instanceof` expects. */
export function anInstanceOf(Class: unknown): string {
  return `an instance of ${nameOf(Class) ?? "the class"}`;
}

/** The words for a value that `instanceof` has refused. Its own class may have the same name. */
export function describeNonInstance(kind: string, Class: unknown): string {
  return kind.endsWith(` ${nameOf(Class)}`) ? `${kind} from another realm` : kind;
}
