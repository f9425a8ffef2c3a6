import { assertEquals, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, AssertError, check, route, shape } from "@surefoot/guards";
import { inspect } from "node:util";
import { failure } from "../support/failure.js";

const SECRET = "hunter2";
const logged = (error) => inspect(error) + Deno.inspect(error) + JSON.stringify({ ...error });
const foreign = {
  "~standard": { version: 1, vendor: "x", validate: (text) => ({ issues: [{ message: text }] }) },
};

Deno.test("an AssertError has its fields, and keeps the subject from loggers", () => {
  const error = failure(() => assert.isAbove("hunter2", 5));
  expect(error).toBeInstanceOf(Error);
  assertEquals(JSON.parse(JSON.stringify(error)), {
    name: "AssertError",
    code: "ASSERT_FAILED",
    expectation: "a number above 5",
    path: [],
  });
  assertEquals([error.actual, "expected" in error], ["hunter2", false]);
  expect(inspect(error) + Deno.inspect(error)).not.toContain("hunter2");
  expect(error.stack).toMatch(/^AssertError: Expected a number above 5/);
});

Deno.test("an equality assertion keeps the other value, out of sight", () => {
  const other = { a: 2 };
  const error = failure(() => assert.deepEquals({ a: 1 }, other));
  assertStrictEquals(error.expected, other);
  expect(Object.keys(error)).not.toContain("expected");
});

Deno.test("instanceof goes by the brand, and a subclass by its prototype", () => {
  class Mine extends AssertError {}
  assertEquals([new Mine() instanceof AssertError, new Mine() instanceof Mine], [true, true]);
  assertEquals(new AssertError() instanceof Mine, false);
  for (const value of [null, 1, new Error(), { name: "AssertError", code: "ASSERT_FAILED" }]) {
    assertEquals(value instanceof AssertError, false);
  }
});

const ERRORS = {
  "a kind": () => failure(() => asserted.isNumber(SECRET)),
  "an equality": () => failure(() => assert.deepEquals([SECRET, 1], [SECRET, 2])),
  "an inequality": () => failure(() => assert.notDeepEquals([SECRET], [SECRET])),
  "a shape": () => failure(() => assert.is({ a: SECRET }, shape.object({ a: check.isNumber }))),
  "a foreign schema": () => failure(() => assert.is(SECRET, foreign, "Invalid")),
  "a throw": () => failure(() => assert.doesNotThrow(() => JSON.parse("{"))),
  "a route's result": () => route.result(() => assert.isNumber(SECRET)).error,
  "one of your own": () => new AssertError("Mine", { actual: SECRET, cause: 1 }),
};

// Test runners overwrite and delete the fields of an error, and loggers print what is left.
for (const [name, make] of Object.entries(ERRORS)) {
  Deno.test(`every field of the error of ${name} can be written and deleted`, () => {
    const error = make();
    const keys = Object.getOwnPropertyNames(error);
    expect(keys).toEqual(expect.arrayContaining(["message", "actual", "path", "expectation"]));
    for (const key of keys) {
      error[key] = "new";
      assertEquals(error[key], "new", key);
      delete error[key];
    }
    assertEquals(Object.getOwnPropertyNames(error), []);
  });

  Deno.test(`the error of ${name} hides its subject, also once that is overwritten`, () => {
    const error = make();
    expect(logged(error)).not.toContain(SECRET);
    for (const key of ["actual", "expected"]) if (key in error) error[key] = SECRET;
    expect(logged(error)).not.toContain(SECRET);
  });
}

Deno.test("a cause is kept, but is not enumerable", () => {
  const error = ERRORS["a throw"]();
  expect(error.cause).toBeInstanceOf(SyntaxError);
  expect(Object.keys(error)).not.toContain("cause");
});

Deno.test("an error of your own has a label only if it is given one", () => {
  assertEquals(new AssertError("Wrong signature", { label: "request" }).label, "request");
  for (
    const details of [undefined, { label: undefined }, { label: 7 }, Object.create({ label: "a" })]
  ) {
    assertEquals("label" in new AssertError("Wrong signature", details), false);
  }
});
