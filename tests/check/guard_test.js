import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { accepts, refuses } from "../support/cases.js";

Deno.test("isSorted takes one kind in ascending order, or a comparer", () => {
  accepts(check.isSorted, [[1, 1, 2], ["a", "b"], [new Date(1), new Date(2)], [
    -Infinity,
    Infinity,
  ]]);
  refuses(check.isSorted, [
    [1, NaN],
    [NaN],
    [1, "2"],
    [new Date(2), new Date(1)],
    [1, new Date(2)],
    [null],
    [1, 3, 2],
  ]);
  const descending = (items) => check.isSorted(items, (a, b) => b - a);
  accepts(descending, [[3, 2, 2]]);
  refuses(descending, [[2, 3], [2, NaN], [3, 2, 4]]);
});

Deno.test("isUnique compares as includes does", () => {
  accepts(check.isUnique, [[{}, {}], [1, "1"]]);
  refuses(check.isUnique, [[NaN, NaN], [0, -0]]);
});

Deno.test("a guard gets the item alone, and its answer need only be truthy", () => {
  const seen = [];
  assertEquals(check.isArrayOf(["a"], (...args) => seen.push(args)), true);
  assertEquals(seen, [["a"]]);
  assertEquals(check.isRecordOf(JSON.parse('{ "__proto__": 1 }'), check.isString), false);
});

// The check changes its method once a list is long. Its answers must not change.
Deno.test("isUnique on a long list", () => {
  const ids = Array.from({ length: 40 }, (_, id) => id);
  assertEquals([ids, [...ids, 7], [NaN, ...ids, NaN]].map(check.isUnique), [true, false, false]);
});
