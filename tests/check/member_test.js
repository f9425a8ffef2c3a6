import { assertEquals, assertThrows } from "@std/assert";
import { asserted, check, route } from "@surefoot/guards";
import { accepts, polluted, refuses } from "../support/cases.js";

Deno.test("members compare as includes does", () => {
  accepts(([parent, value]) => check.hasValue(parent, value), [
    [[NaN], NaN],
    [{ a: -0 }, 0],
    [Array(1), undefined],
    ["abc", "bc"],
    [new Float64Array([NaN]), NaN],
  ]);
  refuses(([parent, value]) => check.hasValue(parent, value), [[[{}], {}], [new Map([[1, 2]]), 1], [
    "1",
    1,
  ]]);
  assertEquals([check.hasEntry({ a: NaN }, "a", NaN), check.hasEntry({}, "a", undefined)], [
    true,
    false,
  ]);
});

Deno.test("long lists of values answer as short ones do", () => {
  const many = Array.from({ length: 40 }, (_, index) => index);
  assertEquals([check.hasValues(many, many), check.hasValues(many, [...many, NaN])], [true, false]);
  assertEquals([check.hasAnyValue([39], many), check.lacksValues([40], many)], [true, true]);
  assertEquals([check.hasValues("abc", ["a", "bc"]), check.hasValues([], [])], [true, true]);
});

Deno.test("isEnumValue tells values from the names that map back", () => {
  const Mixed = {
    A: 0,
    0: "A",
    B: -1.5,
    "-1.5": "B",
    Far: Infinity,
    Infinity: "Far",
    C: "A2",
    7: "seven",
  };
  accepts((value) => check.isEnumValue(value, Mixed), [0, -1.5, Infinity, "A2", "seven"]);
  refuses((value) => check.isEnumValue(value, Mixed), ["A", "B", "Far", "C", "0", 1]);
  accepts((value) => check.isEnumValue(value, { A: 0, 0: "A", B: "A" }), ["A"]);
});

Deno.test("a number or a function is no list to look in", () => {
  for (const guard of [check.isIn, check.isNotIn]) {
    for (const list of [5, () => ["root"]]) {
      assertThrows(() => guard("root", list), TypeError, "to look in");
    }
  }
});

Deno.test("nothing is in an absent list, but no value is shown to be outside it", () => {
  for (const list of [undefined, null]) {
    assertEquals(check.isIn("root", list), false);
    assertEquals(route("guest", () => asserted.isIn("root", list)), "guest");
    assertThrows(() => check.isNotIn("root", list), TypeError, "to look in");
  }
});

Deno.test("text is no enum, whether or not it holds the value", () => {
  for (const value of ["a", "z"]) {
    assertThrows(() => check.isEnumValue(value, "abc"), TypeError, "an enum");
    assertThrows(() => check.isNotEnumValue(value, "abc"), TypeError, "an enum");
  }
});

Deno.test("an object holds NaN, as an array does", () => {
  assertEquals([{ a: NaN }, { a: 1 }].map((parent) => check.hasValue(parent, NaN)), [true, false]);
});

Deno.test("an object does not hold the values that it inherits", () => {
  assertEquals(check.hasValue(Object.create({ role: "admin" }), "admin"), false);
  assertEquals(polluted({ role: "admin" }, () => check.hasValue({ name: "Ada" }, "admin")), false);
});
