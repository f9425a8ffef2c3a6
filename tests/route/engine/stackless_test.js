import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, AssertError, check, route } from "@surefoot/guards";
import { inspect } from "node:util";
import { failure } from "../../support/failure.js";
import { crashing, expectFull, failing, failingAtOnce, failingLater } from "../bodies.js";

/** The error that an assertion throws just now. */
function thrownNow() {
  try {
    failing();
  } catch (error) {
    return error;
  }
}

const MESSAGE = "Expected a number at [1], got a string of length 7";
const failingInList = () => assert.isArrayOf([1, "hunter2"], check.isNumber);

Deno.test("a discarding route throws a cheap error that still reads as one", () => {
  const error = route(0, thrownNow);
  assertEquals([error instanceof AssertError, error instanceof Error, check.isError(error)], [
    true,
    true,
    true,
  ]);
  assertEquals(Error.isError(error), false);
  assertEquals([error.message, error.actual, error.code, error.path], [
    "Expected a string, got 1",
    1,
    "ASSERT_FAILED",
    [],
  ]);
  expect(error.stack).toContain("onError");
  error.message = "Changed";
  assertEquals(String(error), "AssertError: Changed");
});

Deno.test("every error that is handed out has a stack, also inside a discarding route", async () => {
  const handing = [
    (body) => new Promise((onError) => route(0, body, { onError })),
    (body) => route.recover((error) => error, body)(),
    async (body) => (await route.result(body)).error,
    async (body) => (await route.all(body))[0],
  ];
  const cheap = route(0, thrownNow);
  for (const take of handing) {
    for (const body of [failing, failingAtOnce, failingLater, () => Promise.reject(cheap)]) {
      expectFull(await take(body));
      expectFull(await route(0, () => take(body)));
    }
  }
  expectFull(route(0, () => asserted.throws(failing)));
});

Deno.test("the cheap mode ends on every exit, and never spans an await", async () => {
  route(0, failing);
  expectFull(thrownNow());
  assertThrows(() => route(0, crashing));
  expectFull(thrownNow());
  const pending = route(0, async () => {
    await 1;
    return thrownNow();
  });
  expectFull(thrownNow());
  expectFull(await pending);
  expectFull(route.result(() => (route(0, failing), thrownNow())).value);
  assertEquals(Error.isError(route(0, () => (route.result(failing), thrownNow()))), false);
});

Deno.test("the cheap mode comes back after an assertion that keeps an error", () => {
  const error = route(0, () => {
    assert.throws(failing);
    return thrownNow();
  });
  expect(error.stack).toContain("without a stack");
});

// An error without a stack can leave its route by a side door, and must then be of use.
const DOORS = {
  "a listener"() {
    const target = new EventTarget();
    let heard;
    target.addEventListener("failed", (event) => heard = event.detail);
    route(
      0,
      () => target.dispatchEvent(new CustomEvent("failed", { detail: failure(failingInList) })),
    );
    return heard;
  },
  "a kept promise"() {
    let kept;
    route.passes(() => void (kept = new Promise(failingInList)));
    return assertRejects(() => kept, AssertError);
  },
  "a cause"() {
    return route.fn(null, () => new Error("Import failed", { cause: failure(failingInList) }))()
      .cause;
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
  expect(error.stack).toContain("stackless_test.js");
});

Deno.test("catches is given an error with a stack, which onError then gets too", () => {
  const stackless = route(0, () => failure(() => assert.isString(1, { label: "name" })));
  const seen = [];
  const note = (error) => seen.push(error) > 0;
  route(0, () => {
    throw stackless;
  }, { catches: note, onError: note });
  assertEquals([seen.length, seen[0] === seen[1], seen[0].label], [2, true, "name"]);
  assertEquals([stackless, seen[0]].map(({ stack }) => stack.includes("without a stack")), [
    true,
    false,
  ]);
});
