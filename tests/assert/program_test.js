import { assertEquals } from "@std/assert";
import { assert } from "@surefoot/guards";
import { failure } from "../support/failure.js";

Deno.test("fail and never always fail", () => {
  assertEquals(
    failure(() => assert.fail()).message,
    "Expected this line not to be reached, got here",
  );
  assertEquals(failure(() => assert.fail("Stop")).message, "Stop");
  assertEquals(failure(() => assert.never(3)).message, "Expected one of the handled cases, got 3");
});

Deno.test("tsType does nothing at run time", () => {
  assertEquals(Object.values(assert.tsType(1)).map((claim) => claim()), Array(4).fill(undefined));
});
