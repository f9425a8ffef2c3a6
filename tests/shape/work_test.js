// Listing issues takes work in proportion to the size of the value times the size of the shape, and
// the list stays small whatever the data holds. Work is counted as touches of the value.

import { assert as holdsThat, assertEquals } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { nested } from "../support/cases.js";
import { failure } from "../support/failure.js";
import { holds } from "../support/property.js";

const { array, intersection, lazy, literal, object, record, union } = shape;
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const WRAPPERS = [
  (guard) => guard,
  (guard) => shape.describe(guard, "Words"),
  (guard) => shape.withMessage(guard, "Mine"),
  (guard) => shape.nullable(guard),
  (guard) => shape.refine(guard, () => true, "anything"),
  (guard) => lazy(() => guard),
  (guard) => shape.compile(guard),
];

/** The ways to join many members: all at once, or two at a time with a wrapper around each pair. */
const JOINS = [
  (builder, members) => builder(...members),
  (builder, members, wrap) => members.reduce((left, right) => wrap(builder(left, right))),
];

/** What tells a member from the others: a tag, a key of its own, or nothing. */
const MARKS = [
  (index) => ({ op: literal(`op${index}`) }),
  (index) => ({ op: shape.optional(literal(`op${index}`)) }),
  (index) => ({ [`key${index}`]: check.isString }),
  () => ({ op: check.isString }),
];

const recipe = fc.record({
  width: fc.integer({ min: 2, max: 40 }),
  depth: fc.integer({ min: 1, max: 40 }),
  builder: fc.constantFrom(union, union, intersection),
  join: fc.constantFrom(...JOINS),
  wrap: fc.constantFrom(...WRAPPERS),
  mark: fc.constantFrom(...MARKS),
  op: fc.constantFrom("op1", "unknown", undefined),
  isPartFirst: fc.boolean(),
}, { noNullPrototype: true });

Deno.test("the touches of a value are at most a small multiple of its size times the shape's", () => {
  holds(150, recipe, ({ width, depth, builder, join, wrap, mark, op, isPartFirst }) => {
    const members = times(width, (index) => {
      const part = { part: wrap(lazy(() => isTerm)) };
      return wrap(object(isPartFirst ? { ...part, ...mark(index) } : { ...mark(index), ...part }));
    });
    const isTerm = union(check.isNumber, join(builder, members, wrap));

    let touches = 0;
    const traps = Object.fromEntries(
      ["get", "has", "ownKeys", "getOwnPropertyDescriptor"].map((name) => [name, (...args) => {
        // Two fields in each of the members, at each level.
        holdsThat(++touches <= 12 * depth * 2 * width, "Too much work");
        return Reflect[name](...args);
      }]),
    );
    const value = nested(depth, (part) => new Proxy({ part, ...op && { op } }, traps), "wrong");
    holdsThat(isTerm["~standard"].validate(value).issues.length > 0);
  });
});

Deno.test("a fault 1,000 levels down, behind unions and wrappers, has its whole path", () => {
  const isList = shape.withMessage(union(check.isNumber, array(lazy(() => isList))), "Mine");
  const [{ path, message }] = shape.issues(nested(1000, (item) => [item], null), isList);
  assertEquals([path.length, message], [1000, "Mine"]);
});

Deno.test("a deep value has the issues that its shallow twin has, in the same order", () => {
  const isNode = shape.refine(
    object({ parts: array(union(check.isNumber, lazy(() => isNode))), id: check.isNumber }),
    ({ parts }) => parts.every((part) => part.id !== undefined || part >= 0),
    { expectation: "sound parts", needs: ["parts"] },
  );
  const endings = (depth) => {
    const branch = (part) =>
      nested(depth, (one) => ({ parts: [one], id: 0 }), { parts: [part], id: 0 });
    const value = { parts: [branch(1), branch(null), ...times(120, () => branch(1)), branch(-1)] };
    return shape.issues(value, isNode).map((
      { path, message },
    ) => [path[1], path.length - 2 * depth * (path.length > 1), message]);
  };
  assertEquals(endings(1).length, 3);
  for (const depth of [48, 49, 50, 51, 170]) assertEquals(endings(depth), endings(1));
});

Deno.test("depth counts levels, and is found also where the check stopped before it", () => {
  const isList = array(lazy(() => isList));
  const codes = (value) => shape.issues(value, isList, { details: true }).map(({ code }) => code);
  assertEquals(codes([1, ...times(1500, () => [])]), ["isArray"]);
  assertEquals(codes([1, nested(1001, (item) => [item], [])]), ["depth"]);
});

Deno.test("a list of issues and an error stay small, however long the keys are", () => {
  const key = "k".repeat(100_000);
  const isTree = record(union(array(check.isString), lazy(() => isTree)));
  const value = nested(10, (part) => ({ [key]: part }), Array(100).fill(1));
  const quoting = { message: key, path: [key] };
  const foreign = {
    "~standard": {
      version: 1,
      vendor: "x",
      validate: () => ({ issues: Array(500).fill(quoting) }),
    },
  };
  const results = [
    shape.issues(value, isTree),
    shape.issues(value, object({ [key]: foreign })),
    failure(() => assert.is(value, isTree)),
    failure(() => assert.is(value, foreign)).issues,
    failure(() => assert.deepEquals(value, { [key]: 1 })),
    failure(() => assert.isRecordOf(value, check.isString)),
  ];
  for (const result of results) holdsThat(JSON.stringify(result).length < 150_000);
  assertEquals([results[1].length, results[3].length], [100, 100]);
  assertEquals(shape.issues(value, foreign, { limit: 300 }).length, 300);

  const url = `https://example.com/${"a".repeat(1900)}`;
  assertEquals(shape.issues({ [url]: 1 }, record(check.isString))[0].path, [url]);
});
