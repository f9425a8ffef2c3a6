// The default message of an equality assertion must let a reader see what differs.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert } from "@surefoot/guards";
import { bytes, map, set } from "../../check/equality/values.js";
import { nested } from "../../support/cases.js";
import { failure, SENTENCE } from "../../support/failure.js";
import { Point, samples } from "../../support/samples.js";

const messageOf = (actual, expected) => failure(() => assert.deepEquals(actual, expected)).message;
const messageFrom = (body) => failure(body).message;

Deno.test("where strings look alike, the characters that differ are escapes", () => {
  const cases = [
    ["10\u202f000", "10 000", "\\u202f"],
    ["ad\u200bmin", "admin", "\\u200b"],
    ["\ufeffid", "id", "\\ufeff"],
    ["co\u00adop", "coop", "\\u00ad"],
    ["Zoe\u0308", "Zo\u00eb", "e\\u0308", "\\u00eb"],
    ["\u1112\u1161\u11ab", "\ud55c", "\\u1112", "\\ud55c"],
    ["5 \u212b", "5 \u00c5", "\\u212b", "\\u00c5"],
    ["p\u0430ypal", "paypal", "\\u0430"],
    ["1\u20132", "1-2", "\\u2013"],
    ["\u22125", "-5", "\\u2212"],
    ["it\u2019s", "it's", "\\u2019"],
    ["\u2764\ufe0f", "\u2764", "\\ufe0f"],
    ["a\tb", "a b", "\\t"],
  ];
  for (const [odd, plain, ...escapes] of cases) {
    const lead = "A long sentence that goes before it. ".repeat(5);
    const pairs = [[odd, plain], [plain, odd], [[lead + odd], [lead + plain]]];
    for (const message of pairs.map((pair) => messageOf(...pair))) {
      for (const escape of escapes) expect(message).toContain(escape);
    }
  }
});

Deno.test("ordinary accents and other scripts stay readable", () => {
  const cases = [["café", "cafè"], ["Müller", "Muller"], ["東京", "京都"], ["да", "нет"], [
    "😀",
    "😁",
  ]];
  for (const [actual, expected] of cases) {
    assertEquals(messageOf(actual, expected), `Expected "${expected}", got "${actual}"`);
  }
  assertEquals(messageOf("é\u00a0à", "é à"), 'Expected "é à", got "é\\u00a0à"');
});

Deno.test("a cut leaves no quote open, and no half of an escape or character", () => {
  const QUOTED = /"(?:[^"\\]|\\["\\n]|\\u[\da-f]{4})*"/g;
  for (const unit of ["a", '"', "\\", "\n", "\u00a0", "😀"]) {
    for (let length = 0; length < 70; length++) {
      const text = "x".repeat(length) + unit.repeat(200);
      const messages = [
        messageOf(text, "b"),
        messageOf(`${text}1`, `${text}2`),
        messageOf({ [text]: { [text]: { [text]: 1 } } }, { [text]: { [text]: { [text]: 2 } } }),
        failure(() => assert.isIn(1, Array(8).fill(text))).message,
        failure(() => assert.hasKey({}, text)).message,
      ];
      for (const message of messages) {
        expect(message).toMatch(SENTENCE);
        expect(message.replace(QUOTED, "")).not.toMatch(/["\\]/);
        if (unit === "😀") expect(message).not.toContain("\\ud");
      }
    }
  }
});

Deno.test("a difference in a long text has its line and column, counted from 1", () => {
  const cases = [
    ["one\ntwo\nthr", "line 3, column 4"],
    ["one\r\ntwo\r\n", "line 3, column 1"],
    ["word ".repeat(100), "line 1, column 501"],
    [`${"row\n".repeat(999)}ab`, "line 1000, column 3"],
  ];
  for (const [lead, place] of cases) {
    expect(messageOf(`${lead}X end`, `${lead}Y end`)).toContain(`X end" at ${place}`);
    expect(messageOf({ text: lead }, { text: `${lead}more` })).toMatch(new RegExp(`${place}$`));
  }
  assertEquals(messageOf("cat", "car"), 'Expected "car", got "cat"');
});

Deno.test("the path to a difference does not go round a cycle", () => {
  const family = (age) => {
    const parent = { children: [] };
    parent.children.push({ parent, age: 1 }, { parent, age });
    return parent;
  };
  assertEquals(messageOf(family(2), family(3)), "Expected 3 at children[1].age, got 2");
});

Deno.test("jsonEquals calls an item null where its JSON is null", () => {
  for (const item of [null, undefined, NaN]) {
    assertEquals(
      failure(() => assert.jsonEquals([1], [item])).message,
      "Expected null at [0], got 1",
    );
    assertEquals(
      failure(() => assert.jsonEquals([item], [1])).message,
      "Expected 1 at [0], got null",
    );
  }
});

Deno.test("the error gives the first difference and its path", () => {
  const cases = [
    [{ a: [1, { b: "x" }], c: 1 }, { a: [1, { b: "y" }], c: 2 }, '"y" at a[1].b, got "x"'],
    [{ a: 1 }, { a: 1, b: 2 }, "2 at b, got no such key"],
    [{ a: 1, b: 2 }, { a: 1 }, "nothing at b, got 2"],
    [[[1]], [[1, 2]], "an array of length 2 at [0], got an array of length 1"],
    [
      map(["k", new Date(0)]),
      map(["k", new Date(1)]),
      "1970-01-01T00:00:00.001Z at k, got 1970-01-01T00:00:00.000Z",
    ],
    [{ s: set([1], 2) }, { s: set([3], 2) }, "a Set of size 2 at s, got one with other content"],
    [bytes(1, 2), bytes(1, 3), "3 at [1], got 2"],
    [/a/, /b/, 'a RegExp of "/b/", got a RegExp of "/a/"'],
    [new Error("a"), new Error("b"), '"b" at message, got "a"'],
    [new Point(), { x: 1 }, "an object, got one of another class"],
    [
      `${"x".repeat(99)}a`,
      `${"x".repeat(99)}b`,
      '"…xxxxxxb", got "…xxxxxxa" at line 1, column 100',
    ],
  ];
  for (const [a, b, words] of cases) {
    assertEquals(failure(() => assert.deepEquals(a, b)).message, `Expected ${words}`);
  }
  const deep = (leaf) => [nested(200, (a) => ({ a }), leaf), leaf];
  assertEquals(failure(() => assert.deepEquals(deep(1), deep(2))).path, [
    0,
    ...Array(200).fill("a"),
  ]);
});

Deno.test("where two values look alike, the message says how they differ", () => {
  class Rows extends Array {}
  assertEquals([
    messageFrom(() => assert.deepEquals(Rows.of(1), [1])),
    messageFrom(() => assert.strictEquals([1], [1])),
    messageFrom(() => assert.deepEquals(new Set([1]), new Set([2]))),
    messageFrom(() => assert.deepEquals({ nmae: 1 }, {})),
    messageFrom(() => assert.instanceOf(samples.farMap, Map)),
    messageFrom(() => assert.isBefore(new Date(NaN), new Date(0))),
  ], [
    "Expected an array of length 1, got one of another class",
    "Expected an array of length 1, got another one, not the same one",
    "Expected a Set of size 1, got one with other content",
    "Expected nothing at nmae, got 1",
    "Expected an instance of Map, got a Map from another realm",
    "Expected a date before 1970-01-01T00:00:00.000Z, got an invalid date",
  ]);
});
