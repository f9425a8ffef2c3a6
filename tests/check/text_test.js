import { assertEquals, assertStrictEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { accepts, refuses } from "../support/cases.js";

Deno.test("a global or sticky pattern answers alike every time, and keeps its lastIndex", () => {
  for (const pattern of [/a/g, /a/y]) {
    pattern.lastIndex = 3;
    assertEquals([1, 2, 3].map(() => check.matches("abc", pattern)), [true, true, true]);
    assertStrictEquals(pattern.lastIndex, 3);
  }
  assertEquals([check.matches("ba", /a/y), check.matches("a", Object.freeze(/a/g))], [false, true]);
});

Deno.test("equalsIgnoringCase maps case and normalises, in no locale", () => {
  const equal = ([a, b]) => check.equalsIgnoringCase(a, b);
  accepts(equal, [["Straße", "STRASSE"], ["ẞ", "ss"], ["é", "E\u0301"], ["ΟΔΟΣ", "οδοσ"], [
    "I",
    "i",
  ]]);
  refuses(equal, [["ı", "i"], ["é", "e"], ["a", "a "], ["1", 1]]);
});

Deno.test("the edges of an array compare as includes does", () => {
  assertEquals([check.startsWith([NaN, 1], NaN), check.endsWith([1, -0], 0)], [true, true]);
  assertEquals([check.startsWith([], undefined), check.startsWith(Array(1), undefined)], [
    false,
    true,
  ]);
  assertEquals([check.endsWith("ab", "b"), check.endsWith("ab", "a"), check.startsWith("1", 1)], [
    true,
    false,
    false,
  ]);
});
