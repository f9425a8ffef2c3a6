import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { answer, coded, testTable } from "./ways.js";

const { enumValue, integer, literal, number, object, string, union } = shape;
const { isEmail, isString } = check;

const Level = { Low: 0, High: 1, 0: "Low", 1: "High" };

testTable([
  ["string", string(), ["", "a"], [1, "isString"], [Object("a"), "isString"]],
  ["string: limits left undefined", string({ minLength: undefined, format: undefined }), [""]],
  [
    "string: lengths count code points",
    string({ minLength: 2, maxLength: 3 }),
    ["ab", "abc", "😀😀", "😀😀😀", "a😀", "e\u0301", "\ud83d\ud83d", "\ude00\ud83d"],
    ["a", "minLength 2"],
    ["😀", "minLength 2"],
    ["abcd", "maxLength 3"],
    ["😀😀ab", "maxLength 3"],
    ["😀😀😀😀", "maxLength 3"],
    [["a", "b"], "isString"],
  ],
  ["string: no characters", string({ maxLength: 0 }), [""], ["a", "maxLength 0"]],
  ["string: a pattern is searched for", string({ pattern: /b/i }), ["aBc"], ["a", "pattern b"]],
  ["string: a global pattern", string({ pattern: /a/g }), ["a", "a", "ba"], ["b", "pattern a"]],
  ["string: a sticky pattern", string({ pattern: /a/y }), ["a", "a"], ["ba", "pattern a"]],
  [
    "string: lengths, then the pattern, then the format",
    string({ minLength: 2, maxLength: 8, pattern: /^a/, format: isEmail }),
    ["a@b.cd"],
    ["b", "minLength 2"],
    ["bbbbbbbbb", "maxLength 8"],
    ["bb", "pattern ^a"],
    ["ab", "isEmail"],
  ],
  ["string: a format of one's own", string({ format: (s) => s.trim() }), ["a"], [" ", "custom"], [
    null,
    "isString",
  ]],
  ["string: a foreign format", string({ format: z.email() }), ["a@b.cd"], ["a", "foreign"]],
  ["string: a shape as the format", string({ format: string({ maxLength: 1 }) }), ["a"], [
    "ab",
    "maxLength 1",
  ]],
  [
    "number",
    number(),
    [0, -0, 0.5, Number.MAX_VALUE, -Number.MAX_VALUE],
    ...[NaN, Infinity, -Infinity, "1", 1n, null].map((value) => [value, "isFinite"]),
  ],
  ["number: infinite limits", number({ min: -Infinity, max: Infinity }), [1], [1 / 0, "isFinite"]],
  ["number: min and max", number({ min: -1, max: 1 }), [-1, 1], [-1.5, "min -1"], [2, "max 1"]],
  ["number: one value", number({ min: -0, max: 0 }), [0, -0], [-5e-324, "min 0"]],
  [
    "number: above and below",
    number({ above: 0, below: 1 }),
    [5e-324, 0.999],
    [0, "above 0"],
    [-0, "above 0"],
    [1, "below 1"],
  ],
  [
    "integer",
    integer(),
    [0, -3, 2 ** 53],
    ...[0.5, NaN, Infinity, "1", 1n].map((value) => [value, "isInteger"]),
  ],
  [
    "integer: one issue, for the first limit",
    integer({ min: 2, max: 9, multipleOf: 2 }),
    [2, 8],
    [0.5, "isInteger"],
    [1, "min 2"],
    [11, "max 9"],
    [3, "multipleOf 2"],
  ],
  ["integer: a fractional step", integer({ multipleOf: 1.5 }), [3], [1.5, "isInteger"], [
    2,
    "multipleOf 1.5",
  ]],
  ["enumValue of text", enumValue({ Small: "s", Large: "l", Big: "l" }), ["s", "l"], [
    "Small",
    "literal s l",
  ]],
  ["enumValue of numbers", enumValue(Level), [0, 1], ["Low", "literal 0 1"], ["0", "literal 0 1"]],
  [
    "enumValue as a tag",
    union(object({ t: enumValue(Level), a: isString }), object({ t: literal(2), b: isString })),
    [{ t: 1, a: "" }, { t: 2, b: "" }],
    [{ t: 0, b: "" }, "a missingKey"],
    [{ t: 3 }, "t literal 0 1 2"],
  ],
]);

Deno.test("a 50 MB string over its limit is not counted, searched or given to the format", () => {
  const huge = "a".repeat(50_000_000);
  let reads = 0;
  const isShort = string({ maxLength: 40, pattern: /^a+$/, format: () => ++reads });
  const isLong = string({ minLength: 40, maxLength: 60_000_000 });
  const spied = [
    [String.prototype, "codePointAt"],
    [String.prototype, "charCodeAt"],
    [String.prototype, Symbol.iterator],
    [RegExp.prototype, "exec"],
  ].map(([owner, key]) => [owner, key, owner[key]]);
  for (const [owner, key, method] of spied) {
    owner[key] = function (...args) {
      if ([this, args[0]].some((text) => text?.length === huge.length)) reads++;
      return method.apply(this, args);
    };
  }
  try {
    assertEquals([coded(huge, isShort), coded(huge, isLong), reads], ["maxLength 40", "", 0]);
    assert(answer(string({ pattern: /a/ }), huge) && reads > 0, "The reads are not counted");
  } finally {
    for (const [owner, key, method] of spied) owner[key] = method;
  }
});

Deno.test("a pattern's lastIndex is neither read nor changed", () => {
  const pattern = Object.assign(/a/g, { lastIndex: 5 });
  assertEquals([answer(string({ pattern }), "a"), pattern.lastIndex], [true, 5]);
});
