// What the shared table cannot show of the checks on kinds, numbers and text.

import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, HttpStatusCategory } from "@surefoot/guards";
import { accepts, refuses } from "../support/cases.js";
import { failure } from "../support/failure.js";
import { forwarding } from "../support/samples.js";

Deno.test("the bare calls test truthiness, and asserted tests for a value", () => {
  assertEquals([check(1), check(0)], [true, false]);
  assertEquals(failure(() => assert(0)).message, "Expected a truthy value, got 0");
  assertEquals([asserted(0), asserted("")], [0, ""]);
  assertEquals(failure(() => asserted(null)).message, "Expected a defined value, got null");
});

Deno.test("fail and never always fail", () => {
  assertEquals(
    failure(() => assert.fail()).message,
    "Expected this line not to be reached, got here",
  );
  assertEquals(failure(() => assert.fail("Stop")).message, "Stop");
  assertEquals(failure(() => assert.never(3)).message, "Expected one of the handled cases, got 3");
});

Deno.test("isPlainObject refuses what only shares the prototype", () => {
  const args = (function () {
    return arguments;
  })();
  refuses(check.isPlainObject, [
    args,
    JSON,
    Object.create(Object.create(null)),
    Object.create({ constructor: Object }),
  ]);
});

Deno.test("subclasses and working proxies are their built-in kind", () => {
  accepts(check.isMap, [new (class extends Map {})()]);
  accepts(check.isSet, [new (class extends Set {})(), forwarding(new Set())]);
  accepts(check.isRegExp, [forwarding(/x/)]);
  accepts(check.isPromise, [(class extends Promise {}).resolve(), forwarding(Promise.resolve())]);
  accepts(check.isError, [new (class extends Error {})(), new Proxy(new Error(), {})]);
  refuses(check.isMap, [new Proxy(new Map(), {}), { get() {}, has() {} }]);
  refuses(check.isSet, [new WeakSet(), new Proxy(new Set(), {})]);
  refuses(check.isDate, [{ getTime: () => 0 }, new Proxy(new Date(), {})]);
  refuses(check.isPromise, [{ then: Promise.prototype.then }]);
});

Deno.test("isPromise does not start a lazy thenable", () => {
  let starts = 0;
  refuses(check.isPromise, [{ then: () => starts++, constructor: Promise }]);
  assertEquals(starts, 0);
});

Deno.test("each HTTP category is its hundred", () => {
  assertEquals([99, 100, 599, 600, 200.5].filter(check.isHttpStatus), [100, 599]);
  Object.entries(HttpStatusCategory).forEach(([name, category], index) => {
    assertEquals(category, name[0].toLowerCase() + name.slice(1));
    const first = 100 * (index + 1);
    const near = [first - 1, first, first + 0.5, first + 99, first + 100];
    assertEquals(near.filter((n) => check.isHttpStatusCategory(n, category)), [first, first + 99]);
  });
});

Deno.test("a global or sticky pattern answers alike every time, and keeps its lastIndex", () => {
  for (const pattern of [/a/g, /a/y]) {
    pattern.lastIndex = 3;
    assertEquals([1, 2, 3].map(() => check.matches("abc", pattern)), [true, true, true]);
    assertStrictEquals(pattern.lastIndex, 3);
  }
  assertEquals([check.matches("ba", /a/y), check.matches("a", Object.freeze(/a/g))], [false, true]);
});

Deno.test("equalsIgnoringCase maps case and normalises, in no locale", () => {
  const equal = ([a, b]) => check.equalsIgnoringCase(a, b);
  accepts(equal, [["Straße", "STRASSE"], ["ẞ", "ss"], ["é", "E\u0301"], ["ΟΔΟΣ", "οδοσ"], [
    "I",
    "i",
  ]]);
  refuses(equal, [["ı", "i"], ["é", "e"], ["a", "a "], ["1", 1]]);
});

Deno.test("the edges of an array compare as includes does", () => {
  assertEquals([check.startsWith([NaN, 1], NaN), check.endsWith([1, -0], 0)], [true, true]);
  assertEquals([check.startsWith([], undefined), check.startsWith(Array(1), undefined)], [
    false,
    true,
  ]);
  assertEquals([check.endsWith("ab", "b"), check.endsWith("ab", "a"), check.startsWith("1", 1)], [
    true,
    false,
    false,
  ]);
});

Deno.test("a programmer's mistake is a TypeError that names it", () => {
  const mistakes = [
    [() => check.instanceOf({}, undefined), "a class"],
    [() => check.matches("a", "a"), "a RegExp"],
    [() => check.isHttpStatusCategory(200, "ok"), "HttpStatusCategory"],
    [() => check.hasKeys({}, "ab"), "an array of keys"],
    [() => check.hasValues([], "ab"), "an array of values"],
    [() => check.hasPath({}, 1), "a path"],
    [() => check.isEnumValue(1, undefined), "an enum"],
    [() => check.hasSome([], undefined), "a function"],
    [() => check.isSorted([], "asc"), "a function"],
    [() => check.is(1, undefined), "a guard function or a Standard Schema"],
    [() => check.isArrayOf([], {}), "a guard function or a Standard Schema"],
    [() => check.is(1, () => Promise.reject(new Error())), "synchronous"],
    [() => assert.isArrayOf([1], () => Promise.resolve(true)), "synchronous"],
    [() => check.isError(new Error(), TypeError), "matchConstructor"],
    [() => assert.throws(() => {}, /boom/), "matchMessage"],
    [() => check.throws(() => {}, { message: "boom" }), "matchMessage"],
    [() => check.output(() => 1, 1, 1), "an array of arguments"],
    [() => check.output(null, () => 1, [], 1), "a function"],
    [() => check.output(async () => {}, () => 1, [], 1), "synchronous"],
  ];
  for (const [mistake, words] of mistakes) assertThrows(mistake, TypeError, words);
});
