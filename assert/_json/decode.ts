// Turns the bytes of a JSON file or a request body into text. Windows PowerShell saves UTF-16, and
// nearly everything else UTF-8.

import { builtInName, isTypedArray, readBranded } from "../../internal/built_ins.ts";
import type { Mistake } from "./scan.ts";

declare const TextDecoder: new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

interface Encoding {
  readonly name: string;
  /** What `TextDecoder` calls it. */
  readonly label: string;
  /** The bytes of its byte order mark. */
  readonly mark: readonly number[];
  /** The bytes that stand for U+FFFD itself. */
  readonly replacement: readonly number[];
  bytesFor(codePoint: number): number;
}

const UTF_8: Encoding = {
  name: "UTF-8",
  label: "utf-8",
  mark: [0xef, 0xbb, 0xbf],
  replacement: [0xef, 0xbf, 0xbd],
  bytesFor: (point) => point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4,
};

const bytesInUtf16 = (point: number): number => point < 0x10000 ? 2 : 4;

const UTF_16_LE: Encoding = {
  name: "UTF-16",
  label: "utf-16le",
  mark: [0xff, 0xfe],
  replacement: [0xfd, 0xff],
  bytesFor: bytesInUtf16,
};

const UTF_16_BE: Encoding = {
  name: "UTF-16",
  label: "utf-16be",
  mark: [0xfe, 0xff],
  replacement: [0xff, 0xfd],
  bytesFor: bytesInUtf16,
};

function startsWith(bytes: Uint8Array, offset: number, wanted: readonly number[]): boolean {
  return wanted.every((byte, at) => bytes[offset + at] === byte);
}

/** JSON starts with ASCII, so a zero byte reveals UTF-16 as surely as a byte order mark does. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, 0, UTF_16_LE.mark) || bytes[1] === 0) return UTF_16_LE;
  return startsWith(bytes, 0, UTF_16_BE.mark) || bytes[0] === 0 ? UTF_16_BE : UTF_8;
}

/** The bytes in a `Uint8Array` or an `ArrayBuffer` of any realm; `undefined` for any other value. */
export function bytesIn(value: unknown): Uint8Array | undefined {
  if (isTypedArray(value)) return value[Symbol.toStringTag] === "Uint8Array" ? value : undefined;
  if (typeof value !== "object" || !value || builtInName(value) !== "ArrayBuffer") return undefined;
  // An imitation has no length, and a buffer that was transferred refuses every view.
  const length = readBranded(value, ArrayBuffer.prototype, "byteLength");
  if (length === undefined) return undefined;
  return length ? new Uint8Array(value as ArrayBuffer) : new Uint8Array();
}

/** The text without its byte order mark, and the first place where the bytes are not valid, if any. */
export function decode(bytes: Uint8Array): { text: string; invalid: Mistake | undefined } {
  const encoding = encodingOf(bytes);
  const content = startsWith(bytes, 0, encoding.mark)
    ? bytes.subarray(encoding.mark.length)
    : bytes;
  // The first mark is gone, so the decoder must leave a second one in the text.
  const text = new TextDecoder(encoding.label, { ignoreBOM: true }).decode(content);
  return {
    text,
    invalid: text.includes("\ufffd") ? findInvalid(text, content, encoding) : undefined,
  };
}

/** The decoder writes U+FFFD for bytes that it cannot read, but the text may also really hold one. */
function findInvalid(text: string, bytes: Uint8Array, encoding: Encoding): Mistake | undefined {
  let index = 0;
  let offset = 0;
  for (const character of text) {
    if (character === "\ufffd" && !startsWith(bytes, offset, encoding.replacement)) {
      return { index, cause: ` with invalid ${encoding.name}` };
    }
    index += character.length;
    offset += encoding.bytesFor(character.codePointAt(0)!);
  }
  return undefined;
}
