import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { polluted } from "../support/cases.js";
import { answer, coded, testTable, told, watched } from "./ways.js";

const { array, integer, number, object, optional, rest, string, tuple, unknown } = shape;
const { isEmail, isInteger, isString } = check;

const count = (length) => Array.from({ length }, (_, index) => index);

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
  [
    "array: lengths",
    array(isInteger, { minLength: 2, maxLength: 3 }),
    [[1, 2], [1, 1, 1]],
    [[1], "minLength 2"],
    [["a"], "minLength 2, 0 isInteger"],
    [["a", 2, 3, 4], "maxLength 3"],
    ["ab", "isArray"],
  ],
  ["array: unique may be false", array(isInteger, { unique: false }), [[1, 1]]],
  [
    "array: unique compares as includes does",
    array(unknown, { unique: true }),
    [[], [1, "1"], [{}, {}], [null, undefined], count(40)],
    [[1, 2, 1, 2], "2 unique"],
    [[NaN, NaN], "1 unique"],
    [[0, -0], "1 unique"],
    [Array(2), "1 unique"],
    [[...count(40), NaN, NaN], "41 unique"],
  ],
  ["array: too short and with a repeat", array(unknown, { minLength: 3, unique: true }), [], [
    [1, 1],
    "minLength 3",
  ]],
  [
    "array: a key function sees only valid items",
    array(object({ id: isString }), { unique: (row) => row.id.toLowerCase() }),
    [[{ id: "a" }, { id: "b" }]],
    [[{ id: "a" }, { id: "A" }], "1 unique"],
    [[null, { id: "a" }, { id: 1 }, { id: "a" }], "0 isObject, 2.id isString, 3 unique"],
  ],
  [
    "rest",
    tuple(isString, rest(isInteger)),
    [["a"], ["a", 1, 2]],
    [[], "minLength 1"],
    [[1, 1, "b"], "0 isString, 2 isInteger"],
    [Object.assign(Array(2), ["a"]), "1 isInteger"],
    ["a", "isArray"],
  ],
  ["rest alone", tuple(rest(isString)), [[], ["a"]], [[1], "0 isString"]],
  ["tuple: its length", tuple(isString), [["a"]], [[], "minLength 1"], [["a", 1], "maxLength 1"]],
]);

Deno.test("multipleOf goes by the decimal value", () => {
  const rows = [
    [0.01, [19.99, 0.07, -0.29, 0, 1e21, 1234567890123.45], [19.999, 0.1 + 0.2, 1e-30]],
    [0.1, [0.3, 0.7, 1e300], [0.35, 0.1 + 0.2]],
    [0.25, [0.75, 3], [0.3]],
    [3, [9, -3, 3e22, 9007199254740990], [1e22, 1.5, 9007199254740991]],
    [1e-30, [3e-30, 1], [1.5e-30]],
    [1e21, [2e21, 0], [1.5e21, 1]],
    [5e-324, [5e-324, 1], []],
  ];
  for (const [multipleOf, multiples, others] of rows) {
    const guard = number({ multipleOf });
    assertEquals([...multiples, ...others].filter((value) => answer(guard, value)), multiples);
  }
  const isPrice = number({ multipleOf: 0.01 });
  assertEquals(count(20_000).filter((cents) => !isPrice(+`${cents}e-2`)), []);
  assertEquals(count(20_000).filter((cents) => isPrice(+`${cents}1e-3`)), []);
});

Deno.test("a broken limit is said in words", () => {
  const rows = [
    ["", string({ minLength: 1 }), "a string of at least 1 character, got a string of length 0"],
    ["abc", string({ maxLength: 2 }), "a string of at most 2 characters, got a string of length 3"],
    ["😀", string({ minLength: 2 }), "a string of at least 2 characters, got only 1"],
    ["b", string({ pattern: /a/i }), "a string that matches /a/i, got a string of length 1"],
    [0, integer({ min: 1 }), "an integer of at least 1, got 0"],
    [2, number({ max: 1 }), "a number of at most 1, got 2"],
    [0, number({ above: 0 }), "a number above 0, got 0"],
    [0, number({ below: 0 }), "a number below 0, got 0"],
    [1, number({ multipleOf: 2 }), "a number that is a multiple of 2, got 1"],
    [[], array(unknown, { minLength: 1 }), "an array of at least 1 item, got an array of length 0"],
    [[], tuple(unknown, rest(unknown)), "an array of length 1 or more, got an array of length 0"],
  ];
  for (const [value, guard, words] of rows) {
    assertEquals(told(value, guard), [`: Expected ${words}`]);
  }
});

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

Deno.test("an array over its limit is refused without a look at its items", () => {
  const isFew = array(unknown, { maxLength: 5, unique: true });
  for (const items of [count(6), Array(2 ** 32 - 1)]) {
    const [value, seen] = watched(items);
    assertEquals(coded(value, isFew), "maxLength 5");
    assertEquals(coded(value, tuple(unknown)), "maxLength 1");
    assertEquals(
      coded({ value }, object({ value: shape.union(isString, isFew) })),
      "value maxLength 5",
    );
    assertEquals(seen.reads, 0);
  }
});

Deno.test("a vast sparse array within its limits is not walked hole by hole", () => {
  const rows = [
    [array(optional(isString), { minLength: 1 }), ""],
    [array(optional(isString), { unique: true }), "2 unique"],
    [tuple(isString, rest(optional(isString))), ""],
    [tuple(isString, rest(shape.literal(undefined))), "4000000000 literal undefined"],
  ];
  for (const [guard, codes] of rows) {
    const [value, seen] = watched(Object.assign(Array(2 ** 32 - 1), { 0: "a", 4e9: "b" }));
    assertEquals(coded(value, guard), codes);
    assert(seen.reads < 1000, `${seen.reads} reads`);
  }
});

Deno.test("unique reads each item, and asks for each key, a fixed number of times", () => {
  let keys = 0;
  for (const unique of [true, (item) => (keys++, item)]) {
    const guard = array(isInteger, { unique });
    for (const run of [guard, shape.compile(guard), (value) => shape.issues(value, guard)]) {
      const [value, seen] = watched([...count(1000), 0]);
      keys = 0;
      run(value);
      assert(seen.reads > 1000 && seen.reads < 6000 && keys < 3000, `${seen.reads}, ${keys}`);
    }
  }
});

Deno.test("a long list of further items stops at the limit of issues", () => {
  assertEquals(shape.issues(count(500), tuple(rest(isString)), { limit: 3 }).length, 3);
});

Deno.test("a pattern's lastIndex is neither read nor changed", () => {
  const pattern = Object.assign(/a/g, { lastIndex: 5 });
  assertEquals([answer(string({ pattern }), "a"), pattern.lastIndex], [true, 5]);
});

Deno.test("a polluted Object.prototype sets no limit", () => {
  const guards = polluted(
    { maxLength: 0, min: 5, unique: true, pattern: /x/ },
    () => [string({}), integer({}), array(unknown, {})],
  );
  assertEquals(["a", 1, [1, 1]].map((value, at) => answer(guards[at], value)), [true, true, true]);
});

Deno.test("array works as a callback of map", () => {
  assertEquals([isString, isInteger].map(array).map((guard) => guard([1])), [false, true]);
});
