import { assertEquals, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, check, shape } from "@surefoot/guards";
import { failure } from "../support/failure.js";
import { Point, UUID } from "../support/samples.js";

const { array, compile, instance, intersection, issues, lazy, literal, map, nullable } = shape;
const { object, optional, record, refine, set, strictObject, tuple, union } = shape;
const { isBoolean, isInteger, isNumber, isString, isUuid } = check;

const told = (value, guard, options) =>
  issues(value, guard, options).map(({ message, path }) => `${path.join(".")}: ${message}`);

const isEvent = union(
  object({ v: literal(1), type: literal("key"), code: isString }),
  union(object({ v: literal(1), type: literal("scroll", "zoom"), by: isNumber }), literal(null)),
);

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

Deno.test("a failed union reports the member that its tag, or else its kind, selects", () => {
  const isId = union(isUuid, isInteger, array(isUuid));
  const isEither = union(object({ a: isString }), object({ b: isString }), isString);
  const wrapped = union(
    lazy(() => object({ t: literal(1), a: isString })),
    refine(
      intersection(object({ t: literal(2) }), object({ b: isString })),
      () => false,
      "nothing",
    ),
  );
  const rows = [
    [{ v: 1, type: "zoom", by: null }, isEvent, "by: Expected a number, got null"],
    [{ type: 3 }, isEvent, 'type: Expected "key", "scroll" or "zoom", got 3'],
    [{}, isEvent, 'type: Expected "key", "scroll" or "zoom", got no such key'],
    [3, isEvent, ": Expected an object or null, got 3"],
    [0.5, isId, ": Expected an integer, got 0.5"],
    [[1], isId, "0: Expected a UUID, got 1"],
    [null, isId, ": Expected a UUID, an integer or an array, got null"],
    ["", union(literal("auto"), isUuid), ': Expected "auto" or a UUID, got a string of length 0'],
    [{}, isEither, ": Expected an object in one of 2 forms, got an object"],
    [{ t: 1, a: 1 }, wrapped, "a: Expected a string, got 1"],
    [{ t: 2, b: "" }, wrapped, ": Expected nothing, got an object"],
    [
      {},
      union(object({ a: literal(1), b: literal(1) }), object({ a: literal(2), b: literal(2) })),
      "a: Expected 1 or 2, got no such key",
    ],
    [1234, refine(isString, () => false, "four digits"), ": Expected a string, got 1234"],
    [1, intersection(isUuid, isString), ": Expected a UUID and a string, got 1"],
  ];
  for (const [value, guard, words] of rows) expect(told(value, guard)).toEqual([words]);
});

Deno.test("a tagged union runs only the member that is selected", () => {
  const ran = [];
  const member = (type) => object({ first: () => ran.push(type), type: literal(type) });
  const guard = union(member("a"), member("b"), member("c"));
  for (const form of [guard, compile(guard)]) form({ first: 1, type: "c" });
  assertEquals(ran, ["c", "c"]);
});

Deno.test("assert.is gives the first fault, and lists them all", () => {
  const isUser = object({ id: isUuid, tags: array(isString) });
  const error = failure(() => assert.is({ id: 7, tags: [1] }, isUser));
  assertEquals([error.message, error.expectation, error.path], [
    "Expected a UUID at id, got 7 (and 1 more issue)",
    "a UUID",
    ["id"],
  ]);
  assertEquals(JSON.parse(JSON.stringify(error)).issues.map(({ path }) => path), [["id"], [
    "tags",
    0,
  ]]);
  assertEquals(failure(() => assert.isArrayOf([{ id: 7 }], isUser)).path, [0, "id"]);
  assertEquals(failure(() => assert.is(1, isString)).issues, undefined);
  const user = Object.freeze({ id: UUID, tags: [], extra: 1 });
  assertStrictEquals(asserted.is(user, isUser), user);
  assertStrictEquals(isUser["~standard"].validate(user).value, user);
});
