import { assertEquals } from "@std/assert";
import { assert, asserted, check, exactObjGet } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { accepts, polluted, refuses } from "../support/cases.js";
import { failure, failureIfAny } from "../support/failure.js";
import { Point } from "../support/samples.js";

class Animal {
  speak() {}
}
class Dog extends Animal {}
function Legacy() {}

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

Deno.test("only the root of a chain can be an Object.prototype", () => {
  // A function inherits from Function.prototype, as Object does from Object.prototype.
  assertEquals(check.hasKey(() => {}, "call"), true);
  assertEquals(check.isPlainObject(Object.create(Function.prototype)), false);
  assertEquals(
    failure(() => assert.isPlainObject(Object.create({}))).message,
    "Expected a plain object, got an object that is not plain",
  );
});

/** Whether each guard that looks for a key finds `constructor`. */
const answersFor = (parent) => [
  check.hasKey(parent, "constructor"),
  !check.lacksKey(parent, "constructor"),
  check.isKeyOf("constructor", parent),
  !check.isNotKeyOf("constructor", parent),
  check.hasKeys(parent, ["constructor"]),
  !check.lacksKeys(parent, ["constructor"]),
  check.hasDefinedProperty(parent, "constructor"),
  check.hasEntry(parent, "constructor", parent.constructor),
  check.hasPath({ parent }, "parent.constructor"),
  check.hasSubset(parent, { constructor: parent.constructor }),
  !failureIfAny(() => asserted.property(parent, "constructor")),
];

Deno.test("the constructor that a class gives its instances is no key", () => {
  const foreign = runInNewContext("new (class Cat {})()");
  for (const parent of [new Dog(), new Legacy(), foreign, [], new Map(), new Error(), Dog, "a"]) {
    assertEquals(answersFor(parent).filter(Boolean), [], parent.constructor.name);
  }
  assertEquals(check.hasKey(new Dog(), "speak"), true);
});

Deno.test("a constructor that is data is a key, own or inherited", () => {
  const parents = [
    JSON.parse('{ "constructor": "Ferrari" }'),
    Object.create({ constructor: "Ferrari" }),
    Object.create({ constructor: Dog }),
    Object.assign(new Dog(), { constructor: Dog }),
  ];
  for (const parent of parents) assertEquals(answersFor(parent), Array(11).fill(true));
});
