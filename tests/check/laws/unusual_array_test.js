// An array that is vast, or has no methods, gets the answers that an ordinary one would.

import { assertEquals } from "@std/assert";
import { asserted, check } from "@surefoot/guards";
import { failure } from "../../support/failure.js";

Deno.test("an array without its methods is still an array", () => {
  for (
    const items of [
      Object.setPrototypeOf([1, 2], null),
      Object.assign([1, 2], { includes: 0, keys: 0 }),
    ]
  ) {
    assertEquals([check.hasValue(items, 2), check.isSorted(items), check.isUnique(items)], [
      true,
      true,
      true,
    ]);
    assertEquals([check.hasSome(items, check.isString), check.jsonEquals(items, [1, 2])], [
      false,
      true,
    ]);
    assertEquals(failure(() => asserted.isArrayOf(items, check.isString)).path, [0]);
  }
});

Deno.test("a vast array gives the answers that walking it would", () => {
  const dense = Array(2 ** 22).fill(1);
  assertEquals([check.isArrayOf(dense, check.isNumber), check.hasValue(dense, undefined)], [
    true,
    false,
  ]);
  delete dense[9];
  assertEquals([check.isArrayOf(dense, check.isNumber), check.hasValue(dense, undefined)], [
    false,
    true,
  ]);

  const sparse = Object.assign(Array(2 ** 32 - 1), { 4e9: 1, 1.5: 2, "-1": 2, "04": 2 });
  assertEquals([1, 2].map((value) => check.hasValue(sparse, value)), [true, false]);
  assertEquals(check.isUnique(Array(2 ** 32 - 1)), false);
  assertEquals(check.deepEquals(sparse, Array(2 ** 32 - 1)), false);
  assertEquals(check.deepEquals(Array(2 ** 32 - 1), sparse), false);
});
