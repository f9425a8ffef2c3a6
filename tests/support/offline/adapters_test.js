// These calls must have the same outcome on the adapters and on the real @std packages. The tasks
// run them on the first, and plain `deno test` on the second. node:assert judges both.

import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import strict from "node:assert/strict";
import { expect as offlineExpect } from "./expect.ts";

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}

const throwing = (value) => () => {
  throw value;
};
const withStack = (stack) => Object.defineProperty(new Error("same"), "stack", { value: stack });
function cycle(id) {
  const node = { id };
  return Object.assign(node, { self: node });
}

const PASSING = [
  () => assertEquals([0, NaN], [-0, NaN]),
  () => assertEquals(Object.create(null), {}),
  () => assertEquals(new Box([1]), new Box([1])),
  () => assertEquals(new Set([[1], [2]]), new Set([[2], [1]])),
  () => assertEquals(cycle(1), cycle(1)),
  () => assertThrows(throwing(new RangeError("too big")), Error, "big"),
  () => assertRejects(() => Promise.reject(1)),
  () => expect([NaN]).toContain(NaN),
  () => expect("abc").not.toMatch(/d/),
  () => expect([1, 2]).toEqual(expect.arrayContaining([2])),
];

const FAILING = [
  () => assertEquals([1], ["1"]),
  () => assertEquals({ a: undefined }, { b: undefined }),
  () => assertEquals({ [Symbol.iterator]: 1 }, {}),
  () => assertEquals(new Box(1), new Box(2)),
  () => assertEquals(new Box(1), { content: 1 }),
  () => assertEquals(withStack("here"), withStack("there")),
  () => assertEquals(new Date(0), new Date(1)),
  () => assertEquals(/a/, /a/g),
  () => assertEquals(Uint8Array.of(1).buffer, Uint8Array.of(2).buffer),
  () => assertEquals(new Map([[1, 2]]), new Map([[1, 3]])),
  () => assertEquals(new Set([1]), new Set([1, 2])),
  () => assertEquals(new WeakSet(), new WeakSet()),
  () => assertEquals(cycle(1), cycle(2)),
  () => assertStrictEquals(0, -0),
  () => assertThrows(() => {}),
  () => assertThrows(throwing(new Error("a")), TypeError),
  () => assertThrows(throwing(new Error("a")), Error, "b"),
  () => assertRejects(throwing(new Error("at once"))),
  () => assertRejects(() => Promise.resolve()),
  () => assertRejects(() => Promise.reject("text"), Error),
  () => expect("abc").toMatch("b"),
  () => expect("abc").not.toMatch("d"),
  () => expect("abc").toMatch(/d/),
  () => expect("abc").not.toMatch(/b/),
  () => expect(new Set([1])).toContain(1),
  () => expect([[1]]).toContain([1]),
  () => expect("abc").not.toContain("b"),
  () => expect({}).toBe({}),
  () => expect(1).not.toBe(1),
  () => expect(1).toBeLessThan(1),
  () => expect({}).toBeInstanceOf(Box),
  () => expect([1]).toEqual([2]),
  () => expect([1]).toEqual(expect.arrayContaining([1, 2])),
];

Deno.test("the adapters pass what @std passes", async () => {
  for (const call of PASSING) await strict.doesNotReject(async () => await call(), String(call));
});

Deno.test("the adapters refuse what @std refuses", async () => {
  for (const call of FAILING) await strict.rejects(async () => await call(), String(call));
});

Deno.test("the adapter refuses a negation that would pass on @std whatever the value held", () => {
  strict.throws(() => offlineExpect(new Set([1])).not.toContain(1), TypeError);
  strict.throws(() => offlineExpect(undefined).not.toMatch(/secret/), TypeError);
});
