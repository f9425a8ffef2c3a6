// A mistake in building a shape is a TypeError that names the option.

import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";

const { array, describe, integer, number, object, refine, rest, string, tuple, union } = shape;
const { isString } = check;

const isUser = object({ name: isString });
const notCounts = [-1, 1.5, NaN, "1", null, 1n];
const lengths = { minLength: [...notCounts, Infinity], maxLength: notCounts, length: [1] };
const notNumbers = [NaN, "1", null, 1n];
const ranges = {
  min: [...notNumbers, Infinity],
  max: [...notNumbers, -Infinity],
  above: [...notNumbers, Infinity],
  below: [...notNumbers, -Infinity],
  multipleOf: [...notNumbers, 0, -1, Infinity],
  minimum: [1],
};

/** For each builder, the values that each option must refuse. The last option is unknown. */
const builders = [
  ["string", string, { pattern: ["a", null, {}], format: ["email", /a/, null], ...lengths }],
  ["number", number, ranges],
  ["integer", integer, ranges],
  ["array", (options) => array(isString, options), { unique: ["id", 1, null], ...lengths }],
  ["refine", (options) => refine(isUser, () => true, { expectation: "x", ...options }), {
    expectation: [undefined, 1],
    path: ["name", [null], null],
    needs: ["name", [{}], ["other"], null],
    code: [1, null],
    params: [1, [], { at: new Date(0) }],
    message: ["x"],
  }],
  ["describe", (options) => describe(isString, options), {
    id: [1, "", "a/b"],
    title: [1, null],
    description: [1],
    deprecated: ["yes"],
    examples: ["a", [new Date(0)], [undefined]],
    jsonSchema: [true, [], { minimum: NaN }],
    example: ["a"],
  }],
  ["toJsonSchema", (options) => shape.toJsonSchema(isString, options), {
    target: ["draft-04", null, 7],
    draft: ["07"],
  }],
];

for (const [name, build, options] of builders) {
  Deno.test(`${name} names an option that is wrong or unknown`, () => {
    for (const [option, values] of Object.entries(options)) {
      for (const value of values) assertThrows(() => build({ [option]: value }), TypeError, option);
    }
  });
}

Deno.test("limits that nothing can meet are refused, and the tightest that can are not", () => {
  const rows = [
    [string, { minLength: 2, maxLength: 1 }, { minLength: 1, maxLength: 1 }, "a"],
    [(limits) => array(isString, limits), { minLength: 1, maxLength: 0 }, { maxLength: 0 }, []],
    [number, { min: 2, max: 1 }, { min: 1, max: 1 }, 1],
    [number, { above: 1, max: 1 }, { above: 0, max: 1 }, 1],
    [number, { min: 1, below: 1 }, { min: 1, below: 1.1 }, 1],
    [number, { above: 1, below: 1 }, { above: 1, below: 2 }, 1.5],
    [integer, { above: 1, below: 2 }, { above: 1, max: 2 }, 2],
    [integer, { min: -0.9, max: -0.1 }, { min: -1.1, max: -0.1 }, -1],
    [
      number,
      { min: 0.31, max: 0.39, multipleOf: 0.1 },
      { min: 0.3, max: 0.3, multipleOf: 0.1 },
      0.3,
    ],
    [integer, { min: 1, max: 2, multipleOf: 1.5 }, { min: 1, max: 3, multipleOf: 1.5 }, 3],
  ];
  for (const [build, impossible, possible, value] of rows) {
    for (const name of Object.keys(impossible)) {
      assertThrows(() => build(impossible), TypeError, name);
    }
    assertEquals(build(possible)(value), true);
  }
});

Deno.test("rest is refused anywhere but at the end of a tuple", () => {
  const { from, intersection, lazy, nullable, optional, record, set } = shape;
  const places = [
    ...[array, union, intersection, optional, nullable, record, set, from, rest, shape.compile],
    (more) => tuple(more, isString),
    (more) => tuple(more, more),
    (more) => object({ a: more }),
    (more) => lazy(() => more)(1),
    (more) => string({ format: more }),
    (more) => check.is(1, more),
  ];
  for (const place of places) assertThrows(() => place(rest(isString)), TypeError, "rest");
});

Deno.test("other mistakes say what was wanted", () => {
  const needing = (guard) => refine(guard, () => true, { expectation: "x", needs: ["name"] });
  const mistakes = [
    [() => string(5), "options"],
    [() => string(/a/), "options"],
    [() => number(null), "options"],
    [() => array(isString, 5), "options"],
    [() => describe(isString), "options"],
    [() => shape.pick(isUser, ["nmae"]), '"nmae"'],
    [() => shape.omit(isUser, ["toString"]), '"toString"'],
    [() => shape.pick(isUser, "name"), "keys"],
    [() => shape.pick(isUser.fields, ["name"]), "a guard"],
    [() => shape.omit(refine(isUser, () => true, "x"), ["name"]), "object or strictObject"],
    [() => shape.required(union(isUser, isUser)), "object or strictObject"],
    [() => shape.enumValue("a"), "an enum"],
    [() => shape.from({}), "a guard"],
    [() => rest(undefined), "a guard"],
    [() => shape.withMessage(isString), "message"],
    [() => needing(isString), "needs"],
    [() => needing(union(isUser, object({}))), "needs"],
    [() => needing(shape.intersection(object({}), object({}))), "needs"],
    [() => shape.issues({}, needing(shape.lazy(() => object({ a: isString })))), "needs"],
    [() => shape.issues(1, isString, { limit: "1" }), "limit"],
  ];
  for (const [mistake, words] of mistakes) assertThrows(mistake, TypeError, words);
});
