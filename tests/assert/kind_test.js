import { assertEquals } from "@std/assert";
import { assert, asserted, check } from "@surefoot/guards";
import { failure } from "../support/failure.js";

Deno.test("the bare calls test truthiness, and asserted tests for a value", () => {
  assertEquals([check(1), check(0)], [true, false]);
  assertEquals(failure(() => assert(0)).message, "Expected a truthy value, got 0");
  assertEquals([asserted(0), asserted("")], [0, ""]);
  assertEquals(failure(() => asserted(null)).message, "Expected a defined value, got null");
});
