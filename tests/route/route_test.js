import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, AssertError, check, route, shape } from "@surefoot/guards";
import { throwing } from "../support/cases.js";
import { failure } from "../support/failure.js";
import { crashing, expectFull, failing, failingAtOnce, failingLater, foreign } from "./bodies.js";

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

Deno.test("an error in a handler goes to the route outside", () => {
  assertEquals(route("outer", () => route("inner", failing, { onError: failing })), "outer");
  expectFull(failure(route.recover(failing, failing)));
});

Deno.test("route.all leaves no rejection unhandled when a later body crashes", async () => {
  assertThrows(() => route.all(() => Promise.reject(new Error("Unheard")), crashing));
  // An unhandled rejection would end the test run during this pause.
  await new Promise((resolve) => setTimeout(resolve));
});

/** Every form that takes the option. Each gives "caught" for what it catches. */
const forms = {
  now: (body, options) => route("caught", body, options),
  fn: (body, options) => route.fn("caught", body, options)(),
  async: (body, options) => route.async("caught", body, options),
  fnAsync: (body, options) => route.fnAsync("caught", body, options)(),
  with: (body, options) => route.with("caught", options)(body)(),
  recover: (body, options) => route.recover(() => "caught", body, options)(),
  result: async (body, options) => (await route.result(body, options)).ok || "caught",
};

async function outcomeOf(form, body, options) {
  try {
    return await form(body, options);
  } catch (error) {
    return error;
  }
}

for (const [name, form] of Object.entries(forms)) {
  Deno.test(`${name}: catches is given exactly what was thrown, and it alone decides`, async () => {
    for (const thrown of [new AssertError("Mine"), new SyntaxError(), "text", undefined]) {
      for (const body of [throwing(thrown), () => Promise.reject(thrown)]) {
        for (const answer of [true, false]) {
          const asked = [];
          const catches = (...args) => (asked.push(args), answer);
          const outcome = await outcomeOf(form, body, { catches, catchNonAssertErrors: true });
          assertStrictEquals(outcome, answer ? "caught" : thrown);
          assertEquals(asked, [[thrown]]);
        }
      }
    }
  });

  Deno.test(`${name}: a refused error has its stack, and no listener sees it`, async () => {
    const seen = [];
    const stop = route.observe((error) => seen.push(error));
    const options = { catches: () => false, onError: (error) => seen.push(error) };
    await outcomeOf(form, () => assert.isString(1), options).finally(stop);
    const error = await outcomeOf(form, () => assert.isString(1), { catches: () => false });
    assertEquals([seen, error.stack.split("\n")[1].includes("route_test.js")], [[], true]);
  });

  Deno.test(`${name}: catches must be a function that answers at once`, async () => {
    for (const catches of [true, null, SyntaxError, () => Promise.resolve(false)]) {
      const outcome = await outcomeOf(form, () => assert.fail(), { catches });
      assertEquals(outcome instanceof TypeError, true);
    }
  });
}

Deno.test("an accepted error that is no AssertError reaches everyone as the cause of one", () => {
  const original = new SyntaxError();
  const catches = shape.instance(SyntaxError);
  const seen = [];
  const keep = (error) => seen.push(error);
  const stop = route.observe(keep);
  route(0, throwing(original), { catches, onError: keep });
  route.recover(keep, throwing(original), { catches })();
  keep(route.result(throwing(original), { catches }).error);
  stop();
  assertEquals(
    seen.map((error) => error instanceof AssertError && error.cause === original),
    // The listener hears of the error once, and each of the three routes hands it on.
    Array(4).fill(true),
  );
});

Deno.test("a check can serve as catches, and an outer route gets what an inner one refuses", () => {
  assertEquals(route(0, throwing("text"), { catches: check.isString }), 0);
  const inner = () => route("inner", () => assert.fail(), { catches: check.isString });
  assertEquals(route("outer", inner), "outer");
  assertThrows(inner, AssertError);
});

Deno.test("route.result is still a callback of map", () => {
  assertEquals([() => 1, () => assert.fail()].map(route.result).map(({ ok }) => ok), [true, false]);
});

const wrappers = {
  fn: (fn) => route.fn(0, fn),
  with: route.with(0),
  recover: (fn) => route.recover(() => 0, fn),
  fnAsync: (fn) => route.fnAsync(0, fn),
};

for (const [method, wrap] of Object.entries(wrappers)) {
  Deno.test(`a wrapper from route.${method} looks like its function`, async () => {
    const kindOf = (fn) => [fn.name, fn.length, fn[Symbol.toStringTag] === "AsyncFunction"];
    assertEquals(kindOf(wrap(function totalOf(_a, _b) {})), ["totalOf", 2, method === "fnAsync"]);
    const load = wrap(async function load(id) {
      assert.isString(await id);
      return this.prefix + id;
    });
    assertEquals(kindOf(load), ["load", 1, true]);
    assertEquals([await load.call({ prefix: "#" }, "a"), await load(1)], ["#a", 0]);
  });
}
