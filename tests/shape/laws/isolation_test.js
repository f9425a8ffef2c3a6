// One call of a shape never changes the answer of another.

import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { nested } from "../../support/cases.js";
import { answer, coded } from "../ways.js";

const { array, compile, enumValue, issues, lazy, literal, object, optional, partial, pick } = shape;
const { refine, unknown } = shape;
const { isInteger, isString } = check;

const isCell = object({ n: check.isNumber, next: optional(lazy(() => isCell)) });
const chain = (levels, leaf = { n: 0 }) => nested(levels, (next) => ({ n: 0, next }), leaf);
const ring = { n: 0 };
ring.next = ring;

const compiled = compile(isCell);
const ways = {
  check: isCell,
  compiled,
  issues: (value) => !issues(value, isCell).length,
  validate: (value) => !isCell["~standard"].validate(value).issues,
};

const foreign = (test) => ({
  "~standard": {
    version: 1,
    vendor: "other",
    validate: (value) => test(value) ? { value } : { issues: [{ message: "No" }] },
  },
});

/** The places from which a user's code runs during a check. Each passes a value if `test` does. */
const doors = {
  "a guard": (test) => (value) => test(value),
  "a refinement": (test) => refine(unknown, test, "a match"),
  "another library's schema": foreign,
  "a getter": (test) => {
    const isOk = object({ ok: check.isTrue });
    return (value) =>
      isOk({
        get ok() {
          return test(value);
        },
      });
  },
  "a key function": (test) => {
    const isPair = array(lazy(() => unknown), { unique: (one) => one === isPair || !test(one) });
    return (value) => isPair([isPair, value]);
  },
};

for (const [name, door] of Object.entries(doors)) {
  Deno.test(`a call from ${name} checks a reused object afresh`, () => {
    for (const passes of Object.values(ways)) {
      const scratch = { n: 0 };
      const isRow = door((n) => passes({ n: 0, next: Object.assign(scratch, { n }) }));
      const isRows = array(lazy(() => isRow));
      const paths = (rows) => issues(rows, isRows).map(({ path }) => path);
      const good = Array(300).fill(1);
      assertEquals([answer(isRows, [...good, "bad"]), answer(isRows, good)], [false, true]);
      assertEquals(paths([...good, "bad", 1, "bad"]), [[300], [302]]);
    }
  });

  Deno.test(`a cycle that a call from ${name} refuses does not fail the check around it`, () => {
    for (const passes of Object.values(ways)) {
      const guard = object({ a: lazy(() => door((value) => !passes(value))), b: isCell });
      assertEquals(coded({ a: ring, b: chain(3) }, guard), "");
      assertEquals(coded({ a: ring, b: chain(1, { n: "" }) }, guard), "b.next.n isNumber");
    }
  });
}

Deno.test("a call from a getter deep in the data has 1,000 levels of its own", () => {
  for (const passes of Object.values(ways)) {
    const leaf = {
      get n() {
        return passes(chain(600)) && !passes(ring) ? 1 : "wrong";
      },
    };
    assertEquals(answer(isCell, chain(600, leaf)), true);
  }
});

Deno.test("a call from a message function leaves the list of issues alone", () => {
  const guard = shape.withMessage(array(isCell), () => issues(ring, isCell)[0].message);
  assertEquals(coded([{}, chain(1, {})], guard), "0.n missingKey, 1.next.n missingKey");
});

Deno.test("an error thrown midway comes out as it is, and leaves nothing behind", () => {
  for (const passes of Object.values(ways)) {
    let isBroken = true;
    const data = chain(600, {
      get n() {
        if (isBroken) throw new RangeError("Mine");
        return 1;
      },
    });
    for (let round = 0; round < 3; round++) assertThrows(() => passes(data), RangeError, "Mine");
    const survives = () => assertThrows(() => passes(data), RangeError, "Mine");
    const guard = object({ a: lazy(() => survives), b: isCell });
    assertEquals(answer(guard, { a: 1, b: chain(900) }), true);
    isBroken = false;
    assertEquals(answer(isCell, data), true);
  }
});

Deno.test("data that changes between two calls is checked afresh", () => {
  const leaf = { n: 0 };
  const data = chain(400, leaf);
  for (const passes of Object.values(ways)) {
    assertEquals([1, "bad", 1].map((n) => (leaf.n = n, passes(data))), [true, false, true]);
  }
});

Deno.test("a shape that reaches itself through a function refuses a cycle, and recovers", () => {
  // From another depth, the stack overflows in another place.
  const below = (levels, body) => levels ? [...below(levels - 1, body)] : body();
  for (let levels = 0; levels < 60; levels++) {
    const isLoop = object({ next: optional(lazy(() => (value) => isLoop(value))) });
    const answers = below(levels, () => [isLoop(ring), isLoop(chain(3)), isLoop({ next: 1 })]);
    assertEquals(answers, [false, true, false]);
  }
});

Deno.test("a guard's own endless recursion is not blamed on the data", () => {
  const endless = (value) => !endless(value);
  assertThrows(() => array(lazy(() => endless))([1]), RangeError);
});

Deno.test("a lazy that threw at its first use is looked up again", () => {
  const later = {};
  const guard = array(lazy(() => later.guard));
  const forms = [guard, compile(guard)];
  for (const form of forms) assertThrows(() => form([1]), TypeError, "a guard");
  later.guard = check.isNumber;
  assertEquals(forms.map((form) => form([1])), [true, true]);
});

Deno.test("a shape as a callback ignores the index, and a guard is given only the value", () => {
  assertEquals([chain(2), ring, chain(2)].map(isCell), [true, false, true]);
  assertEquals([chain(2), ring, chain(2)].map(compiled), [true, false, true]);
  const isAlone = (...args) => args.length === 1;
  const guard = array(lazy(() => refine(isAlone, isAlone, "alone")), { unique: isAlone });
  assertEquals(answer(guard, [1]), true);
});

Deno.test("under lazy, an object that is held in many places is checked once", () => {
  let calls = 0;
  const isTree = object({ n: () => ++calls, parts: array(lazy(() => isTree)) });
  const shared = nested(40, (part) => ({ n: 0, parts: [part, part] }), { n: 0, parts: [] });
  assertEquals([answer(isTree, shared), calls < 5000], [true, true]);
});

Deno.test("a shape does not follow later changes to what it was built from", () => {
  const given = {
    fields: { a: isString },
    limits: { maxLength: 1 },
    range: { max: 1 },
    keys: ["a"],
    path: ["a"],
    Enum: { A: "a" },
  };
  const isThing = object(given.fields);
  const rows = [
    [isThing, { a: 1 }, "a isString"],
    [shape.string(given.limits), "ab", "maxLength 1"],
    [shape.array(isString, given.limits), ["", ""], "maxLength 1"],
    [shape.number(given.range), 2, "max 1"],
    [pick(object({ a: isString, b: isString }), given.keys), {}, "a missingKey"],
    [
      shape.refine(isThing, () => false, { expectation: "", path: given.path }),
      { a: "" },
      "a custom",
    ],
    [enumValue(given.Enum), "b", "literal a"],
  ];
  Object.assign(given.fields, { a: isInteger, b: isInteger });
  given.limits.maxLength = given.range.max = 9;
  given.keys[0] = given.path[0] = given.Enum.A = "b";
  for (const [guard, value, codes] of rows) assertEquals(coded(value, guard), codes);
  assertEquals(isThing.fields, { a: isString });
  assertEquals(coded({ a: 1 }, partial(isThing)), "a isString");
});

Deno.test("changing an issue changes no later issue", () => {
  const guard = shape.refine(object({ a: literal(1), b: shape.number({ min: 1 }) }), () => false, {
    expectation: "nothing",
    path: ["c"],
    needs: [],
  });
  const [first, second, third] = shape.issues({ a: 2, b: 0 }, guard, { details: true });
  first.params.values.push(2);
  second.params.limit = 0;
  third.path.push("d");
  assertEquals(coded({ a: 2, b: 0 }, guard), "a literal 1, b min 1, c custom");
});
