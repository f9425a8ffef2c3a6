import { assertEquals } from "@std/assert";
import { asserted, shape } from "@surefoot/guards";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { failure } from "../../support/failure.js";

const read = (bytes) => asserted.json(bytes, shape.unknown);
const refusalOf = (bytes) =>
  failure(() => read(bytes)).message.replace("Expected JSON text, got ", "");

const ENCODERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16, little-endian": (text) => Buffer.from(text, "utf16le"),
  "UTF-16, big-endian": (text) => Buffer.from(text, "utf16le").swap16(),
};

for (const [name, encode] of Object.entries(ENCODERS)) {
  Deno.test(`${name} is read, with or without a byte order mark`, () => {
    for (const mark of ["", "\ufeff"]) {
      for (const value of [7, "é😀\ufffd\ufeff", { volume: [1] }]) {
        assertEquals(read(encode(mark + JSON.stringify(value))), value);
      }
      const bytes = encode(`${mark}["é😀",]`);
      assertEquals(
        refusalOf(bytes),
        `${bytes.length} bytes with a trailing comma at line 1, column 6`,
      );
    }
    assertEquals(refusalOf(encode("\ufeff\ufeff1")).includes("cannot be seen"), true);
  });

  Deno.test(`invalid ${name} is refused at its place, even after a real U+FFFD`, () => {
    const invalid = name === "UTF-8" ? Buffer.of(0xe9) : encode("\ud800");
    const bytes = Buffer.concat([encode('\ufeff[\n"é😀\ufffd'), invalid, encode('"]')]);
    assertEquals(
      refusalOf(bytes),
      `${bytes.length} bytes with invalid ${name.split(",")[0]} at line 2, column 5`,
    );
  });
}

Deno.test("bytes that end inside a character are refused", () => {
  assertEquals(
    refusalOf(Uint8Array.of(0x31, 0, 0x32)),
    "3 bytes with invalid UTF-16 at line 1, column 2",
  );
  assertEquals(refusalOf(Uint8Array.of(0xc3)), "1 byte with invalid UTF-8 at line 1, column 1");
});

Deno.test("bytes may be an ArrayBuffer, a part of one, or of another realm", () => {
  const forms = [
    Uint8Array.of(0x37).buffer,
    Uint8Array.of(0x31, 0x37, 0x31).subarray(1, 2),
    ...runInNewContext("[Uint8Array.of(0x37), Uint8Array.of(0x37).buffer]"),
  ];
  assertEquals(forms.map(read), [7, 7, 7, 7]);
});

Deno.test("a buffer that was transferred is empty", () => {
  const buffer = Uint8Array.of(0x37).buffer;
  buffer.transfer();
  assertEquals(refusalOf(buffer), "0 bytes with nothing but empty text at line 1, column 1");
});
