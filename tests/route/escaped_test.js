// An error without a stack can leave its route by a side door, and must then be of use.

import { assertEquals, assertRejects } from "@std/assert";
import { expect } from "@std/expect";
import { assert, AssertError, check, route } from "@surefoot/guards";
import { inspect } from "node:util";
import { failure } from "../support/failure.js";

const MESSAGE = "Expected a number at [1], got a string of length 7";
const failing = () => assert.isArrayOf([1, "hunter2"], check.isNumber);

const DOORS = {
  "a listener"() {
    const target = new EventTarget();
    let heard;
    target.addEventListener("failed", (event) => heard = event.detail);
    route(0, () => target.dispatchEvent(new CustomEvent("failed", { detail: failure(failing) })));
    return heard;
  },
  "a kept promise"() {
    let kept;
    route.passes(() => void (kept = new Promise(failing)));
    return assertRejects(() => kept, AssertError);
  },
  "a cause"() {
    return route.fn(null, () => new Error("Import failed", { cause: failure(failing) }))().cause;
  },
};

for (const [door, escape] of Object.entries(DOORS)) {
  Deno.test(`an error that leaves by ${door} prints with its message, not its subject`, async () => {
    const error = await escape();
    const wrapped = new Error("Outer", { cause: error });
    const texts = [error, wrapped, [error]].flatMap((it) => [inspect(it), Deno.inspect(it)]);
    for (const text of [...texts, `${error}`, error.stack]) {
      expect(text).toContain(MESSAGE);
      expect(text).not.toContain("hunter2");
    }
    expect(error.stack).toContain("route");
    expect(JSON.stringify(error)).not.toContain("hunter2");
  });

  Deno.test(`an error that leaves by ${door} clones with its message`, async () => {
    const error = await escape();
    const copies = [structuredClone(error), structuredClone(new Error("", { cause: error })).cause];
    assertEquals(copies.map(({ message }) => message), [MESSAGE, MESSAGE]);
    expect(inspect(copies)).not.toContain("hunter2");
  });
}

Deno.test("the fields of such an error can be written, and the subject stays hidden", () => {
  for (const key of ["message", "stack", "name", "code", "path", "expectation", "actual"]) {
    const error = DOORS["a listener"]();
    error[key] = "new";
    assertEquals([error[key], Object.keys(error).includes("actual")], ["new", false], key);
  }
});

// Its `actual` is an accessor, since a hidden property would double the cost of a failing route.
Deno.test("the fields of such an error but `actual` can be deleted", () => {
  const error = route(null, () => failure(() => assert.deepEquals([1], [2])));
  for (const key of ["path", "expectation", "expected"]) {
    delete error[key];
    assertEquals(error[key], undefined, key);
  }
});

Deno.test("such an error keeps its fields when another route hands it out", () => {
  const kept = route(null, () => failure(() => assert.deepEquals({ n: 1 }, { n: 2 })));
  const { error } = route.result(() => {
    throw kept;
  });
  assertEquals(
    [error.message, error.path, error.actual, error.expected],
    ["Expected 2 at n, got 1", ["n"], { n: 1 }, { n: 2 }],
  );
  assertEquals(Object.keys(error).sort(), ["code", "expectation", "name", "path"]);
  expect(error.stack).toContain("escaped_test.js");
});
