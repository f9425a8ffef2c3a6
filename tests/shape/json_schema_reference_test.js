// Exporting recursion, other libraries' schemas and parts with no JSON form.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import * as v from "valibot";
import { z } from "zod";
import { disagreements, TARGETS } from "./validators.js";

const { array, describe, lazy, literal, nullable, object, optional, record, rest } = shape;
const { toJsonSchema, tuple, union, withJsonSchema } = shape;
const { isDate, isString } = check;

const isTree = object({ parts: array(lazy(() => isTree)) });
const tree = ($ref) => ({
  type: "object",
  properties: { parts: { type: "array", items: { $ref } } },
  required: ["parts"],
});
const bare = (guard, target) => {
  const { $schema: _, ...schema } = toJsonSchema(guard, { target });
  return schema;
};

Deno.test("a recursive shape refers to # if it is the whole schema", () => {
  for (const target of TARGETS) {
    for (
      const guard of [
        isTree,
        lazy(() => isTree),
        shape.compile(isTree),
        withJsonSchema(isTree),
      ]
    ) {
      assertEquals(bare(guard, target), tree("#"));
    }
  }
});

Deno.test("a recursive part is defined once, and any other part is written in place", () => {
  const isName = object({});
  const guard = object({ a: isTree, b: isTree, c: isName, d: lazy(() => isName) });
  for (const target of TARGETS) {
    const key = target === "draft-2020-12" ? "$defs" : "definitions";
    const { properties, [key]: defs } = bare(guard, target);
    const [name] = Object.keys(defs);
    const $ref = `#/${key}/${name}`;
    assertEquals(defs, { [name]: tree($ref) });
    assertEquals(properties, { a: { $ref }, b: { $ref }, c: bare(isName), d: bare(isName) });
  }
});

Deno.test("nothing stands beside a $ref in the older targets", () => {
  const isList = array(describe(lazy(() => isList), "Words"));
  assertEquals(TARGETS.map((target) => bare(isList, target).items), [
    { $ref: "#", description: "Words" },
    { allOf: [{ $ref: "#" }], description: "Words" },
    { allOf: [{ $ref: "#" }], description: "Words" },
  ]);
});

Deno.test("a described recursive shape has its type at the top, and its words only there", () => {
  const { $defs, ...top } = bare(describe(isTree, "Words"));
  const $ref = `#/$defs/${Object.keys($defs)}`;
  assertEquals([top, Object.values($defs)], [{ ...tree($ref), description: "Words" }, [
    tree($ref),
  ]]);
});

const zodTree = z.object({
  get parts() {
    return z.array(zodTree);
  },
});

Deno.test("recursive and foreign schemas agree with their shapes wherever they stand", () => {
  const isOdd = object({ parts: array(lazy(() => isEven)) });
  const isEven = object({ parts: array(isOdd, { maxLength: 1 }), a: optional(lazy(() => isEven)) });
  const isChain = nullable(object({ parts: lazy(() => isChain) }));
  const named = z.string().min(1).meta({ id: "schema1" });
  const inners = [isTree, isOdd, isChain, zodTree, z.object({ parts: z.array(zodTree) })];
  inners.push(
    z.object({ parts: named }),
    named,
    z.number().gt(0).nullable(),
    z.tuple([z.string()]),
  );
  const places = [
    shape.from,
    nullable,
    (guard) => describe(guard, "Words"),
    (guard) => object({ a: guard, b: optional(isTree), c: optional(zodTree) }),
    (guard) => union(array(guard), shape.intersection(guard, shape.unknown, check.isDefined)),
  ];
  const deeper = (parts) => [{ parts }, { parts: [parts] }, { parts: [parts, parts] }];
  const trees = [[], null, 0, 1, "", "a", ["a"]].flatMap((one) => [one, ...deeper(one)])
    .flatMap((one) => [one, ...deeper(one)]);
  const values = trees.flatMap((one) => [one, [one], { a: one }]);
  for (const target of TARGETS) {
    for (const [index, inner] of inners.entries()) {
      for (const place of places) {
        const wrong = disagreements(place(inner), target, values, target !== "openapi-3.0");
        assertEquals([target, index, `${place}`, wrong], [target, index, `${place}`, []]);
      }
    }
  }
});

Deno.test("another library is asked for its input, in the same target", () => {
  const given = Object.freeze({ $schema: "a", $id: "b", type: "string" });
  const input = ({ target }) => ({ ...given, title: target });
  const foreign = {
    "~standard": { version: 1, vendor: "other", validate() {}, jsonSchema: { input } },
  };
  for (const target of TARGETS) {
    assertEquals(bare(array(foreign), target).items, { type: "string", title: target });
  }
  assertEquals(bare(z.string().transform(Number)), { type: "string" });
});

Deno.test("a part with no JSON form is a TypeError with its path and the remedy", () => {
  const parts = [
    isDate,
    shape.instance(URL),
    shape.set(isString),
    shape.map(isString, isString),
    literal(1n),
    literal("a", NaN),
    literal(undefined),
    check.isUndefined,
    function isString() {},
    shape.string({ format: () => true }),
    union(isString, isDate),
    v.string(),
    z.date(),
  ];
  for (const part of parts) {
    const guard = object({ rows: array(object({ when: part })) });
    const { message } = assertThrows(() => toJsonSchema(guard), TypeError, " at rows[0].when, ");
    assert(message.includes("shape.describe(guard, { jsonSchema })"), message);
    const mended = describe(part, { jsonSchema: { type: "string" } });
    assertEquals(bare(object({ when: mended })).properties.when, { type: "string" });
  }
  assert(assertThrows(() => toJsonSchema(z.date()), TypeError).cause instanceof Error);
  assertThrows(() => toJsonSchema(tuple(isString, rest(isDate))), TypeError, "[1]");
  assertThrows(() => toJsonSchema(object({ a: record(isDate) })), TypeError, " at a");
  assertThrows(() => toJsonSchema(object({ [Symbol("s")]: isString })), TypeError, "Symbol(s)");
});

Deno.test("jsonSchema speaks for no item, field, key or neighbour of what it describes", () => {
  const isMine = () => true;
  for (
    const guard of [array(isMine), object({ a: isMine }), record(isMine), record(isMine, isString)]
  ) {
    const described = describe(guard, { jsonSchema: { type: "object" } });
    assertThrows(() => toJsonSchema(described), TypeError, "isMine");
  }
  const described = describe(isMine, { jsonSchema: { type: "string" } });
  assertThrows(() => toJsonSchema(union(described, isDate)), TypeError, "date");
});

Deno.test("a lazy that makes a new shape at every level is a TypeError", () => {
  const make = () => object({ next: optional(lazy(make)) });
  assertThrows(() => toJsonSchema(make()), TypeError, "keep it in a constant");
});

Deno.test("withJsonSchema gives the schema as input and output, through later wrappers", () => {
  const inner = object({ a: nullable(isString) });
  const wrappers = [
    shape.from,
    shape.compile,
    (one) => describe(one, "Words"),
    (one) => shape.withMessage(one, "x"),
  ];
  for (
    const guard of [
      withJsonSchema(isString),
      ...wrappers.map((wrap) => wrap(withJsonSchema(inner))),
    ]
  ) {
    const { input, output } = guard["~standard"].jsonSchema;
    for (const target of TARGETS) {
      const schema = toJsonSchema(guard, { target });
      assertEquals([input({ target }), output({ target, libraryOptions: {} })], [schema, schema]);
    }
    assertThrows(() => input({ target: "draft-04" }), TypeError, '"draft-07"');
  }
});

Deno.test("withJsonSchema exports nothing until it is asked", () => {
  const guard = withJsonSchema(object({ when: isDate }));
  assertEquals(guard({ when: new Date(0) }), true);
  assertThrows(
    () => guard["~standard"].jsonSchema.input({ target: "draft-07" }),
    TypeError,
    "when",
  );
});
