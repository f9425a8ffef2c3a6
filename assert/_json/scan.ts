// Finds the first mistake in text that `JSON.parse` has refused, by the grammar of RFC 8259. Engines
// word their errors differently, often give no place, and quote the text. The scan builds no value,
// reads each character once, and keeps the open brackets in a list, so no depth overflows the stack.

/** What is wrong with a text, and where. */
export interface Mistake {
  readonly index: number;
  /** Words to follow those for the text, such as ` with a comment`. They quote none of it. */
  readonly cause: string;
}

/** The index at which a part of the text ends, or the mistake in that part. */
type End = number | Mistake;

const SPACE = " \t\n\r";
const DIGITS = "0123456789";
const INVISIBLE = " with a character that cannot be seen";

/** Common mistakes, by the text that they start with. */
const KNOWN: readonly (readonly [RegExp, string])[] = [
  [/^(\/[/*]|#\s)/, " with a comment"],
  [/^'/, " with a single quote"],
  [/^[\u2018-\u201f]/, " with a curly quote"],
  [/^(NaN|\+?Infinity)\b/, " with NaN or Infinity"],
  [/^<{7}/, " with a merge conflict"],
  [/^(?![ \t\n\r])[\p{C}\p{Z}\p{DI}]/u, INVISIBLE],
];

function isOneOf(characters: string, text: string, index: number): boolean {
  return index < text.length && characters.includes(text[index]!);
}

/** The first index from `start` on that does not hold one of the characters. */
function skip(characters: string, text: string, start: number): number {
  let index = start;
  while (isOneOf(characters, text, index)) index++;
  return index;
}

/** The mistake with this cause, unless the text simply ends there. */
function mistakeAt(text: string, index: number, cause: string): Mistake {
  const isAtEnd = skip(SPACE, text, index) === text.length;
  return { index, cause: isAtEnd ? " with the text cut short" : cause };
}

const needing = (what: string): string => `, where JSON needs ${what}`;

/** The mistake of having something else where JSON needs this. It is named, if it is a common one. */
function unexpected(text: string, index: number, needed: string): Mistake {
  const start = text.slice(index, index + 10);
  const known = KNOWN.find(([pattern]) => pattern.test(start));
  return mistakeAt(text, index, known?.[1] ?? needing(needed));
}

function endOfString(text: string, start: number): End {
  let index: End = start + 1;
  while (typeof index === "number") {
    const character = text.charAt(index);
    if (character === '"') return index + 1;
    // The end of the text reads as "", which is below a space too.
    if (character < " ") {
      const isBreak = character === "\n" || character === "\r";
      return mistakeAt(text, index, isBreak ? " with a line break in a string" : INVISIBLE);
    }
    index = character === "\\" ? endOfEscape(text, index + 1) : index + 1;
  }
  return index;
}

/** `start` is the index after the backslash. */
function endOfEscape(text: string, start: number): End {
  if (isOneOf('"\\/bfnrt', text, start)) return start + 1;
  if (text[start] !== "u") return mistakeAt(text, start, needing("an escape, such as \\\\"));
  for (let index = start + 1; index <= start + 4; index++) {
    if (!isOneOf(`${DIGITS}abcdefABCDEF`, text, index)) {
      return mistakeAt(text, index, needing("a hexadecimal digit after \\u"));
    }
  }
  return start + 5;
}

function endOfDigits(text: string, start: number): End {
  const end = skip(DIGITS, text, start);
  return end > start ? end : unexpected(text, start, "a digit");
}

function endOfNumber(text: string, start: number): End {
  const first = text[start] === "-" ? start + 1 : start;
  if (text[first] === "0" && isOneOf(DIGITS, text, first + 1)) {
    return { index: first + 1, cause: " with a digit after a leading zero" };
  }
  let end = endOfDigits(text, first);
  if (typeof end === "number" && text[end] === ".") end = endOfDigits(text, end + 1);
  if (typeof end === "number" && isOneOf("eE", text, end)) {
    end = endOfDigits(text, isOneOf("+-", text, end + 1) ? end + 2 : end + 1);
  }
  return end;
}

/** The end of any value but an array or an object. */
function endOfScalar(text: string, start: number): End {
  if (text[start] === '"') return endOfString(text, start);
  if (isOneOf(`-${DIGITS}`, text, start)) return endOfNumber(text, start);
  const word = ["true", "false", "null"].find((one) => one[0] === text[start]);
  if (!word) return unexpected(text, start, "a value");
  if (text.startsWith(word, start)) return start + word.length;
  let index = start;
  while (text[index] === word[index - start]) index++;
  return mistakeAt(text, index, needing(`a value, such as ${word} or a string`));
}

/** The end of a key, its colon and the space after them. */
function endOfKey(text: string, start: number): End {
  if (text[start] !== '"') {
    const isName = /^[\p{L}\p{N}_$]/u.test(text.slice(start, start + 2));
    return isName
      ? { index: start, cause: " with a key without quotes" }
      : unexpected(text, start, "a key");
  }
  const end = endOfString(text, start);
  if (typeof end !== "number") return end;
  const colon = skip(SPACE, text, end);
  return text[colon] === ":" ? skip(SPACE, text, colon + 1) : unexpected(text, colon, "a colon");
}

/** The first mistake in the text; `undefined` if it is JSON. */
export function findMistake(text: string): Mistake | undefined {
  let index = skip(SPACE, text, 0);
  if (index === text.length) return { index: 0, cause: " with nothing but empty text" };
  /** The bracket that will close each array and object that is open. */
  const closers: string[] = [];

  // Each turn starts at the whole value, at an item of an array, or at a key of an object.
  while (true) {
    const start = closers.at(-1) === "}" ? endOfKey(text, index) : index;
    if (typeof start !== "number") return start;
    if (isOneOf("[{", text, start)) {
      closers.push(text[start] === "[" ? "]" : "}");
      index = skip(SPACE, text, start + 1);
      if (text[index] !== closers.at(-1)) continue;
    } else {
      const end = endOfScalar(text, start);
      if (typeof end !== "number") return end;
      index = skip(SPACE, text, end);
    }

    while (closers.length && text[index] === closers.at(-1)) {
      closers.pop();
      index = skip(SPACE, text, index + 1);
    }
    const closer = closers.at(-1);
    if (!closer) {
      return index < text.length ? unexpected(text, index, "the text to end") : undefined;
    }
    if (text[index] !== ",") return unexpected(text, index, `a comma or ${closer}`);
    const comma = index;
    index = skip(SPACE, text, comma + 1);
    if (text[index] === closer) return { index: comma, cause: " with a trailing comma" };
  }
}
