// The default messages say what is wrong, and never the same thing on both sides.

import { assert as holds, assertEquals } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import { nested } from "../support/cases.js";
import { failure, failureIfAny } from "../support/failure.js";
import { samples } from "../support/samples.js";
import { table } from "../support/table.js";

const messageOf = (body) => failure(body).message;
const values = [...Object.values(samples), new Proxy(new Map(), {}), new Proxy(new Set(), {})];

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

Deno.test("where two values look alike, the message says how they differ", () => {
  class Rows extends Array {}
  assertEquals([
    messageOf(() => assert.deepEquals(Rows.of(1), [1])),
    messageOf(() => assert.strictEquals([1], [1])),
    messageOf(() => assert.deepEquals(new Set([1]), new Set([2]))),
    messageOf(() => assert.deepEquals({ nmae: 1 }, {})),
    messageOf(() => assert.instanceOf(samples.farMap, Map)),
    messageOf(() => assert.isBefore(new Date(NaN), new Date(0))),
  ], [
    "Expected an array of length 1, got one of another class",
    "Expected an array of length 1, got another one, not the same one",
    "Expected a Set of size 1, got one with other content",
    "Expected nothing at nmae, got 1",
    "Expected an instance of Map, got a Map from another realm",
    "Expected a date before 1970-01-01T00:00:00.000Z, got an invalid date",
  ]);
});

Deno.test("a list is cut only where that saves more than one item", () => {
  const among = (length) => messageOf(() => assert.isIn(-1, Array.from({ length }, (_, at) => at)));
  assertEquals(among(9), "Expected one of 0, 1, 2, 3, 4, 5, 6, 7 or 8, got -1");
  assertEquals(among(10), "Expected one of 0, 1, 2, 3, 4, 5, 6, 7 or 2 more, got -1");
});
