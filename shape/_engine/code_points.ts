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
