// Stands in for @std/expect where JSR cannot be reached. It has only the matchers that the tests use.
// Whatever passes here must pass there, so read the real matcher's source before you add one.

import { inspect } from "node:util";
import { assert, assertEquals } from "./assert.ts";
import { equal } from "./equal.ts";

class ArrayContaining {
  items: unknown[];
  constructor(items: unknown[]) {
    this.items = items;
  }
}

function contains(actual: unknown, part: unknown): boolean {
  if (Array.isArray(actual)) return actual.includes(part);
  if (typeof actual === "string" && typeof part === "string") return actual.includes(part);
  throw new TypeError("toContain looks in an array, or for a string in a string");
}

function matches(actual: unknown, pattern: unknown): boolean {
  if (typeof actual === "string" && pattern instanceof RegExp) return pattern.test(actual);
  throw new TypeError("toMatch tests a string with a RegExp. For a substring, use toContain");
}

export function expect(actual: unknown) {
  const matcher = <T>(words: string, test: (expected: T) => boolean) => (expected: T): void => {
    if (!test(expected)) assert(false, `Expected ${inspect(actual)} ${words} ${inspect(expected)}`);
  };
  return {
    toBe: matcher("to be", (other) => Object.is(actual, other)),
    toBeInstanceOf: matcher(
      "to be an instance of",
      (Class: new (...args: never) => unknown) => actual instanceof Class,
    ),
    toBeLessThan: matcher(
      "to be less than",
      (limit: number) => typeof actual === "number" && actual < limit,
    ),
    toContain: matcher("to contain", (part) => contains(actual, part)),
    toMatch: matcher("to match", (pattern: RegExp) => matches(actual, pattern)),
    /** The real one also overlooks classes and undefined properties. So this has no `not`. */
    toEqual(expected: unknown): void {
      if (!(expected instanceof ArrayContaining)) return assertEquals(actual, expected);
      const has = (item: unknown) => Array.isArray(actual) && actual.some((x) => equal(x, item));
      matcher("to contain all of", (items: unknown[]) => items.every(has))(expected.items);
    },
    not: {
      toBe: matcher("not to be", (other) => !Object.is(actual, other)),
      toContain: matcher("not to contain", (part) => !contains(actual, part)),
      toMatch: matcher("not to match", (pattern: RegExp) => !matches(actual, pattern)),
    },
  };
}

/** It works only as the whole argument of `toEqual`. */
expect.arrayContaining = (items: unknown[]): unknown => new ArrayContaining(items);
