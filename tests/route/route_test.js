import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, AssertError, check, route } from "@surefoot/guards";
import { failure } from "../support/failure.js";
import { needs } from "../support/permissions.js";

const failing = () => assert.isString(1);
const failingLater = async () => assert.isString(await 1);
const failingAtOnce = async () => await assert.isString(1);
const foreign = new RangeError("Not ours");
const crashing = () => {
  throw foreign;
};

function expectFull(error) {
  expect(error instanceof AssertError && Error.isError(error)).toBe(true);
  expect(error.stack).toMatch(/\n\s+at /);
  assertEquals([error.message, error.actual], ["Expected a string, got 1", 1]);
}

/** The error that an assertion throws just now. */
function thrownNow() {
  try {
    failing();
  } catch (error) {
    return error;
  }
}

Deno.test("each form gives the value, or its answer to a failure", async () => {
  assertEquals([route(0, () => 1), route(0, failing)], [1, 0]);
  assertEquals([route.fn(0, (n) => n)(1), route.fn(0, failing)()], [1, 0]);
  assertEquals([route.with(0)((n) => n)(1), route.with(0)(failing)()], [1, 0]);
  assertEquals([route.passes(() => false), route.passes(failing)], [true, false]);
  assertEquals(route.result(() => 1), { ok: true, value: 1 });
  assertEquals(route.result(failing).ok, false);
  assertEquals(route.all(failing, () => 1, () => assert.isNull(2)).map((error) => error.actual), [
    1,
    2,
  ]);
  assertEquals(route.all(), []);
  assertEquals(route.recover((error, n) => [error.actual, n], (_) => failing())(5), [1, 5]);
  for (
    const promise of [
      route.async(0, failing),
      route.fnAsync(0, failing)(),
      route.async(1, () => 0),
    ]
  ) {
    expect(promise).toBeInstanceOf(Promise);
    assertEquals(await promise, 0);
  }
});

Deno.test("each form waits for a body that returns a promise", async () => {
  const thenable = () => ({ then: (...handlers) => failingLater().then(...handlers) });
  for (const body of [failingLater, failingAtOnce, thenable]) {
    assertEquals(await Promise.all([route(0, body), route.fn(0, body)(), route.async(0, body)]), [
      0,
      0,
      0,
    ]);
    assertEquals([await route.passes(body), (await route.result(body)).ok], [false, false]);
    assertEquals(await route.recover((error) => error.actual, body)(), 1);
    assertEquals((await route.all(body, () => 1, failing)).length, 2);
  }
  const passing = () => Promise.resolve(1);
  assertEquals([await route(0, passing), await route.passes(passing), await route.all(passing)], [
    1,
    true,
    [],
  ]);
  assertEquals(await route.result(passing), { ok: true, value: 1 });
});

Deno.test("a wrapper keeps its parameters and this, and does not run early", async () => {
  let calls = 0;
  function add(a, b) {
    calls++;
    return this.base + a + b;
  }
  const wrappers = [
    route.fn(0, add),
    route.fnAsync(0, add),
    route.with(0)(add),
    route.recover(() => 0, add),
  ];
  assertEquals(calls, 0);
  for (const wrapper of wrappers) {
    assertEquals([await wrapper.call({ base: 1 }, 2, 3), wrapper.length], [6, 2]);
  }
});

Deno.test("any other error goes through untouched", async () => {
  const forms = [
    (body) => route(0, body),
    (body) => route.fn(0, body)(),
    (body) => route.recover(() => 0, body)(),
    route.result,
    route.passes,
    (body) => route.all(failingLater, body),
  ];
  for (const form of forms) {
    assertStrictEquals(assertThrows(() => form(crashing)), foreign);
    assertStrictEquals(assertThrows(() => form(() => assert.isString(1, foreign))), foreign);
    assertStrictEquals(await assertRejects(() => form(() => Promise.reject(foreign))), foreign);
  }
  assertStrictEquals(await assertRejects(() => route.async(0, crashing)), foreign);
});

Deno.test("catchNonAssertErrors falls back, and hands onError the cause", async () => {
  const errors = [];
  const options = { catchNonAssertErrors: true, onError: (error) => errors.push(error) };
  assertEquals([
    route(0, crashing, options),
    await route(0, () => Promise.reject(foreign), options),
  ], [0, 0]);
  assertEquals(errors.map((error) => error instanceof AssertError && error.cause), [
    foreign,
    foreign,
  ]);
  assertEquals(route(0, crashing, { catchNonAssertErrors: true }), 0);
});

Deno.test("a body that needs arguments, or is none, is a TypeError", () => {
  for (
    const form of [
      (body) => route(0, body),
      (body) => route.async(0, body),
      route.result,
      route.passes,
      route.all,
    ]
  ) {
    assertThrows(() => form((n) => n), TypeError, "route.fn");
    assertThrows(() => form(route.fn(0, (n) => n)), TypeError, "route.fn");
    assertThrows(() => form(1), TypeError, "needs a function");
  }
  assertThrows(() => route.recover(0, failing), TypeError, "needs a function");
});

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

Deno.test("an error in a handler goes to the route outside", () => {
  assertEquals(route("outer", () => route("inner", failing, { onError: failing })), "outer");
  expectFull(failure(route.recover(failing, failing)));
});

Deno.test("two copies of the package share errors and shapes", needs("read", "write"), async () => {
  const folder = await Deno.makeTempDir();
  try {
    const { cpSync } = await import("node:fs");
    for (const part of ["mod.ts", "internal", "types", "check", "assert", "shape", "route"]) {
      cpSync(new URL(`../../${part}`, import.meta.url), `${folder}/${part}`, { recursive: true });
    }
    const other = await import(`file://${folder}/mod.ts`);
    expect(other.AssertError).not.toBe(AssertError);
    assertEquals([route(0, () => other.assert.isString(1)), other.route(0, failing)], [0, 0]);
    expectFull(route(0, () => other.route.result(failing)).error);
    expectFull(other.route(0, () => route.result(() => other.assert.isString(1))).error);
    const isPost = other.shape.object({ id: check.isUuid });
    assertEquals(
      failure(() => assert.is({ id: 1 }, isPost)).message,
      "Expected a UUID at id, got 1",
    );
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
});

Deno.test("the cheap mode comes back after an assertion that keeps an error", () => {
  const error = route(0, () => {
    assert.throws(failing);
    return thrownNow();
  });
  expect(error.stack).toContain("without a stack");
});

Deno.test("route.all leaves no rejection unhandled when a later body crashes", async () => {
  assertThrows(() => route.all(() => Promise.reject(new Error("Unheard")), crashing));
  // An unhandled rejection would end the test run during this pause.
  await new Promise((resolve) => setTimeout(resolve));
});
