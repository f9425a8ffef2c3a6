import { assert, assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { coded, testTable, watched } from "./ways.js";

const { array, object, optional, rest, string, tuple, union, unknown } = shape;
const { isInteger, isString } = check;

const count = (length) => Array.from({ length }, (_, index) => index);
const unique = (key) => array(shape.unknown, { unique: key });

testTable([
  [
    "array: lengths",
    array(isInteger, { minLength: 2, maxLength: 3 }),
    [[1, 2], [1, 1, 1]],
    [[1], "minLength 2"],
    [["a"], "minLength 2, 0 isInteger"],
    [["a", 2, 3, 4], "maxLength 3"],
    ["ab", "isArray"],
  ],
  ["array: unique may be false", array(isInteger, { unique: false }), [[1, 1]]],
  [
    "array: unique compares as includes does",
    array(unknown, { unique: true }),
    [[], [1, "1"], [{}, {}], [null, undefined], count(40)],
    [[1, 2, 1, 2], "2 unique"],
    [[NaN, NaN], "1 unique"],
    [[0, -0], "1 unique"],
    [Array(2), "1 unique"],
    [[...count(40), NaN, NaN], "41 unique"],
  ],
  ["array: too short and with a repeat", array(unknown, { minLength: 3, unique: true }), [], [
    [1, 1],
    "minLength 3",
  ]],
  [
    "array: a key function sees only valid items",
    array(object({ id: isString }), { unique: (row) => row.id.toLowerCase() }),
    [[{ id: "a" }, { id: "b" }]],
    [[{ id: "a" }, { id: "A" }], "1 unique"],
    [[null, { id: "a" }, { id: 1 }, { id: "a" }], "0 isObject, 2.id isString, 3 unique"],
  ],
  [
    "rest",
    tuple(isString, rest(isInteger)),
    [["a"], ["a", 1, 2]],
    [[], "minLength 1"],
    [[1, 1, "b"], "0 isString, 2 isInteger"],
    [Object.assign(Array(2), ["a"]), "1 isInteger"],
    ["a", "isArray"],
  ],
  ["rest alone", tuple(rest(isString)), [[], ["a"]], [[1], "0 isString"]],
  ["tuple: its length", tuple(isString), [["a"]], [[], "minLength 1"], [["a", 1], "maxLength 1"]],
  [
    "a unique key that is an array or a Date is compared by content",
    unique((key) => key),
    [[[1, 2], [2, 1], ["1", 2], [[1], 2], [1, 2, undefined], "1,2", new Date(1), 1, [{}], [{}]]],
    [[[1, [NaN, new Date(1)]], [1, [NaN, new Date(1)]]], "1 unique"],
    [[new Date(1), new Date(2), new Date(1)], "2 unique"],
  ],
]);

Deno.test("an array over its limit is refused without a look at its items", () => {
  const isFew = array(unknown, { maxLength: 5, unique: true });
  for (const items of [count(6), Array(2 ** 32 - 1)]) {
    const [value, seen] = watched(items);
    assertEquals(coded(value, isFew), "maxLength 5");
    assertEquals(coded(value, tuple(unknown)), "maxLength 1");
    assertEquals(
      coded({ value }, object({ value: shape.union(isString, isFew) })),
      "value maxLength 5",
    );
    assertEquals(seen.reads, 0);
  }
});

Deno.test("a vast sparse array within its limits is not walked hole by hole", () => {
  const rows = [
    [array(optional(isString), { minLength: 1 }), ""],
    [array(optional(isString), { unique: true }), "2 unique"],
    [tuple(isString, rest(optional(isString))), ""],
    [tuple(isString, rest(shape.literal(undefined))), "4000000000 literal undefined"],
  ];
  for (const [guard, codes] of rows) {
    const [value, seen] = watched(Object.assign(Array(2 ** 32 - 1), { 0: "a", 4e9: "b" }));
    assertEquals(coded(value, guard), codes);
    assert(seen.reads < 1000, `${seen.reads} reads`);
  }
});

Deno.test("unique reads each item, and asks for each key, a fixed number of times", () => {
  let keys = 0;
  for (const unique of [true, (item) => (keys++, item)]) {
    const guard = array(isInteger, { unique });
    for (const run of [guard, shape.compile(guard), (value) => shape.issues(value, guard)]) {
      const [value, seen] = watched([...count(1000), 0]);
      keys = 0;
      run(value);
      assert(seen.reads > 1000 && seen.reads < 6000 && keys < 3000, `${seen.reads}, ${keys}`);
    }
  }
});

Deno.test("a long list of further items stops at the limit of issues", () => {
  assertEquals(shape.issues(count(500), tuple(rest(isString)), { limit: 3 }).length, 3);
});

Deno.test("array works as a callback of map", () => {
  assertEquals([isString, isInteger].map(array).map((guard) => guard([1])), [false, true]);
});

Deno.test("rest is refused anywhere but at the end of a tuple", () => {
  const { from, intersection, lazy, nullable, optional, record, set } = shape;
  const places = [
    ...[array, union, intersection, optional, nullable, record, set, from, rest, shape.compile],
    (more) => tuple(more, isString),
    (more) => tuple(more, more),
    (more) => object({ a: more }),
    (more) => lazy(() => more)(1),
    (more) => string({ format: more }),
    (more) => check.is(1, more),
  ];
  for (const place of places) assertThrows(() => place(rest(isString)), TypeError, "rest");
});
