// Exporting recursion, ids, other libraries' schemas and parts with no JSON form.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import * as v from "valibot";
import { z } from "zod";
import { disagreements, TARGETS, validatorOf } from "../validators.js";

const { array, describe, intersection, lazy, literal, nullable, object, optional, record } = shape;
const { rest, toComponents, toJsonSchema, tuple, union, unknown, withJsonSchema } = shape;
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

const text = { type: "string" };
const named = (id, guard) => describe(guard, { id });
const holding = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const isAddress = named("Address", object({ city: check.isString }));
const address = holding({ city: { type: "string" } });
const isNamedTree = named("Tree", object({ parts: array(lazy(() => isNamedTree)) }));
const treeOf = ($ref) => holding({ parts: { type: "array", items: { $ref } } });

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

const schemaOf = (guard, target) => {
  const { $schema: _, ...schema } = toJsonSchema(guard, { target });
  return schema;
};

Deno.test("a part with an id is written once, and the root stays in place", () => {
  const isOrder = named("Order", object({ from: isAddress, to: describe(isAddress, "Where to") }));
  const $ref = "#/$defs/Address";
  assertEquals(schemaOf(isOrder), {
    ...holding({ from: { $ref }, to: { $ref, description: "Where to" } }),
    $defs: { Address: address },
  });
  assertEquals(schemaOf(isOrder, "draft-07").definitions, { Address: address });
  assertEquals(schemaOf(shape.compile(shape.withMessage(isNamedTree, "x"))), treeOf("#"));
  assertEquals(schemaOf(describe(isAddress, "Home")), { ...address, description: "Home" });
  assertEquals(schemaOf(named("Home", isAddress)), address);
});

Deno.test("a new shape made from one with an id has none", () => {
  assertEquals(schemaOf(array(shape.pick(isAddress, ["city"]))).items, address);
});

Deno.test("two shapes cannot share an id, and a made-up name gives way to one", () => {
  const isOther = named("Address", object({}));
  assertThrows(() => toJsonSchema(object({ a: isAddress, b: isOther })), TypeError, '"Address"');
  assertThrows(() => toComponents([isAddress, isOther]), TypeError, '"Address"');
  const isList = array(lazy(() => isList));
  const validate = validatorOf(
    object({ a: isList, b: named("schema1", check.isString) }),
    TARGETS[0],
  );
  assertEquals([validate({ a: [[]], b: "" }), validate({ a: "", b: "" })], [true, false]);
});

Deno.test("a union of objects is an object at the root, also through references", () => {
  assertEquals(schemaOf(union(isAddress, isNamedTree)).type, "object");
  assertEquals(schemaOf(union(isAddress, literal(1))).type, undefined);
});

Deno.test("components hold the listed guards and their named parts", () => {
  const to = (id) => `#/components/schemas/${id}`;
  assertEquals(
    toComponents([named("Plot", object({ at: isAddress, tree: isNamedTree })), isNamedTree]),
    {
      Plot: holding({ at: { $ref: to("Address") }, tree: { $ref: to("Tree") } }),
      Address: address,
      Tree: treeOf(to("Tree")),
    },
  );
  assertThrows(() => toComponents([isNamedTree, object({})]), TypeError, "[1]");
  assertThrows(() => toComponents([describe(isNamedTree, { title: "Oak" })]), TypeError, "[0]");
  assertThrows(() => toComponents(isNamedTree), TypeError, "an array");
});

Deno.test("the definitions of another library's schema become components", () => {
  const theirs = z.object({ a: z.string().meta({ id: "Text" }) });
  for (const target of TARGETS) {
    const components = toComponents([named("Mine", array(theirs))], { target });
    const refs = JSON.stringify(components).match(/(?<="#\/components\/schemas\/)[^"]+/g);
    assertEquals([refs.length, refs.filter((name) => !components[name])], [2, []]);
  }
});

Deno.test("thousands of types that refer to each other are each written once", () => {
  const all = Array.from({ length: 3000 }, (_, index) => {
    const link = (step) => optional(lazy(() => all[(index + step) % all.length]));
    return object({ next: link(1), other: link(7) });
  });
  const { $defs, properties } = toJsonSchema(all[0]);
  assertEquals([Object.keys($defs).length, Object.keys(properties)], [2999, ["next", "other"]]);
});

Deno.test("an intersection of named objects is an object at the root", () => {
  const named = (id) => shape.describe(shape.object({ [id]: check.isString }), { id });
  assertEquals(shape.toJsonSchema(shape.intersection(named("A"), named("B"))).type, "object");
  assertEquals(shape.toJsonSchema(shape.intersection(named("A"), check.isDefined)).type, "object");
});

Deno.test("a field named __proto__, $ref or like another keyword stays a field", () => {
  const keys = ["__proto__", "$ref", "toJSON", "type", "prefixItems", "const", "$defs"];
  const each = (value) => Object.fromEntries(keys.map((key) => [key, value]));
  for (const target of TARGETS) {
    for (
      const guard of [
        object(each(isString)),
        intersection(object(each(unknown)), object(each(isString))),
      ]
    ) {
      const { properties, required } = toJsonSchema(guard, { target });
      assertEquals([Object.entries(properties), required], [Object.entries(each(text)), keys]);
    }
  }
});
