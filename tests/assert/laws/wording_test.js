// The default messages say what is wrong, and never the same thing on both sides.

import { assert as holds, assertEquals } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import { nested } from "../../support/cases.js";
import { failure, failureIfAny } from "../../support/failure.js";
import { Point, samples } from "../../support/samples.js";
import { table } from "../../support/table.js";

const messageOf = (body) => failure(body).message;
const values = [...Object.values(samples), new Proxy(new Map(), {}), new Proxy(new Set(), {})];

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
    [
      () => assert.isError(new Response(), { matchConstructor: Response }),
      "an instance of Response, got a Response that is not a real Error",
    ],
    [
      () => assert.isError(Object.create(TypeError.prototype), { matchConstructor: TypeError }),
      "an instance of TypeError, got a TypeError that is not a real Error",
    ],
    [
      () =>
        assert.throws(() => {
          throw new Response();
        }, { matchConstructor: Response, matchMessage: "x" }),
      'a throw of an instance of Response whose message contains "x", ' +
      "got a throw of a Response with another message",
    ],
  ];
  for (const [body, words] of cases) assertEquals(failure(body).message, `Expected ${words}`);
});

function assertSidesDiffer(message) {
  const [, expectation, received] = /^Expected (.*?)(?: at \S+)?, got (.*)$/.exec(message);
  holds(expectation.toLowerCase() !== received.toLowerCase(), message);
}

Deno.test("no assertion names the same thing on both sides", () => {
  const calls = [
    ...table.flatMap(({ name, args }) => values.map((value) => [name, value, ...args])),
    ...["strictEquals", "looseEquals", "deepEquals", "entriesEqual", "hasSubset"].flatMap((name) =>
      values.flatMap((value) => values.map((other) => [name, value, other]))
    ),
    ...values.flatMap((held) => values.map((other) => ["hasEntry", { held }, "held", other])),
  ];
  for (const [name, ...args] of calls) {
    const error = failureIfAny(() => assert[name](...args));
    if (error) assertSidesDiffer(error.message);
  }
});

Deno.test("no issue names the same thing on both sides", () => {
  const guards = [
    ...table.filter(({ args }) => !args.length).map(({ name }) => check[name]),
    shape.map(shape.unknown, shape.unknown),
    shape.set(shape.unknown),
    shape.record(shape.unknown),
    shape.strictObject({}),
  ];
  for (const guard of guards) {
    for (const value of values) {
      for (const { message } of shape.issues(value, guard)) assertSidesDiffer(message);
    }
  }
});

Deno.test("a check explains a refusal alike to its assertion and to a shape", () => {
  for (
    const [name, value, message] of [
      ["isDate", new Date(NaN), "Expected a valid date, got an invalid date"],
      ["isDate", samples.hollowDate, "Expected a valid date, got a proxy or an imitation of one"],
      ["isMap", new Proxy(new Map(), {}), "Expected a Map, got a proxy or an imitation of one"],
      ["isMap", new Set(), "Expected a Map, got a Set"],
      ["isPlainObject", samples.point, "Expected a plain object, got an object that is not plain"],
      ["isNonEmptyObject", {}, "Expected a non-empty object, got an object without keys"],
      ["isNonEmptyArray", [], "Expected a non-empty array, got an array of length 0"],
      ["isUnique", [1, 1], "Expected an array of unique items, got an array with a repeated item"],
      ["isSorted", [2, 1], "Expected a sorted array, got an array that is out of order"],
    ]
  ) {
    assertEquals(messageOf(() => assert[name](value)), message);
    assertEquals(shape.issues([value], shape.array(check[name])), [{ message, path: [0] }]);
  }
});

Deno.test("isJsonValue says where the fault is", () => {
  const shared = { fine: [1] };
  for (
    const [value, ending] of [
      [{ order: { note: undefined } }, " at order.note, got undefined"],
      [[shared, shared, [NaN]], " at [2][0], got NaN"],
      [{ made: new Date(0) }, " at made, got a Date, which JSON would change"],
      [{ list: Array(2) }, " at list, got an array, which JSON would change"],
      [samples.cycle, " at self, got an object that contains itself"],
      [1n, ", got 1n"],
    ]
  ) assertEquals(messageOf(() => assert.isJsonValue(value)), `Expected a JSON value${ending}`);

  const isEvent = shape.object({ data: check.isJsonValue });
  assertEquals(shape.issues({ data: { at: NaN } }, isEvent)[0].path, ["data", "at"]);
  const deep = nested(100_000, (item) => [item], undefined);
  assertEquals(failure(() => assert.isJsonValue(deep)).path.length, 100_000);
});
