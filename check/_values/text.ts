import { fold } from "./fold.ts";
import { walkable } from "./holes.ts";

/** Text in a form that is the same whatever its case and its Unicode composition. */
export function caseless(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toUpperCase();
  return text
    // Normalising a run of marks takes quadratic time, so one longer than any script's is split.
    .replace(/\p{M}{1,256}/gu, (marks) => marks.length < 256 ? marks : `${marks}\u034f`)
    .normalize()
    // Lower and then upper case, so that ẞ, ß and SS are equal. The dotless ı is not raised, since
    // it would then equal i.
    .toLowerCase()
    .replace(/[^\u0131]+/g, (run) => run.toUpperCase())
    .normalize();
}

function isJoinedByDefault(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(Symbol.toPrimitive in value) &&
    (["valueOf", "toString", "join"] as const).every((key) => value[key] === Array.prototype[key]);
}

/**
 * A lower bound on the commas in `String(array)`; 0 for any other value. `==` turns an array into
 * text, which takes minutes for a huge sparse one. This count can rule out a match without that.
 */
export function commasIn(value: unknown): number {
  return !isJoinedByDefault(value)
    ? 0
    : fold(value, function* (list): Generator<object, number, number> {
      let commas = Math.max((list as unknown[]).length - 1, 0);
      for (const item of walkable(list as unknown[])) {
        if (isJoinedByDefault(item)) commas += yield item;
      }
      return commas;
    }, 0);
}

// A code point takes one or two UTF-16 units, so a string's length usually settles a limit alone.

/** How many code points the text has. A lone surrogate counts as one. */
export function countCodePoints(text: string): number {
  let count = text.length;
  // Engines answer this at once for text that they store in one byte a character.
  if (!/[\ud800-\udbff]/.test(text)) return count;
  for (let index = 0; index < text.length - 1; index++) {
    if (text.codePointAt(index)! > 0xffff) count--;
  }
  return count;
}

/** Whether the text has at least this many code points. */
export function isLongEnough(text: string, limit: number): boolean {
  return text.length >= 2 * limit - 1 || (text.length >= limit && countCodePoints(text) >= limit);
}

/** Whether the text has at most this many code points. */
export function isShortEnough(text: string, limit: number): boolean {
  return text.length <= limit || (text.length <= 2 * limit && countCodePoints(text) <= limit);
}
