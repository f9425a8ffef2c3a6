// Schemas with ids, in one document and as OpenAPI's components.

import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { TARGETS, validatorOf } from "./validators.js";

const { array, describe, lazy, literal, object, optional, toComponents, toJsonSchema, union } =
  shape;
const named = (id, guard) => describe(guard, { id });
const schemaOf = (guard, target) => {
  const { $schema: _, ...schema } = toJsonSchema(guard, { target });
  return schema;
};
const holding = (properties) => ({ type: "object", properties, required: Object.keys(properties) });

const isAddress = named("Address", object({ city: check.isString }));
const address = holding({ city: { type: "string" } });
const isTree = named("Tree", object({ parts: array(lazy(() => isTree)) }));
const treeOf = ($ref) => holding({ parts: { type: "array", items: { $ref } } });

Deno.test("a part with an id is written once, and the root stays in place", () => {
  const isOrder = named("Order", object({ from: isAddress, to: describe(isAddress, "Where to") }));
  const $ref = "#/$defs/Address";
  assertEquals(schemaOf(isOrder), {
    ...holding({ from: { $ref }, to: { $ref, description: "Where to" } }),
    $defs: { Address: address },
  });
  assertEquals(schemaOf(isOrder, "draft-07").definitions, { Address: address });
  assertEquals(schemaOf(shape.compile(shape.withMessage(isTree, "x"))), treeOf("#"));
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
  assertEquals(schemaOf(union(isAddress, isTree)).type, "object");
  assertEquals(schemaOf(union(isAddress, literal(1))).type, undefined);
});

Deno.test("components hold the listed guards and their named parts", () => {
  const to = (id) => `#/components/schemas/${id}`;
  assertEquals(toComponents([named("Plot", object({ at: isAddress, tree: isTree })), isTree]), {
    Plot: holding({ at: { $ref: to("Address") }, tree: { $ref: to("Tree") } }),
    Address: address,
    Tree: treeOf(to("Tree")),
  });
  assertThrows(() => toComponents([isTree, object({})]), TypeError, "[1]");
  assertThrows(() => toComponents([describe(isTree, { title: "Oak" })]), TypeError, "[0]");
  assertThrows(() => toComponents(isTree), TypeError, "an array");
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
