import { assertEquals } from "@std/assert";
import * as flat from "@surefoot/guards/compat/assertroute";
import { failure } from "../../../support/failure.js";

const { v } = flat;

Deno.test("assertroute: the error names the place", () => {
  for (
    const [run, message] of [
      [() => v.assertArrayItemIsString([0, 7], 1), "a string at [1], got 7"],
      [
        () => v.assertObjectArrayEveryHasKeys([{ a: 1 }, {}], "a"),
        "a value at [1].a, got no such key",
      ],
      [() => v.assertSubset({ a: [1], z: 1 }, { a: [2] }), "2 at a[0], got 1"],
      [
        () => v.assertMatchesSchema({ a: "pin" }, { a: "number" }),
        "a finite number at a, got a string of length 3",
      ],
      [
        () => v.assertInstanceOfAny(1, [Map, Set]),
        "an instance of Map or an instance of Set, got 1",
      ],
    ]
  ) assertEquals(failure(run).message, `Expected ${message}`);
});
