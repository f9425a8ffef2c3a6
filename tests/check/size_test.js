import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { accepts } from "../support/cases.js";

Deno.test("a class that names itself with a tag still has a size", () => {
  class Tagged {
    a = 1;
    get [Symbol.toStringTag]() {
      return "Map";
    }
  }
  accepts(check.isNotEmpty, [new Tagged(), Object.freeze({ a: 1, [Symbol.toStringTag]: "Map" })]);
});

const spreading = (...items) => ({ [Symbol.iterator]: () => items.values() });

const instanceWith = (fields, members) =>
  Object.assign(Object.create(Object.assign(class {}.prototype, members)), fields);

Deno.test("a fractional size is no size, so the items are counted", () => {
  assertEquals(check.isLengthExactly(instanceWith({}, { ...spreading(1), size: 1.5 }), 1), true);
});
