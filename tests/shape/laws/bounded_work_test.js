// Listing issues takes work in proportion to the size of the value times the size of the shape, and
// the list stays small whatever the data holds. Work is counted as touches of the value.

import { assert as holdsThat, assertEquals } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { nested } from "../../support/cases.js";
import { failure } from "../../support/failure.js";
import { holds } from "../../support/property.js";

const { array, intersection, lazy, literal, object, record, tuple, union } = shape;
const { isInteger, isString } = check;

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

/** Recursive lists, each with a wrapper that has work to do at every level. */
function listShapes(onMessage) {
  const list = (self) => union(check.isNumber, array(self));
  return [
    list,
    (self) => shape.withMessage(list(self), onMessage),
    (self) => shape.refine(list(self), () => true, "anything"),
    (self) => intersection(list(self), union(check.isNumber, array(self, { maxLength: 999 }))),
  ].map((make) => {
    const guard = make(lazy(() => guard));
    return guard;
  });
}

// Every depth up to 130, and both sides of the 256 steps after which a `lazy` remembers its answers
// and of the 1,000 levels that it follows.
const DEPTHS = [...times(130, (index) => index + 1), 255, 256, 257, 997, 998, 999];

Deno.test("at every depth, a wide array is read a few times, and a path is copied once", () => {
  let keysCopied = 0;
  const guards = listShapes(({ path }) => void (keysCopied += path.length));
  for (const depth of DEPTHS) {
    // On both sides of the 100 issues that are listed.
    for (const faults of depth % 50 < 2 || depth > 130 ? [1, 99, 100, 101] : [99]) {
      const items = [...times(faults, () => ""), ...times(120, () => []), [""]];
      for (const guard of guards) {
        let reads = 0;
        const counted = new Proxy(items, {
          get: (target, key) => (reads += key !== "length", target[key]),
        });
        keysCopied = 0;
        const found = shape.issues(nested(depth - 1, (inner) => [inner], counted), guard);
        assertEquals(found.length, Math.min(faults + 1, 100));
        holdsThat(reads <= 4 * items.length, `${reads} reads at depth ${depth}`);
        holdsThat(keysCopied <= found.length * (depth + 1), `${keysCopied} keys at depth ${depth}`);
      }
    }
  }
});

Deno.test("a refinement never sees a part that has not passed, at any depth", () => {
  const isSound = (value) =>
    typeof value === "number" || Array.isArray(value) && value.every(isSound);
  const isList = shape.refine(union(check.isNumber, array(lazy(() => isList))), (value) => {
    holdsThat(isSound(value));
    return true;
  }, "anything");
  for (const depth of DEPTHS.slice(0, 133)) {
    assertEquals(shape.issues([[1], nested(depth, (item) => [item], "")], isList).length, 1);
  }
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

/** How often the fields are read while the issues of `levels` levels are listed. */
function readsFor(guard, levels, wrap) {
  let reads = 0;
  const counted = (fields) =>
    new Proxy(fields, { get: (target, key) => (reads++, Reflect.get(target, key)) });
  const value = nested(levels, (inner) => counted(wrap(inner)), 5);
  assertEquals(shape.issues(value, guard).length, 1);
  return reads;
}

Deno.test("nested unions are explained in linear work", () => {
  const next = lazy(() => isNode);
  const isNode = union(object({ next, a: isString }), object({ next, b: isString }));
  const isList = union(array(lazy(() => isList)), tuple(lazy(() => isList), isString), isString);
  for (const [guard, wrap] of [[isNode, (next) => ({ next, b: "" })], [isList, (one) => [one]]]) {
    const [few, many] = [200, 800].map((levels) => readsFor(guard, levels, wrap));
    holdsThat(many < 5 * few, `${few} reads, and ${many} for four times the depth`);
  }
});

Deno.test("a wide union is explained in linear work", () => {
  const [few, many] = [50, 200].map((length) => {
    const members = Array.from(
      { length },
      (_, at) => object({ [`k${at}`]: isString, a: isInteger }),
    );
    return readsFor(union(...members), 1, (a) => ({ k7: 1, a }));
  });
  holdsThat(many < 5 * few, `${few} reads, and ${many} for four times the members`);
});
