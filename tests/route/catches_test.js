import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assert, AssertError, check, route, shape } from "@surefoot/guards";

const throwing = (error) => () => {
  throw error;
};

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
    assertEquals([seen, error.stack.split("\n")[1].includes("catches_test.js")], [[], true]);
  });

  Deno.test(`${name}: catches must be a function that answers at once`, async () => {
    for (const catches of [true, null, () => Promise.resolve(false)]) {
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
    Array(6).fill(true),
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
