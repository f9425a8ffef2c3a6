// Every builder accepts and refuses the values in its rows, in each way that a shape can run.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { Point, samples, UUID } from "../../support/samples.js";
import { answer } from "../ways.js";

const { array, compile, exactOptional, instance, intersection, lazy, literal, map } = shape;
const { nullable, object, optional, partial, record, refine, set, strictObject, tuple } = shape;
const { union, unknown } = shape;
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
