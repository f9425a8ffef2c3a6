import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import * as root from "@surefoot/guards";
import * as flat from "@surefoot/guards/compat/assertroute";

const { v } = flat;

Deno.test("assertroute: AssertError keeps its info, and is the core's class", () => {
  assertStrictEquals(v.AssertError, root.AssertError);
  const info = { id: 7, path: "/users" };
  const error = new v.AssertError("No", info);
  assertEquals([error.name, error.message, error.path], ["AssertError", "No", []]);
  assertStrictEquals(error.info, info);
  assertEquals(
    root.route("caught", () => {
      throw error;
    }),
    "caught",
  );
  assertThrows(() => root.assert.fail(), v.AssertError);
  class Mine extends v.AssertError {}
  assertEquals([new Mine(), error].map((one) => one instanceof Mine), [true, false]);
  assertEquals(new Error() instanceof v.AssertError, false);
});

Deno.test("assertroute: AssertError takes the core's details too, and hides the subject", () => {
  const details = { expectation: "a pin", actual: "hunter2", path: ["pin"], cause: 1 };
  const error = new v.AssertError("No", details);
  for (const [key, value] of Object.entries(details)) assertEquals(error[key], value);
  expect(JSON.stringify(error)).not.toContain("hunter2");
});
