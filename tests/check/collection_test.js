// What the shared table cannot show of the checks on members, keys and lists.

import { assertEquals } from "@std/assert";
import { assert, asserted, check, exactObjGet, exactObjKeys } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { accepts, polluted, refuses } from "../support/cases.js";
import { failure } from "../support/failure.js";
import { Point } from "../support/samples.js";

Deno.test("no key is inherited from Object.prototype, of any realm", () => {
  for (const parent of [{}, runInNewContext("({})"), Object.create(null)]) {
    refuses((key) => check.hasKey(parent, key), ["toString", "constructor", "__proto__"]);
    refuses((key) => check.hasPath({ parent }, ["parent", key]), ["toString", "__proto__"]);
    assertEquals(exactObjGet(parent, "constructor"), undefined);
  }
  polluted({ admin: true, then() {} }, () => {
    refuses((test) => test({}, "admin"), [check.hasKey, check.hasDefinedProperty, check.hasPath]);
    assertEquals([check.hasEntry({}, "admin", true), check.hasSubset({}, { admin: true })], [
      false,
      false,
    ]);
    assertEquals([check.isPromiseLike({}), check.isEnumValue(true, {})], [false, false]);
    assertEquals([check.isEmpty({}), check.isRecordOf({}, check.isString)], [true, true]);
  });
});

Deno.test("other keys count, own or inherited", () => {
  const symbol = Symbol();
  accepts(([parent, key]) => check.hasKey(parent, key), [
    [new Point(), "norm"],
    ["abc", "length"],
    [["a"], 0],
    [{ [symbol]: 1 }, symbol],
    [JSON.parse('{ "__proto__": 1 }'), "__proto__"],
    [Object.create(Object.assign(Object.create(null), { x: 1 })), "x"],
    [new Proxy({}, { has: () => true }), "x"],
  ]);
  refuses((key) => check.isKeyOf(key, { null: 1, x: 1 }), [null, ["x"], { toString: () => "x" }]);
});

Deno.test("hasPath follows text or a list", () => {
  const parent = { a: { b: [undefined], "c.d": 1 }, n: null };
  accepts((path) => check.hasPath(parent, path), ["a.b.0", ["a", "b", 0], ["a", "c.d"], "n", []]);
  refuses((path) => check.hasPath(parent, path), ["a.b.1", "a.c.d", "n.x", "", [null]]);
});

Deno.test("hasOnlyKeys takes numbers for indices", () => {
  accepts((parent) => check.hasOnlyKeys(parent, [0, "x"]), [["a"], new Uint8Array(1), {
    x: 1,
    [Symbol()]: 1,
  }]);
  refuses((parent) => check.hasOnlyKeys(parent, [0, "x"]), [["a", "b"], { y: undefined }]);
});

Deno.test("members compare as includes does", () => {
  accepts(([parent, value]) => check.hasValue(parent, value), [
    [[NaN], NaN],
    [{ a: -0 }, 0],
    [Array(1), undefined],
    ["abc", "bc"],
    [new Float64Array([NaN]), NaN],
  ]);
  refuses(([parent, value]) => check.hasValue(parent, value), [[[{}], {}], [new Map([[1, 2]]), 1], [
    "1",
    1,
  ]]);
  assertEquals([check.hasEntry({ a: NaN }, "a", NaN), check.hasEntry({}, "a", undefined)], [
    true,
    false,
  ]);
});

Deno.test("an array without its methods is still an array", () => {
  for (
    const items of [
      Object.setPrototypeOf([1, 2], null),
      Object.assign([1, 2], { includes: 0, keys: 0 }),
    ]
  ) {
    assertEquals([check.hasValue(items, 2), check.isSorted(items), check.isUnique(items)], [
      true,
      true,
      true,
    ]);
    assertEquals([check.hasSome(items, check.isString), check.jsonEquals(items, [1, 2])], [
      false,
      true,
    ]);
    assertEquals(failure(() => asserted.isArrayOf(items, check.isString)).path, [0]);
  }
});

Deno.test("long lists of values answer as short ones do", () => {
  const many = Array.from({ length: 40 }, (_, index) => index);
  assertEquals([check.hasValues(many, many), check.hasValues(many, [...many, NaN])], [true, false]);
  assertEquals([check.hasAnyValue([39], many), check.lacksValues([40], many)], [true, true]);
  assertEquals([check.hasValues("abc", ["a", "bc"]), check.hasValues([], [])], [true, true]);
});

Deno.test("isEnumValue tells values from the names that map back", () => {
  const Mixed = {
    A: 0,
    0: "A",
    B: -1.5,
    "-1.5": "B",
    Far: Infinity,
    Infinity: "Far",
    C: "A2",
    7: "seven",
  };
  accepts((value) => check.isEnumValue(value, Mixed), [0, -1.5, Infinity, "A2", "seven"]);
  refuses((value) => check.isEnumValue(value, Mixed), ["A", "B", "Far", "C", "0", 1]);
  accepts((value) => check.isEnumValue(value, { A: 0, 0: "A", B: "A" }), ["A"]);
});

Deno.test("isSorted takes one kind in ascending order, or a comparer", () => {
  accepts(check.isSorted, [[1, 1, 2], ["a", "b"], [new Date(1), new Date(2)], [
    -Infinity,
    Infinity,
  ]]);
  refuses(check.isSorted, [
    [1, NaN],
    [NaN],
    [1, "2"],
    [new Date(2), new Date(1)],
    [1, new Date(2)],
    [null],
    [1, 3, 2],
  ]);
  const descending = (items) => check.isSorted(items, (a, b) => b - a);
  accepts(descending, [[3, 2, 2]]);
  refuses(descending, [[2, 3], [2, NaN], [3, 2, 4]]);
});

Deno.test("isUnique compares as includes does", () => {
  accepts(check.isUnique, [[{}, {}], [1, "1"]]);
  refuses(check.isUnique, [[NaN, NaN], [0, -0]]);
});

Deno.test("a guard gets the item alone, and its answer need only be truthy", () => {
  const seen = [];
  assertEquals(check.isArrayOf(["a"], (...args) => seen.push(args)), true);
  assertEquals(seen, [["a"]]);
  assertEquals(check.isRecordOf(JSON.parse('{ "__proto__": 1 }'), check.isString), false);
});

Deno.test("a class that names itself with a tag still has a size", () => {
  class Tagged {
    a = 1;
    get [Symbol.toStringTag]() {
      return "Map";
    }
  }
  accepts(check.isNotEmpty, [new Tagged(), Object.freeze({ a: 1, [Symbol.toStringTag]: "Map" })]);
});

Deno.test("property returns what a key holds", () => {
  assertEquals([asserted.property({ a: undefined }, "a"), asserted.property(new Point(), "norm")], [
    undefined,
    1,
  ]);
  assertEquals(
    failure(() => asserted.property({}, "toString")).expectation,
    'a value with the key "toString"',
  );
  assertEquals([exactObjKeys({ a: 1, b: 2 }), exactObjGet({ a: 1 }, "a")], [["a", "b"], 1]);
});

Deno.test("a vast array gives the answers that walking it would", () => {
  const dense = Array(2 ** 22).fill(1);
  assertEquals([check.isArrayOf(dense, check.isNumber), check.hasValue(dense, undefined)], [
    true,
    false,
  ]);
  delete dense[9];
  assertEquals([check.isArrayOf(dense, check.isNumber), check.hasValue(dense, undefined)], [
    false,
    true,
  ]);

  const sparse = Object.assign(Array(2 ** 32 - 1), { 4e9: 1, 1.5: 2, "-1": 2, "04": 2 });
  assertEquals([1, 2].map((value) => check.hasValue(sparse, value)), [true, false]);
  assertEquals(check.isUnique(Array(2 ** 32 - 1)), false);
  assertEquals(check.deepEquals(sparse, Array(2 ** 32 - 1)), false);
  assertEquals(check.deepEquals(Array(2 ** 32 - 1), sparse), false);
});

Deno.test("looseEquals on arrays is ==, though it never spells out a vast one", () => {
  const cycle = [1];
  cycle.push(cycle);
  const custom = Object.assign([1, 2], { toString: () => "1" });
  const converted = Object.assign([1, 2], { [Symbol.toPrimitive]: () => 1 });
  for (const list of [[], [1], [[1]], [1, 2], [[1, 2]], Array(3), cycle, custom, converted]) {
    for (const other of ["", "1", "1,", "1,2", ",,", 0, 1, 1n, true, null, list]) {
      assertEquals([check.looseEquals(list, other), check.looseEquals(other, list)], [
        list == other,
        list == other,
      ]);
    }
  }
  assertEquals(check.looseEquals("", Array(2 ** 32 - 1)), false);
});

Deno.test("only the root of a chain can be an Object.prototype", () => {
  // A function inherits from Function.prototype, as Object does from Object.prototype.
  assertEquals(check.hasKey(() => {}, "call"), true);
  assertEquals(check.isPlainObject(Object.create(Function.prototype)), false);
  assertEquals(
    failure(() => assert.isPlainObject(Object.create({}))).message,
    "Expected a plain object, got an object that is not plain",
  );
});

Deno.test("a built-in is not equal to a look-alike with its prototype", () => {
  class Boxed {}
  const [number, ordinary] = [Object.setPrototypeOf(Object(1), Boxed.prototype), new Boxed()];
  number.x = ordinary.x = 1;
  assertEquals([check.deepEquals(ordinary, number), check.deepEquals(number, ordinary)], [
    false,
    false,
  ]);
});
