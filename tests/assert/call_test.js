import { assertEquals, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, check } from "@surefoot/guards";
import { throwing } from "../support/cases.js";
import { failure } from "../support/failure.js";

const boom = new TypeError("It went Boom");

Deno.test("a failure names the throw, and keeps it as the cause", () => {
  assertEquals(failure(() => assert.throws(() => {})).message, "Expected a throw, got none");
  const wrong = failure(() => assert.throws(throwing(boom), { matchConstructor: RangeError }));
  assertEquals(
    wrong.message,
    "Expected a throw of an instance of RangeError, got a throw of a TypeError",
  );
  const unwanted = failure(() => assert.doesNotThrow(throwing(boom)));
  assertEquals(unwanted.message, "Expected no throw, got a throw of a TypeError");
  for (const error of [wrong, unwanted]) {
    assertStrictEquals(error.cause, boom);
    expect(error.stack.split("\n")[1]).toContain("call_test.js");
  }
});

Deno.test("the stack of an asynchronous failure reaches the line that awaits it", async () => {
  for (
    const run of [
      () => assert.throws(Promise.resolve()),
      () => asserted.throws(() => Promise.resolve()),
      () => assert.doesNotThrow(Promise.reject()),
      () => assert.output(() => Promise.resolve(1), [], 2),
      () => asserted.eventually(() => 1, check.isString, { timeoutMs: 1 }),
    ]
  ) {
    const awaiting = async () => void await run();
    expect((await awaiting().catch((error) => error)).stack).toMatch(/async awaiting .*call_test/);
  }
});
