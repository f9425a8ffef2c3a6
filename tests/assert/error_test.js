import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, AssertError, check } from "@surefoot/guards";
import { inspect } from "node:util";
import { failure, SENTENCE } from "../support/failure.js";
import { Point } from "../support/samples.js";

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

Deno.test("a message is text, an error, or a function of either", () => {
  const mine = new RangeError();
  assertEquals(failure(() => assert.isString(1, "")).message, "");
  assertEquals(failure(() => assert.isString(1, () => "Late")).message, "Late");
  assertStrictEquals(assertThrows(() => assert.isString(1, mine)), mine);
  assertEquals(failure(() => [1].forEach(assert.isString)).message, "Expected a string, got 1");
});

Deno.test("what was received is told safely", () => {
  const cases = [
    [-0, "-0"],
    [12n, "12n"],
    [true, "true"],
    [undefined, "undefined"],
    ["secret", "a string of length 6"],
    [Symbol("secret"), "a symbol"],
    [function secret() {}, "a function"],
    [["secret"], "an array"],
    [new Map(), "a Map"],
    [new Error("secret"), "an Error"],
    [new Point(), "an object"],
    [{ constructor: { name: "Map" }, [Symbol.toStringTag]: "secret" }, "an object"],
  ];
  for (const [value, words] of cases) {
    assertEquals(failure(() => assert.isNull(value)).message, `Expected null, got ${words}`);
  }
});

Deno.test("messages say what is wrong, and where", () => {
  const lazy = {
    get a() {
      return null;
    },
  };
  const many = Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`K${index}`, index]));
  const cases = [
    [
      () => assert.isArrayOf([1, "ab"], check.isNumber),
      "a number at [1], got a string of length 2",
    ],
    [() => assert.isRecordOf({ "a b": 1 }, check.isUuid), 'a UUID at ["a b"], got 1'],
    [() => assert.is(3, function isEven() {}), "a value that passes isEven, got 3"],
    [() => assert.is(3, () => false), "a value that passes its guard, got 3"],
    [() => assert.isIn(3, ["a", 1]), 'one of "a" or 1, got 3'],
    [
      () => assert.isIn(0, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]),
      "one of 1, 2, 3, 4, 5, 6, 7, 8 or 2 more, got 0",
    ],
    [() => assert.isIn(0, new Set()), "a member of a Set, got 0"],
    [() => assert.isIn(0, "abc"), 'a part of "abc", got 0'],
    [() => assert.isEnumValue(3, { A: 0, 0: "A", B: "b" }), 'one of 0 or "b", got 3'],
    [() => assert.isEnumValue(-1, many), "a value of the enum, got -1"],
    [
      () => assert.hasKeys({ a: 1 }, ["a", "b"]),
      'a value with the keys "a" and "b", got an object without "b"',
    ],
    [() => assert.hasKey({}, Symbol("id")), "a value with the key Symbol(id), got an object"],
    [
      () => assert.hasOnlyKeys({ a: 1, b: 1 }, ["a"]),
      'an object with only the key "a", got an object with "b"',
    ],
    [
      () => assert.hasDefinedProperties({ a: 1, b: null }, ["a", "b"]),
      "a defined value at b, got null",
    ],
    [() => assert.hasDefinedProperty(lazy, "a"), "a defined value at a, got another value"],
    [() => assert.hasEntry({ type: 1 }, "type", "a"), '"a" at type, got 1'],
    [() => assert.hasPath({ a: {} }, "a.b.c"), "a value at a.b, got no such key"],
    [() => assert.isLengthAtMost([1, 2], 1), "a length of at most 1, got an array of length 2"],
    [() => assert.matches(1, /^a/i), "a string that matches /^a/i, got 1"],
    [() => assert.instanceOf(1, Point), "an instance of Point, got 1"],
    [
      () => assert.isBefore(new Date(1), new Date(0)),
      "a date before 1970-01-01T00:00:00.000Z, got a Date",
    ],
    [() => assert.isAfter(1, new Date(NaN)), "a date after an invalid date, got 1"],
    [() => assert.strictEquals("a", "b"), '"b", got "a"'],
    [() => assert.strictEquals({}, {}), "an object, got another one, not the same one"],
    [() => assert.notStrictEquals("a", "a"), 'anything but "a", got "a"'],
    [() => assert.notDeepEquals([], []), "a different value, got an equal one"],
    [() => assert.entriesEqual({ a: 1 }, { a: 2 }), "2 at a, got 1"],
    [() => assert.entriesEqual({}, { a: 2 }), "2 at a, got no such key"],
    [() => assert.jsonEquals([NaN], [1]), "1 at [0], got null"],
    [() => assert.jsonEquals(1, 1n), "two values that can be written as JSON, got 1n that cannot"],
    [
      () => assert.isError(new Error("secret"), { matchMessage: "x" }),
      'an Error whose message contains "x", got an Error with another message',
    ],
    [
      () => assert.isError(new Error(), { matchConstructor: TypeError, matchMessage: /x/ }),
      "an instance of TypeError whose message matches /x/, got an Error",
    ],
  ];
  for (const [body, words] of cases) assertEquals(failure(body).message, `Expected ${words}`);
});

Deno.test("text from outside is escaped and cut", () => {
  const wild = "\n\u001b[2J\u2028\u202e\ud800".repeat(1000);
  const bodies = [
    () => assert.strictEquals(wild, `${wild}!`),
    () => assert.isRecordOf({ [wild]: 1 }, check.isString),
    () => assert.hasKeys({}, Array(100).fill(wild)),
    () => assert.hasPath({}, [Symbol(wild)]),
    () => assert.matches(1, new RegExp(wild.replaceAll("[", ""))),
    () => assert.isString(10n ** 2000n),
    () => assert.strictEquals("😀".repeat(100), "a😀".repeat(100)),
  ];
  for (const body of bodies) expect(failure(body).message).toMatch(SENTENCE);
});

Deno.test("building a message calls no getter or toString of the subject", () => {
  let touches = 0;
  const touch = () => touches++;
  const subject = Object.defineProperties({ toString: touch, valueOf: touch }, {
    constructor: { get: touch },
    [Symbol.toStringTag]: { get: touch },
    id: { get: touch, enumerable: true },
    getTime: { get: touch },
    get: { get: touch },
  });
  assertEquals(failure(() => assert.isString(subject)).message, "Expected a string, got an object");
  assertEquals(failure(() => assert.strictEquals(subject, 1)).message, "Expected 1, got an object");
  assertEquals(
    failure(() => assert.isEmpty(subject)).message,
    "Expected an empty value, got an object of size 3",
  );
  assertEquals(touches, 0);
});
