import { assertEquals } from "@std/assert";
import { asserted, exactObjGet, exactObjKeys } from "@surefoot/guards";
import { failure } from "../../support/failure.js";
import { Point } from "../../support/samples.js";

Deno.test("property returns what a key holds", () => {
  assertEquals([asserted.property({ a: undefined }, "a"), asserted.property(new Point(), "norm")], [
    undefined,
    1,
  ]);
  assertEquals(
    failure(() => asserted.property({}, "toString")).expectation,
    'a value with the key "toString"',
  );
  assertEquals([exactObjKeys({ a: 1, b: 2 }), exactObjGet({ a: 1 }, "a")], [["a", "b"], 1]);
});
