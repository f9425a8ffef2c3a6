import { assertEquals } from "@std/assert";
import { asserted, shape } from "@surefoot/guards";
import fc from "fast-check";
import { findMistake } from "../../../assert/_json/scan.ts";
import { failure } from "../../support/failure.js";
import { holds } from "../../support/property.js";

/** The message, from the cause on. */
const refusalOf = (text) =>
  failure(() => asserted.json(text, shape.unknown)).message
    .replace(`Expected JSON text, got a string of length ${text.length}`, "").replace(/^,? /, "");

const MISTAKES = [
  ["", "with nothing but empty text", 1, 1],
  ["\ufeff \r\n", "with nothing but empty text", 1, 1],
  ['{\n  "a": [1,', "with the text cut short", 2, 11],
  ['{"a": "b,]', "with the text cut short", 1, 11],
  ["[tru\n", "with the text cut short", 1, 5],
  ['{\n  "a": 1,\n}', "with a trailing comma", 2, 9],
  ["[1, 2, ]", "with a trailing comma", 1, 6],
  ['{\n  // why\n  "a": 1\n}', "with a comment", 2, 3],
  ["[1 /* one */]", "with a comment", 1, 4],
  ["# Settings\n{}", "with a comment", 1, 1],
  ['{"colour": #fff}', "where JSON needs a value", 1, 12],
  ["{'a': 1}", "with a single quote", 1, 2],
  ['{"a": “b”}', "with a curly quote", 1, 7],
  ["{a: 1}", "with a key without quotes", 1, 2],
  ['{"a": 1, été: 2}', "with a key without quotes", 1, 10],
  ['{\n  "a": "b\r\n}', "with a line break in a string", 2, 10],
  ["[NaN]", "with NaN or Infinity", 1, 2],
  ["[-Infinity]", "with NaN or Infinity", 1, 3],
  ['{"a":\u00a01}', "with a character that cannot be seen", 1, 6],
  ["[1]\0", "with a character that cannot be seen", 1, 4],
  ['"a\tb"', "with a character that cannot be seen", 1, 3],
  ["{\n<<<<<<< HEAD\n}", "with a merge conflict", 2, 1],
  ["[007]", "with a digit after a leading zero", 1, 3],
  ['{"a": MIT}', "where JSON needs a value", 1, 7],
  ["[1,,2]", "where JSON needs a value", 1, 4],
  ["[none]", "where JSON needs a value, such as null or a string", 1, 3],
  ['{"a": 1\n "b": 2}', "where JSON needs a comma or }", 2, 2],
  ["[1}", "where JSON needs a comma or ]", 1, 3],
  ['{"a" = 1}', "where JSON needs a colon", 1, 6],
  ["{,}", "where JSON needs a key", 1, 2],
  ["[1.]", "where JSON needs a digit", 1, 4],
  ['"C:\\dir"', "where JSON needs an escape, such as \\\\", 1, 5],
  ['"C:\\users"', "where JSON needs a hexadecimal digit after \\u", 1, 6],
  ["{}\n{}", "where JSON needs the text to end", 2, 1],
  ['[\r\r\n\n"😀"?', "where JSON needs a comma or ]", 4, 4],
];

for (const [text, cause, line, column] of MISTAKES) {
  Deno.test(`${JSON.stringify(text)} is refused ${cause}`, () => {
    assertEquals(refusalOf(text), `${cause} at line ${line}, column ${column}`);
  });
}

Deno.test("a million open brackets, or a long string, overflow nothing", () => {
  assertEquals(refusalOf("[".repeat(1e6)), "with the text cut short at line 1, column 1000001");
  assertEquals(
    refusalOf(`"${"\\n".repeat(5e6)}\\x"`),
    "where JSON needs an escape, such as \\\\ at line 1, column 10000003",
  );
});

const PIECES = [
  ..."[]{}:,\"\\/ \n\r\t0123-+.eEutrfalsn'x\0\u00a0😀",
  "true",
  "null",
  "\\u00e9",
  "",
];
const piece = fc.constantFrom(...PIECES);

const valid = fc.tuple(fc.jsonValue({ maxDepth: 3 }), fc.nat(2))
  .map(([value, indent]) => JSON.stringify(value, null, indent));

const edited = fc.tuple(valid, fc.nat(), fc.nat(2), piece).map(([text, place, cut, added]) => {
  const at = place % (text.length + 1);
  return text.slice(0, at) + added + text.slice(at + cut);
});

const anyText = fc.oneof(valid, edited, edited, fc.array(piece).map((pieces) => pieces.join("")));

Deno.test("a mistake is found exactly when JSON.parse throws, and where V8 says", () => {
  let compared = 0;
  holds(10_000, anyText, (text) => {
    const mistake = findMistake(text);
    try {
      JSON.parse(text);
    } catch ({ message }) {
      const [, position] = / JSON at position (\d+)( \(line \d+ column \d+\))?$/.exec(message) ??
        [];
      // V8 points at the bracket after a trailing comma. The comma is what has to be taken out.
      const lead = mistake.cause.includes("trailing")
        ? /^,\s*/.exec(text.slice(mistake.index))[0]
        : "";
      if (position) assertEquals(mistake.index + lead.length, Number(position));
      compared += position ? 1 : 0;
      return;
    }
    assertEquals(mistake, undefined);
  });
  assertEquals(compared > 1000, true);
});
