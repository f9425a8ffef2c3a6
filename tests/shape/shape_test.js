import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, check, shape } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { nested, polluted } from "../support/cases.js";
import { Point, samples, UUID } from "../support/samples.js";
import { answer } from "./ways.js";

const {
  array,
  compile,
  exactOptional,
  instance,
  intersection,
  issues,
  lazy,
  literal,
  map,
  nullable,
} = shape;
const { object, optional, partial, record, refine, set, strictObject, tuple, union, unknown } =
  shape;
const { isBoolean, isInteger, isNumber, isString, isUuid } = check;

const symbol = Symbol("key");
const ownProto = (text) => JSON.parse(`{ "__proto__": ${text} }`);
const many = Array.from({ length: 20 }, (_, index) => `k${index}`);
const each = (value) => Object.fromEntries(many.map((key) => [key, value]));
const isEvent = union(
  object({ v: literal(1), type: literal("key"), code: isString }),
  union(object({ v: literal(1), type: literal("scroll", "zoom"), by: isNumber }), literal(null)),
);

/** `[name, shape, accepted, refused]` */
const cases = [
  [
    "object",
    object({ x: isNumber }),
    [{ x: 1, y: 2 }, new Point(), samples.bare, samples.heir, samples.farRecord],
    [{}, { x: NaN }, null, "x", Object.assign([], { x: 1 }), Object.assign(() => {}, { x: 1 })],
  ],
  ["object with a getter", object({ norm: isInteger }), [new Point()], [{ norm: 0.5 }]],
  ["object with a key that functions guard", object({ caller: isString }), [{ caller: "" }], [
    Point,
  ]],
  ["object with a length", object({ length: isNumber }), [{ length: Infinity }, {
    length: -Infinity,
  }], [[], "", Point]],
  ["object without fields", object({}), [{}], [[], 1]],
  ["object with a symbol key", object({ [symbol]: isBoolean }), [{ [symbol]: true }], [{}, {
    [symbol]: 1,
  }]],
  ["object with built-in names", object({ toString: unknown, ["__proto__"]: isNumber }), [{
    ...ownProto(1),
    toString: 1,
  }], [{}, ownProto(1)]],
  ["a field that may hold undefined", object({ a: unknown }), [{ a: undefined }], [{}]],
  [
    "strictObject",
    strictObject({ x: isNumber, y: optional(isNumber) }),
    [{ x: 1 }, { y: 1, x: 1 }, { x: 1, [symbol]: 1 }, new Point(), Object.create({ x: 1, z: 1 })],
    [
      { x: 1, z: undefined },
      { ...ownProto(1), x: 1 },
      Object.defineProperty({ z: 1 }, "x", { value: 1 }),
    ],
  ],
  ["a wide strictObject", strictObject(each(isNumber)), [each(1)], [{ ...each(1), z: 1 }]],
  ["an empty strictObject", strictObject({}), [{}], [{ a: 1 }, new Uint8Array(9)]],
  ["partial", partial(object({ a: isString, b: exactOptional(isString) })), [{}, {
    a: undefined,
    z: 1,
  }], [{ a: 1 }, { b: undefined }]],
  ["a strict partial", partial(compile(strictObject({ a: isString }))), [{}], [{ z: 1 }]],
  ["spread fields", object({ ...object({ a: isString }).fields, b: isNumber }), [{ a: "", b: 1 }], [
    { b: 1 },
  ]],
  ["optional", object({ a: optional(isString) }), [{}, { a: undefined }, { a: "" }], [{ a: null }]],
  ["exactOptional", object({ a: exactOptional(isString) }), [{}, { a: "" }], [{ a: undefined }]],
  ["nullable", object({ a: nullable(isString) }), [{ a: null }, { a: "" }], [{}, { a: undefined }]],
  ["nullable and optional", object({ a: nullable(optional(isString)) }), [{}, { a: null }], [{
    a: 1,
  }]],
  ["array", array(isString), [[], ["a"]], [["a", 1], Array(1), { length: 0 }]],
  ["tuple", tuple(isString, optional(isNumber)), [["a", 1], ["a", undefined]], [
    ["a"],
    ["a", 1, 2],
    [1, 1],
    "ab",
  ]],
  ["set", set(isNumber), [new Set(), samples.farSet], [new Set([1, "a"]), [1]]],
  ["map", map(isString, isNumber), [samples.map, samples.proxyMap], [
    new Map([[{}, 1]]),
    new Map([["a", "a"]]),
    {},
  ]],
  ["record", record(isNumber), [{}, ownProto(1), Object.create({ a: "" })], [
    { a: "" },
    ownProto('""'),
    [],
    new Map(),
  ]],
  ["record with keys", record(isUuid, unknown), [{ [UUID]: 1 }], [{ a: 1 }]],
  ["literal", literal("a", 0, 1n, undefined, symbol), ["a", -0, 1n, undefined, symbol], [
    "b",
    1,
    null,
  ]],
  ["literal NaN", literal(NaN), [NaN], [0]],
  ["many literals", literal(...many), ["k19"], ["k20"]],
  ["no literal", literal(), [], [undefined]],
  ["instance", instance(Point), [new Point()], [{ x: 1 }]],
  ["union", union(isString, array(isNumber)), ["a", [1]], [1, ["a"]]],
  [
    "a union of strict members, tagged by undefined",
    union(strictObject({ t: literal(undefined) }), strictObject({ t: literal(1) })),
    [{ t: undefined }, { t: 1 }],
    [{}, { t: 1, z: 1 }],
  ],
  [
    "a tagged union with a refined member",
    union(
      refine(object({ t: literal(1) }), (value) => "x" in value, "x"),
      object({ t: literal(2) }),
    ),
    [{ t: 1, x: 0 }, { t: 2 }],
    [{ t: 1 }],
  ],
  ["an empty union", union(), [], [undefined]],
  [
    "a tagged union",
    isEvent,
    [{ v: 1, type: "key", code: "" }, { v: 1, type: "zoom", by: 1 }, null],
    [{ v: 1, type: "key", by: 1 }, { v: 2, type: "zoom", by: 1 }, { type: "other" }, {}, undefined],
  ],
  [
    "a union with shared and missing tags",
    union(
      object({ t: literal(1), a: isString }),
      object({ t: literal(1), b: isString }),
      object({ t: literal(NaN) }),
      object({ c: isString }),
    ),
    [{ t: 1, b: "" }, { t: NaN }, { t: 1, c: "" }, { c: "" }],
    [{ t: 1 }, { t: 2 }],
  ],
  ["intersection", intersection(object({ a: isString }), object({ b: isNumber })), [{
    a: "",
    b: 1,
  }], [{ a: "" }, { b: 1 }]],
  ["refine", refine(isString, (text) => text.trim() === text, "trimmed text"), ["a"], [" a", 1]],
  ["lazy", lazy(() => isString), ["a"], [1]],
  ["a guard of one's own", array((value) => value), [[1]], [[0]]],
];

for (const [name, guard, accepted, refused] of cases) {
  Deno.test(`shape: ${name}`, () => {
    for (const value of accepted) assertEquals(answer(guard, value), true, Deno.inspect(value));
    for (const value of refused) assertEquals(answer(guard, value), false, Deno.inspect(value));
    for (const value of Object.values(samples)) answer(guard, value);
  });
}

Deno.test("a polluted Object.prototype fills no field, also in code that is already hot", () => {
  const isAdmin = object({ admin: isBoolean });
  const isGuest = strictObject({ admin: optional(isString) });
  const compiled = compile(isAdmin);
  for (let round = 0; round < 50_000; round++) assert(compiled({ admin: true }) && !compiled({}));
  polluted({ admin: true, type: "key" }, () => {
    assertEquals([compiled({}), answer(isAdmin, {}), answer(isGuest, {})], [false, false, true]);
    assertEquals(answer(isEvent, { v: 1, code: "" }), false);
  });
  assertEquals(answer(isAdmin, runInNewContext("Object.prototype.admin = true; ({})")), false);
});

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

Deno.test("compile takes a shape that is not yet complete, and lets plain guards be", () => {
  const isList = compile(array(lazy(() => isList)));
  assertEquals([isList([[], [[]]]), isList([[1]])], [true, false]);
  assertStrictEquals(compile(isString), isString);
  assertEquals(object({ a: compile(optional(isString)) })({}), true);
});

Deno.test("where generating code is refused, compile leaves the work to the shape itself", () => {
  const isList = array(lazy(() => isList));
  const compiledBefore = compile(isList);
  const original = Function;
  let Refusal = EvalError;
  globalThis.Function = new Proxy(original, {
    construct() {
      throw new Refusal("Refused");
    },
  });
  try {
    assertStrictEquals(compile(isList), isList);
    assertEquals([compiledBefore([[]]), compiledBefore([[1]])], [true, false]);
    Refusal = SyntaxError;
    assertThrows(() => compile(isList), SyntaxError);
  } finally {
    globalThis.Function = original;
  }
});

Deno.test("keys and literals reach generated code only as data", () => {
  for (
    const text of [
      '"];globalThis.ran=1;//',
      "`${globalThis.ran=1}`",
      "\\",
      "\n\u2028",
      "*/",
      "\ud800",
    ]
  ) {
    const guard = union(strictObject({ [text]: literal(text) }), object({ [text]: literal(1) }));
    assertEquals([answer(guard, { [text]: text }), answer(guard, { [text]: "" })], [true, false]);
  }
  assertEquals(globalThis.ran, undefined);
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
