import { assertEquals, assertStrictEquals } from "@std/assert";
import * as root from "@surefoot/guards";
import { assert, AssertionError, DiffError } from "@surefoot/guards/compat/augment-vir";
import { failure } from "../../support/failure.js";

Deno.test("AssertionError is the core's class", () => {
  assertStrictEquals(AssertionError, root.AssertError);
});

Deno.test("DiffError names the difference, and stands for a failed equality", () => {
  const error = new DiffError("Base", { a: 1 }, { a: 2 }, "Mine");
  assertEquals([error.name, error.message], ["DiffError", "Mine: Base\nExpected 2 at a, got 1"]);
  assertEquals([error.actual, error.expected], [{ a: 1 }, { a: 2 }]);
  assertEquals(new DiffError("Base", 1, 1).message, "Base");
  const errors = [error, failure(() => assert.deepEquals(1, 2)), failure(() => assert.isString(1))];
  assertEquals(errors.map((one) => one instanceof DiffError), [true, true, false]);
  assertEquals(error instanceof class extends DiffError {}, false);
});
