import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { accepts, refuses } from "../support/cases.js";
import { Point } from "../support/samples.js";

Deno.test("every label of an address's domain has at most 63 characters", () => {
  const withLabel = (length) => [`a@${"b".repeat(length)}.c`, `a@b.${"c".repeat(length)}`];
  accepts(check.isEmail, withLabel(63));
  refuses(check.isEmail, withLabel(64));
});

Deno.test("isJsonString takes what JSON.parse does", () => {
  accepts(check.isJsonString, ["null", ' {"a":[1e3]} ', '"a"']);
  refuses(check.isJsonString, ["", "{a:1}", "NaN", "[1,]", "\uFEFF1", ["1"]]);
});

Deno.test("isJsonValue refuses whatever JSON would change or drop", () => {
  const shared = { a: 1 };
  accepts(check.isJsonValue, [[shared, { shared }], { toJSON: 1 }, [[], {}, null]]);
  refuses(check.isJsonValue, [
    [NaN],
    { a: [undefined] },
    { a: new Point() },
    { [Symbol()]: 1 },
    "a".match(/a/),
    Object.assign(Array(1), { a: 1 }),
    new (class extends Array {})(),
    Object.defineProperty({}, "toJSON", { value: () => 1 }),
  ]);
});

// The check changes its method once a value is deep. Its answers must not change.
Deno.test("isJsonValue on a deep value", () => {
  const deep = (leaf) => Array(100).fill().reduce((inner) => ({ inner }), leaf);
  const answers = [[1, null], NaN, new Date(0)].map((leaf) => check.isJsonValue(deep(leaf)));
  assertEquals(answers, [true, false, false]);
});
