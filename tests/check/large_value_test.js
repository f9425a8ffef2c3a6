// Some checks change their method once a value is long or deep. Their answers must not change.

import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";

Deno.test("isUnique on a long list", () => {
  const ids = Array.from({ length: 40 }, (_, id) => id);
  assertEquals([ids, [...ids, 7], [NaN, ...ids, NaN]].map(check.isUnique), [true, false, false]);
});

Deno.test("isJsonValue on a deep value", () => {
  const deep = (leaf) => Array(100).fill().reduce((inner) => ({ inner }), leaf);
  const answers = [[1, null], NaN, new Date(0)].map((leaf) => check.isJsonValue(deep(leaf)));
  assertEquals(answers, [true, false, false]);
});
