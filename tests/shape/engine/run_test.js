import { assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { check, shape } from "@surefoot/guards";
import { nested } from "../../support/cases.js";
import { answer } from "../ways.js";

const { array, issues, lazy, literal, nullable, object, optional, union, unknown } = shape;
const { isString } = check;

const told = (value, guard, options) =>
  issues(value, guard, options).map(({ message, path }) => `${path.join(".")}: ${message}`);

Deno.test("a recursive shape takes 1,000 levels, and no more", () => {
  const isChain = union(
    literal(null),
    object({ next: optional(array(nullable(lazy(() => isChain)))) }),
  );
  const chain = (levels, leaf = {}) => nested(levels, (next) => ({ next: [next] }), leaf);
  assertEquals([answer(isChain, chain(1000)), answer(isChain, chain(1001))], [true, false]);
  assertEquals(issues(chain(1000, 1), isChain)[0].path.length, 2000);

  const cycle = { next: [] };
  cycle.next.push(cycle);
  for (const value of [chain(1001), cycle]) {
    expect(told(value, isChain)).toEqual([
      ": Expected at most 1000 levels of nesting, got deeper or cyclic data",
    ]);
    assertEquals(answer(union(isChain, unknown), value), false);
    assertEquals(answer(array((item) => isChain(item)), [value]), false);
  }
  assertEquals(isChain(chain(3)), true);
});

Deno.test("a cycle behind an earlier fault still ends the list of issues", () => {
  const isNode = object({ id: isString, next: lazy(() => isNode) });
  const cycle = { id: 1 };
  cycle.next = cycle;
  expect(told(cycle, isNode, { limit: Infinity }).at(-1)).toContain("1000 levels");
});

Deno.test("a shape too heavy for the stack fails like one past the limit", () => {
  const isHeavy = nested(60, nullable, array(lazy(() => isHeavy)));
  expect(told(nested(999, (inner) => [inner], null), isHeavy)[0]).toContain("levels of nesting");
});

Deno.test("a getter's error passes through a recursive shape, and leaves it working", () => {
  const isChain = object({ next: optional(lazy(() => isChain)) });
  const chain = (leaf) => nested(600, (next) => ({ next }), leaf);
  const trap = {
    get next() {
      throw new RangeError("Mine");
    },
  };
  assertThrows(() => isChain(chain(trap)), RangeError, "Mine");
  assertEquals(isChain(chain({})), true);
});

Deno.test("a stack overflow means data that is too deep, in the words of any engine", () => {
  for (
    const message of ["Maximum call stack size exceeded", "too much recursion", "stack overflow"]
  ) {
    const overflowing = () => {
      throw new Error(message);
    };
    const isList = union(array(lazy(() => isList)), overflowing);
    assertEquals(isList(nested(20, (item) => [item], 1)), false);
  }
});

Deno.test("a guard's own error is no stack overflow, whatever it says", () => {
  const errors = [
    new SyntaxError("Cannot read Stack Overflow"),
    new RangeError("The call stack is empty"),
    new RangeError("Maximum call stack size exceeded in the script"),
    new Error("Stack Overflow"),
  ];
  for (const error of errors) {
    const isLeaf = (value) => {
      if (value === 0) throw error;
      return false;
    };
    const isList = union(isLeaf, array(lazy(() => isList)));
    const deep = JSON.parse(`${"[".repeat(20)}0${"]".repeat(20)}`);
    for (const run of [isList, shape.compile(isList), (value) => issues(value, isList)]) {
      assertThrows(() => run(deep), error.constructor, error.message);
    }
  }
});
