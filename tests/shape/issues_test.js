import { assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { check, shape } from "@surefoot/guards";
import * as v from "valibot";
import { Point } from "../support/samples.js";
import { details } from "./ways.js";

const { array, compile, instance, integer, issues, literal, map, nullable, object } = shape;
const { optional, record, set, strictObject, tuple, unknown } = shape;
const { isBoolean, isNumber, isString, isUuid } = check;

const told = (value, guard, options) =>
  issues(value, guard, options).map(({ message, path }) => `${path.join(".")}: ${message}`);

const isDb = shape.object({ port: check.isInteger, hosts: shape.array(check.isString) });

Deno.test("issues lists every fault, in the order of the shape", () => {
  const isOrder = strictObject({
    id: isUuid,
    note: optional(isString),
    paid: nullable(isBoolean),
    lines: array(object({ price: isNumber })),
    at: tuple(isNumber, isNumber),
    stock: map(isString, set(isNumber)),
    tags: record(literal("a"), instance(Point)),
  });
  const order = {
    note: 1,
    paid: 1,
    lines: [{ price: 1 }, { price: "free" }, null],
    at: [1],
    stock: new Map([["a", new Set([1, null])], [{}, new Set()]]),
    tags: { b: 1 },
    extra: true,
  };
  expect(told(order, isOrder)).toEqual([
    "id: Expected a UUID, got no such key",
    "note: Expected a string, got 1",
    "paid: Expected a boolean or null, got 1",
    "lines.1.price: Expected a number, got a string of length 4",
    "lines.2: Expected an object, got null",
    "at: Expected an array of length 2, got an array of length 1",
    "stock.a.1: Expected a number, got null",
    "stock.1: Expected a string as the key, got an object",
    'tags.b: Expected "a" as the key, got a string of length 1',
    "tags.b: Expected an instance of Point, got 1",
    "extra: Expected a known key, got an unknown one",
  ]);
  assertEquals(told(order, isOrder, { limit: 2 }).length, 2);
  assertEquals(issues(order, compile(isOrder)), issues(order, isOrder));
  assertEquals(issues(1, isString), [{ message: "Expected a string, got 1", path: [] }]);
});

Deno.test("issues stop at 100, and have no details unless asked", () => {
  const keys = Array.from({ length: 150 }, (_, index) => [`k${index}`, 1]);
  const rows = [
    [keys, array(isString)],
    [new Set(keys), shape.set(isString)],
    [new Map(keys), shape.map(isString, isString)],
    [Object.fromEntries(keys), record(isString)],
    [Object.fromEntries(keys), strictObject({})],
    [{}, object(Object.fromEntries(keys.map(([key]) => [key, isString])))],
  ];
  for (const [value, guard] of rows) assertEquals(details(value, guard).length, 100);
  assertEquals(Object.keys(issues(1, isString, { details: false })[0]), ["message", "path"]);
});

Deno.test("validate takes the options of Standard Schema 1.1", () => {
  const { validate } = integer()["~standard"];
  for (const options of [undefined, {}, { libraryOptions: { other: true } }]) {
    assertEquals([validate(1, options), validate(null, options)], [{ value: 1 }, {
      issues: [{ message: "Expected an integer, got null", path: [] }],
    }]);
  }
});

Deno.test("a path survives JSON, whatever the key", () => {
  const keys = [NaN, Infinity, -0, 1.5, Symbol("s"), 1n, null, {}];
  const found = details(new Map(keys.map((key) => [key, 1])), map(unknown, isString));
  const steps = ["NaN", "Infinity", 0, 1.5, "Symbol(s)", 5, 6, 7];
  assertEquals(found.map(({ path }) => path), steps.map((step) => [step]));
  const refined = shape.refine(unknown, () => false, { expectation: "x", path: [Symbol("s"), -0] });
  assertEquals(details(null, refined)[0].path, ["Symbol(s)", 0]);
});

Deno.test("summarize gives one line for each issue of any Standard Schema", () => {
  const theirs = v.array(v.object({ "a b": v.string("One\nTwo") }), "Not a list")["~standard"];
  const summaries = [[{ "a b": 1 }], 1].map((value) =>
    shape.summarize(theirs.validate(value).issues)
  );
  assertEquals(summaries, ['[0]["a b"]: One\\u000aTwo', "Not a list"]);
  assertEquals(shape.summarize(shape.issues({ hosts: [1] }, isDb)).split("\n"), [
    "port: Expected an integer, got no such key",
    "hosts[0]: Expected a string, got 1",
  ]);
  assertEquals(shape.summarize([]), "");
  for (const wrong of [undefined, "text", ["text"]]) {
    assertThrows(() => shape.summarize(wrong), TypeError, "issue");
  }
});

const shown = (value, guard) =>
  shape.issues(value, guard, { showValues: true }).map(({ message }) => message.split(", got ")[1]);

Deno.test("showValues quotes a wrong string, whichever guard refuses it", () => {
  const guards = [
    ...[check.isEmail, check.isNumber, check.isDate, () => false],
    ...[shape.literal("paid"), shape.enumValue({ Paid: "paid" }), shape.instance(Date)],
    ...[
      shape.string({ maxLength: 1 }),
      shape.string({ minLength: 9 }),
      shape.string({ pattern: /x/ }),
    ],
    ...[shape.number(), shape.array(shape.unknown), shape.tuple(), shape.record(shape.unknown)],
    ...[shape.set(shape.unknown), shape.object({}), shape.strictObject({})],
    shape.union(check.isNumber, check.isNull),
    shape.intersection(check.isNumber, shape.object({})),
    shape.refine(check.isString, () => false, "a status"),
    shape.compile(shape.nullable(shape.lazy(() => check.isUuid))),
  ];
  for (const guard of guards) {
    assertEquals(shown("Paid😀", guard), ['"Paid😀"']);
    assertEquals(shown({ status: "Paid" }, shape.object({ status: guard })), ['"Paid"']);
  }
  const tagged = ["a", "b"].map((type) => shape.object({ type: shape.literal(type) }));
  assertEquals(shown({ type: "A" }, shape.union(...tagged)), ['"A"']);
  assertEquals(shown({ Key: 1 }, shape.record(check.isUuid, shape.unknown)), ['"Key"']);
});

Deno.test("showValues escapes and cuts a string, and names an object only by its kind", () => {
  const values = ["a\n\u202e", "x".repeat(99), { pin: "1234" }, ["1234"], Symbol("1234")];
  assertEquals(shown(values, shape.array(check.isNumber)), [
    '"a\\n\\u202e"',
    `"${"x".repeat(57)}…"`,
    "an object",
    "an array",
    "a symbol",
  ]);
});

Deno.test("showValues applies to its one call, and not to a call inside a guard", () => {
  let inner;
  const guard = (value) => !(inner = shape.issues(value, check.isNumber));
  assertEquals(shown("Paid", guard), ['"Paid"']);
  for (const [{ message }] of [inner, shape.issues("Paid", check.isNumber)]) {
    assertEquals(message, "Expected a number, got a string of length 4");
  }
});
