// A mistake in building a shape is a TypeError that names the option.

import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";

const { array, describe, instance, integer, issues, lazy, literal, number, object } = shape;
const { partial, refine, rest, string, union } = shape;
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

Deno.test("a mistake in a shape is a TypeError, as it is built", () => {
  const mistakes = [
    [() => object({ a: undefined }), "a guard"],
    [() => object({ a: { b: isString } }), "a guard"],
    [() => object({ __proto__: isString }), "__proto__"],
    [() => object([isString]), "an object of guards"],
    [() => union([isString]), "a guard"],
    [() => partial(array(isString)), "object or strictObject"],
    [() => literal(["a"]), "spread"],
    [() => instance({}), "a class"],
    [() => refine(isString, "text"), "a function"],
    [() => refine(isString, () => true), "an expectation"],
    [() => lazy(isString), "returns a guard"],
    [() => issues(1, isString, { limit: 0 }), "a limit"],
    [() => refine(isString, () => Promise.resolve(true), "")(""), "synchronous"],
  ];
  for (const [mistake, words] of mistakes) assertThrows(mistake, TypeError, words);
});

Deno.test("no builder ignores limits, and each can be called back by map and mapValues", () => {
  const isUser = object({ a: isString });
  const ofOne = [
    ...["set", "optional", "exactOptional", "nullable", "from", "compile", "withJsonSchema", "rest"]
      .map((name) => [name, isString]),
    ...["string", "number", "integer", "object", "strictObject", "enumValue"].map((
      name,
    ) => [name, {}]),
    ["lazy", () => isString],
    ["instance", URL],
  ];
  const ofMore = [
    ["array", isString, {}],
    ["record", isString, isString],
    ["map", isString, isString],
    ["partial", isUser, ["a"]],
    ["required", isUser, ["a"]],
    ["pick", isUser, []],
    ["omit", isUser, []],
    ["refine", isUser, () => true, "x"],
    ["describe", isUser, "x"],
    ["withMessage", isUser, "x"],
    ["toJsonSchema", isUser, {}],
  ];
  for (const [name, ...args] of [...ofOne, ...ofMore]) {
    assertThrows(() => shape[name](...args, { minLength: 1 }), TypeError, "nothing as argument");
  }
  const mapped = [["array", isString], ["record", isString], ["partial", isUser], [
    "required",
    isUser,
  ]];
  for (const [name, given] of [...ofOne, ...mapped]) {
    assertEquals([given, given].map(shape[name]).length, 2);
  }
  const described = [["describe", isString], ["withMessage", isString]];
  for (const [name, given] of [...ofOne, ...mapped, ...described]) {
    const kind = typeof shape[name](given, ...described.some(([one]) => one === name) ? ["x"] : []);
    assertEquals(typeof shape[name](given, "key"), kind);
    assertEquals(typeof shape[name](given, "key", { key: given }), kind);
  }
  assertEquals(shape.partial(isUser, "user")({}), true);
  assertEquals(shape.partial(isUser, "a", { a: isUser })({}), true);
  assertThrows(() => shape.partial(isUser, "a"), TypeError, "an array of keys");
  assertThrows(() => shape.describe(isUser, "x", { id: "User" }), TypeError, "nothing as argument");
  assertEquals(Array.from([isString], shape.optional)[0](undefined), true);
});
