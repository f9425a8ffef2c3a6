import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import * as flat from "@surefoot/guards/compat/assertroute";

const { v } = flat;

const shout = (text) => v.expectString(text).toUpperCase();

Deno.test("assertroute: route chooses by the number of parameters, and fn never does", () => {
  const routes = [
    v.route,
    v.assertRoute,
    (fallback, f, options) => v.routeWith(fallback, options)(f),
  ];
  for (const route of routes) {
    assertEquals([route("-", () => shout("a")), route("-", () => shout(1))], ["A", "-"]);
    assertEquals(["a", 1].map(route("-", shout)), ["A", "-"]);
    assertEquals(route("-", (text = "b") => shout(text)), "B");
    const errors = [];
    route("-", () => shout(1), { onError: (error) => errors.push(error.actual) });
    route("-", shout, { onError: (error) => errors.push(error.actual) })(2);
    assertEquals(errors, [1, 2]);
  }
  assertEquals(v.fn("-", () => shout(1))(), "-");
  assertEquals(v.fn("-", () => null.x, { catchNonAssertErrors: true })(), "-");
});

Deno.test("assertroute: the asynchronous routes always give a promise", async () => {
  const options = { catchNonAssertErrors: true };
  for (const route of [v.routeAsync, v.async, v.assertRouteAsync]) {
    const results = [
      route("-", () => shout("a")),
      route("-", () => shout(1)),
      route("-", shout)(1),
    ];
    assertEquals(results.map((result) => result instanceof Promise), [true, true, true]);
    assertEquals(await Promise.all(results), ["A", "-", "-"]);
    await assertRejects(() => route("-", () => null.x), TypeError);
    assertEquals(await route("-", () => null.x, options), "-");
    assertEquals(await route("-", (text) => text.x, options)(null), "-");
  }
  assertEquals(await v.fnAsync("-", () => shout(1))().then(String), "-");
});

Deno.test("assertroute: isValid and confirmOne give booleans", () => {
  const isCount = v.isValid(v.assertNumberInteger, v.assertNumberPositive);
  assertEquals([1, 0, 1.5, "1", 2].filter(isCount), [1, 2]);
  assertStrictEquals(v.isValid(v.assertNumberBetween)(2, 1, 3), true);
  assertEquals([v.confirmOne(() => shout("a")), v.confirmOne(() => shout(1))], [true, false]);
});
