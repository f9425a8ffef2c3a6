// Reads a JSON file as editors and shells save it. For a broken file, it says what is wrong and
// where, which JSON.parse does only for some mistakes.

import { asserted } from "@surefoot/guards";

/** The value in a UTF-8 or UTF-16 file, with or without a byte-order mark. */
export function readJson(file: string): unknown {
  const text = decode(Deno.readFileSync(file));
  if (!text.trim()) throw new Error("The file is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(describeMistake(text, asserted.isError(error).message));
  }
}

/** Windows PowerShell writes UTF-16. JSON starts with ASCII, so a zero byte also reveals it. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  // The decoder drops a byte-order mark, and puts U+FFFD in place of bytes that it cannot read.
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const where = place(text, text.indexOf("\uFFFD"));
    throw new Error(`Invalid ${encoding.toUpperCase()} at ${where}. Save the file as UTF-8`);
  }
  return text;
}

function place(text: string, index: number): string {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${asserted(lines.at(-1)).length + 1}`;
}

/** Whether the text is JSON, or could become JSON if more were added. It reads V8's messages. */
function isStartOfJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const { message } = asserted.isError(error);
    return message === "Unexpected end of JSON input" ||
      message.includes(`JSON at position ${text.length} `);
  }
}

/** The index of the first character that cannot be JSON, found by binary search. */
function indexOfMistake(text: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isStartOfJson(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function describeMistake(text: string, parserMessage: string): string {
  const index = indexOfMistake(text);
  const before = text.slice(0, index).trimEnd();
  const rest = text.slice(index);
  if (!rest.trim() && isStartOfJson(before)) {
    return `The JSON is cut short at ${place(text, before.length)}`;
  }
  if (before.endsWith(",") && /^[\]}]/.test(rest)) {
    return `Trailing comma at ${place(text, before.length - 1)}`;
  }
  return `${causeOf(rest, parserMessage)} at ${place(text, index)}`;
}

/** Names the mistake that `rest` starts with. */
function causeOf(rest: string, parserMessage: string): string {
  if (/^\/[/*]/.test(rest)) return "JSON allows no comments, but one starts";
  if (/^['‘’“”]/.test(rest)) return `Expected a straight double quote, got ${rest[0]}`;
  if (rest.startsWith("<<<<<<<")) return "Unresolved merge conflict";
  if (/^[\r\n]/.test(rest) && parserMessage.includes("in string")) return "Missing closing quote";
  // A character that cannot be seen, such as a no-break space, is given by its number.
  const code = asserted(rest.codePointAt(0));
  if (/^[\p{C}\p{Z}]/u.test(rest)) {
    return `Unexpected character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  return parserMessage.match(/^([^"]+?)(?: in JSON)? at position \d/)?.[1] ??
    `Unexpected "${String.fromCodePoint(code)}"`;
}
