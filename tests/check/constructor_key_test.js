import { assertEquals } from "@std/assert";
import { asserted, check } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { failureIfAny } from "../support/failure.js";

class Animal {
  speak() {}
}
class Dog extends Animal {}
function Legacy() {}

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
