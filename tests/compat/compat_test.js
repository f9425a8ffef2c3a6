import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import * as root from "@surefoot/guards";
import * as flat from "@surefoot/guards/compat/assertroute";
import * as utils from "@surefoot/guards/compat/ts-utils";
import * as types from "@surefoot/guards/types";
import { assertroute, tsUtils } from "../support/compat.js";
import { failure, SENTENCE } from "../support/failure.js";
import { needs } from "../support/permissions.js";

const { v } = flat;
const VARIADIC = /Includes(Any|All)|HasKeys/;
const ROUTING =
  "fn fnAsync route assertRoute routeAsync async assertRouteAsync routeWith isValid confirmOne";
const KEYED = "assertedExactObjKeyOf assertedKeyOf assertedExactObjProperty assertedProperty";

function testAssertion(name, run, passing, failing) {
  for (const value of passing) {
    assertStrictEquals(run(value), /^(expect|asserted)/.test(name) ? value : undefined);
  }
  for (const value of failing) {
    const { message, stack } = failure(() => run(value));
    expect(message).toMatch(SENTENCE);
    // At most one frame of ours lies above the caller's.
    expect(stack.split("\n").slice(1, 3).join()).toContain("compat_test.js");
    root.route(null, () => expect(failure(() => run(value)).stack).toContain("without a stack"));
    if (VARIADIC.test(name)) continue;
    assertEquals(failure(() => run(value, "Mine")).message, "Mine");
    assertThrows(() => run(value, () => new RangeError("Mine")), RangeError, "Mine");
  }
}

for (
  const [entry, rows, file, others] of [
    [v, assertroute, "assertroute", `${ROUTING} AssertError`],
    [utils, tsUtils, "ts_utils", `${KEYED} arrayIncludes objectKeys objectGet`],
  ]
) {
  for (const [names, args, passing, failing] of rows) {
    for (const name of names.split(" ")) {
      Deno.test(`${file}: ${name}`, () => {
        const run = (value, ...message) => entry[name](value, ...args, ...message);
        expect(String(entry[name])).toMatch(/^function \w+\(/);
        if (/^(assert|expect)/.test(name)) return testAssertion(name, run, passing, failing);
        for (const value of passing) assertStrictEquals(run(value), true);
        for (const value of failing) assertStrictEquals(run(value), false);
      });
    }
  }

  Deno.test(`${file}: every name has a test, a type test and a Core hover`, needs("read"), () => {
    const own = Object.keys(entry).filter((name) => !Object.hasOwn(types, name));
    const tested = new Set([...rows.map(([names]) => names), others].join(" ").split(" "));
    assertEquals(own, [...tested].sort());
    const typed = Deno.readTextFileSync(new URL(`../types/${file}.ts`, import.meta.url));
    assertEquals(own.filter((name) => !new RegExp(`\\b[uv]\\.${name}[(<]`).test(typed)), []);

    const folder = new URL(`../../compat/${file}/`, import.meta.url);
    const source = [...Deno.readDirSync(folder)]
      .map(({ name }) => Deno.readTextFileSync(new URL(name, folder))).join("");
    const hinted = source.matchAll(
      /Core:(?:(?!\*\/)[^])+\*\/\nexport (?:function|const|class) (\w+)/g,
    );
    const names = new Set([...hinted].map(([, name]) => name));
    const isCores = (name) => Object.values(root).includes(entry[name]);
    assertEquals(own.filter((name) => !isCores(name) && !names.has(entry[name].name)), []);
  });
}

Deno.test("assertroute: v holds every named export", () => {
  assertEquals({ ...v, v }, { ...flat });
});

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

Deno.test("assertroute: the assertions of a kind store their info", () => {
  const info = { id: 7 };
  const kinds =
    "String Number Boolean Array Object PlainObject Date Function PromiseLike NonNull Present";
  for (const kind of kinds.split(" ")) {
    assertStrictEquals(failure(() => v[`assert${kind}`](null, "No", info)).info, info);
  }
  assertStrictEquals(failure(() => v.assertDefined(undefined, "No", info)).info, info);
  assertStrictEquals(failure(() => v.assertInstanceOf(1, Date, "No", info)).info, info);
  assertStrictEquals(failure(() => ["secret"].forEach(v.assertNumber)).info, undefined);
});

Deno.test("assertroute: assert stores its info, under a route too", () => {
  const info = { id: 7 };
  assertStrictEquals(failure(() => v.assert(false, "No", info)).info, info);
  assertStrictEquals(failure(() => v.assert(false)).info, undefined);
  v.route(null, () => assertStrictEquals(failure(() => v.assert(0, "No", info)).info, info));
});

Deno.test("assertroute: the error names the place", () => {
  for (
    const [run, message] of [
      [() => v.assertArrayItemIsString([0, 7], 1), "a string at [1], got 7"],
      [
        () => v.assertObjectArrayEveryHasKeys([{ a: 1 }, {}], "a"),
        "a value at [1].a, got no such key",
      ],
      [() => v.assertSubset({ a: [1], z: 1 }, { a: [2] }), "2 at a[0], got 1"],
      [
        () => v.assertMatchesSchema({ a: "pin" }, { a: "number" }),
        "a finite number at a, got a string of length 3",
      ],
      [
        () => v.assertInstanceOfAny(1, [Map, Set]),
        "an instance of Map or an instance of Set, got 1",
      ],
    ]
  ) assertEquals(failure(run).message, `Expected ${message}`);
});

Deno.test("assertroute: a programmer's mistake is a TypeError", () => {
  assertThrows(() => v.assertMatchesSchema(null, { a: "toString" }), TypeError, '"number"');
  assertThrows(() => v.assertInstanceOfAny({}, Date), TypeError, "an array of classes");
  assertThrows(() => v.isValid(undefined), TypeError, "an assertion");
  assertThrows(() => v.isValid(async () => {})(1), TypeError, "synchronous");
  assertThrows(() => v.route(0, undefined), TypeError, "needs a function");
});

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

Deno.test("ts-utils: keys, lists and the other names", () => {
  const ports = { http: 80, none: undefined };
  for (const name of KEYED.split(" ")) {
    const isKey = name.endsWith("KeyOf");
    assertEquals(
      [utils[name](ports, "http"), utils[name](ports, "none")],
      isKey ? ["http", "none"] : [80, undefined],
    );
    for (const key of ["ftp", "toString", null]) failure(() => utils[name](ports, key));
    assertEquals(failure(() => utils[name](ports, "ftp", "Mine")).message, "Mine");
  }
  assertEquals([utils.arrayIncludes(["a"], "a"), utils.arrayIncludes(["ab"], "a")], [true, false]);
  assertStrictEquals(utils.objectKeys, types.exactObjKeys);
  assertStrictEquals(utils.objectGet, types.exactObjGet);
  for (const name of Object.keys(types)) assertStrictEquals(utils[name], types[name]);
});
