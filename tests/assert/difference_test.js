// The default message of an equality assertion must let a reader see what differs.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert } from "@surefoot/guards";
import { failure, SENTENCE } from "../support/failure.js";

const messageOf = (actual, expected) => failure(() => assert.deepEquals(actual, expected)).message;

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
