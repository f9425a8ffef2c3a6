// What the exported schema looks like, in each target.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { polluted } from "../../support/cases.js";
import { TARGETS, validatorOf } from "../validators.js";

const { array, describe, integer, intersection, lazy, literal, nullable, number, object } = shape;
const { optional, record, rest, strictObject, string, toJsonSchema, tuple, union, unknown } = shape;
const { isBoolean, isInteger, isNumber, isString } = check;

const text = { type: "string" };
const whole = { type: "integer" };
const onlyNull = { type: "string", nullable: true, enum: [null] };
const fields = (properties, required = Object.keys(properties)) => (
  { type: "object", properties, ...required.length && { required } }
);

/** `[shape, its schema, what differs in draft 07, what differs in OpenAPI]` */
const rows = {
  "anything": [unknown, {}],
  "nothing": [union(), { not: {} }],
  "no literal": [literal(), { not: {} }],
  "a string with limits": [string({ minLength: 1, maxLength: 4, pattern: /^a/g }), {
    ...text,
    minLength: 1,
    maxLength: 4,
    pattern: "^a",
  }],
  "limits that limit nothing": [string({ minLength: 0, maxLength: Infinity }), text],
  "a format beside limits": [string({ maxLength: 9, format: check.isNonBlankString }), {
    ...text,
    maxLength: 9,
    pattern: "\\S",
  }],
  "a number with limits": [number({ min: -0, max: 9, multipleOf: 0.01 }), {
    type: "number",
    minimum: 0,
    maximum: 9,
    multipleOf: 0.01,
  }],
  "exclusive limits": [
    integer({ above: 0, below: 9 }),
    { ...whole, exclusiveMinimum: 0, exclusiveMaximum: 9 },
    {
      openApi: { ...whole, minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: true },
    },
  ],
  "literals": [union(literal("a"), shape.enumValue({ B: "b" }), literal("a")), {
    ...text,
    enum: ["a", "b"],
  }],
  "literals of several types": [literal("a", 1, null, undefined), { enum: ["a", 1, null] }],
  "null": [literal(null), { type: "null" }, { openApi: onlyNull }],
  "a nullable literal": [nullable(literal("a")), { type: ["string", "null"], enum: ["a", null] }, {
    openApi: { ...text, nullable: true, enum: ["a", null] },
  }],
  "a union of types": [
    union(isString, isInteger, isNumber, check.isNull, check.isUndefined),
    { type: ["string", "number", "null"] },
    { openApi: { anyOf: [{ ...text, nullable: true }, { type: "number" }] } },
  ],
  "a union with a member that nothing passes": [
    union(literal(), shape.from(union()), string({ minLength: 1 })),
    {
      ...text,
      minLength: 1,
    },
  ],
  "a nullable union": [
    nullable(union(object({ a: isString }), array(isString))),
    { anyOf: [fields({ a: text }), { type: "array", items: text }, { type: "null" }] },
    { openApi: { anyOf: [fields({ a: text }), { type: "array", items: text }, onlyNull] } },
  ],
  "optional against nullable": [
    object({ a: optional(isString), b: nullable(isString), c: shape.exactOptional(isString) }),
    fields({ a: text, b: { type: ["string", "null"] }, c: text }, ["b"]),
    { openApi: fields({ a: text, b: { ...text, nullable: true }, c: text }, ["b"]) },
  ],
  "a field that must be absent": [
    object({ a: optional(literal(undefined)) }),
    fields({ a: { not: {} } }, []),
  ],
  "an optional symbol key": [
    object({ a: isString, [Symbol()]: optional(check.isDate) }),
    fields({ a: text }),
  ],
  "a derived object": [
    shape.required(shape.omit(strictObject({ a: optional(isString), b: check.isDate }), ["b"])),
    { ...fields({ a: text }), additionalProperties: false },
  ],
  "an intersection of objects": [
    intersection(object({ a: isNumber }), object({ a: integer({ min: 1 }), b: isString })),
    fields({ a: { ...whole, minimum: 1 }, b: text }),
  ],
  "an intersection of limits": [
    intersection(number({ min: 1, max: 9 }), integer({ min: 2, max: 10 })),
    { ...whole, minimum: 2, maximum: 9 },
  ],
  "an intersection of literals": [intersection(literal("a", "b"), literal("b", "c")), {
    ...text,
    enum: ["b"],
  }],
  "two patterns": [intersection(string({ pattern: /a/ }), string({ pattern: /b/ })), {
    ...text,
    pattern: "a",
    allOf: [{ pattern: "b" }],
  }],
  "an array with limits": [array(isString, { minLength: 1, maxLength: 5, unique: true }), {
    type: "array",
    items: text,
    minItems: 1,
    maxItems: 5,
    uniqueItems: true,
  }],
  "unique objects": [array(check.isObject, { unique: true }), {
    type: "array",
    items: { type: "object", additionalProperties: {} },
  }],
  "unique by a key": [array(isString, { unique: (one) => one.length }), {
    type: "array",
    items: text,
  }],
  "any array": [check.isArray, { type: "array", items: {} }],
  "a tuple": [
    tuple(isString, isInteger),
    {
      type: "array",
      prefixItems: [text, whole],
      items: { type: ["string", "integer"] },
      minItems: 2,
      maxItems: 2,
    },
    {
      draft07: { type: "array", items: [text, whole], minItems: 2, maxItems: 2 },
      openApi: { type: "array", items: { anyOf: [text, whole] }, minItems: 2, maxItems: 2 },
    },
  ],
  "a tuple whose items are alike": [tuple(isString, isString), {
    type: "array",
    items: text,
    minItems: 2,
    maxItems: 2,
  }],
  "a nullable array": [
    nullable(array(isString)),
    { anyOf: [{ type: "array", items: text }, { type: "null" }] },
    { openApi: { type: "array", items: text, nullable: true } },
  ],
  "a removed keyword": [describe(check.isUuid, { jsonSchema: { pattern: undefined } }), {
    ...text,
    format: "uuid",
  }],
  "a free-form object without its mark": [
    describe(check.isObject, { jsonSchema: { additionalProperties: undefined } }),
    { type: "object" },
  ],
  "keywords that OpenAPI 3.0 lacks": [
    describe(isString, { jsonSchema: { contentEncoding: "base64", not: { propertyNames: text } } }),
    { ...text, contentEncoding: "base64", not: { propertyNames: text } },
    { openApi: { ...text } },
  ],
  "a tuple with a rest": [
    tuple(isString, rest(nullable(isString))),
    { type: "array", prefixItems: [text], items: { type: ["string", "null"] }, minItems: 1 },
    {
      draft07: {
        type: "array",
        items: [text],
        additionalItems: { type: ["string", "null"] },
        minItems: 1,
      },
      openApi: { type: "array", items: { ...text, nullable: true }, minItems: 1 },
    },
  ],
  "a record": [record(isString, isInteger), { type: "object", additionalProperties: whole }],
  "a record with keys": [
    record(literal("a", 1), unknown),
    { type: "object", propertyNames: { ...text, enum: ["a", "1"] }, additionalProperties: {} },
    { openApi: { type: "object", additionalProperties: {} } },
  ],
  "a refinement, a message and a lazy": [
    shape.refine(shape.withMessage(shape.lazy(() => isString), "x"), () => false, "x"),
    text,
  ],
  "annotations": [
    describe(describe(isBoolean, "Inner"), {
      title: "T",
      description: "Outer",
      examples: [true, false],
      deprecated: true,
    }),
    {
      type: "boolean",
      title: "T",
      description: "Outer",
      examples: [true, false],
      deprecated: true,
    },
    {
      openApi: {
        type: "boolean",
        title: "T",
        description: "Outer",
        example: true,
        deprecated: true,
      },
    },
  ],
  "a description inside optional": [
    object({ a: optional(describe(isString, "Words")) }),
    fields({ a: { ...text, description: "Words" } }, []),
  ],
  "jsonSchema merged in": [
    describe(string({ minLength: 1 }), { jsonSchema: { format: "password" } }),
    { ...text, minLength: 1, format: "password" },
  ],
  "jsonSchema for a guard of one's own": [
    describe(nullable(() => true), { title: "T", jsonSchema: whole }),
    { type: ["integer", "null"], title: "T" },
    { openApi: { ...whole, nullable: true, title: "T" } },
  ],
  "jsonSchema in the keywords of the latest draft": [
    describe(() => true, {
      jsonSchema: { type: "array", prefixItems: [{ const: 1 }], items: false },
    }),
    { type: "array", prefixItems: [{ const: 1 }], items: false },
    {
      draft07: { type: "array", items: [{ const: 1 }], additionalItems: false },
      openApi: { type: "array", items: { enum: [1] } },
    },
  ],
  "jsonSchema with an open tuple": [
    describe(() => true, { jsonSchema: { prefixItems: [text] } }),
    { prefixItems: [text] },
    { draft07: { items: [text] }, openApi: { items: {} } },
  ],
  "jsonSchema with arrays as literals": [
    array(describe(() => true, { jsonSchema: { enum: [[1]] } }), { unique: true }),
    { type: "array", items: { enum: [[1]] } },
  ],
  "data that looks like a schema": [
    describe(unknown, { jsonSchema: { default: { type: ["null"], prefixItems: [], $ref: "#" } } }),
    { default: { type: ["null"], prefixItems: [], $ref: "#" } },
  ],
};

const LATEST = "https://json-schema.org/draft/2020-12/schema";

for (const [name, [guard, schema, { draft07, openApi } = {}]] of Object.entries(rows)) {
  Deno.test(`the schema of ${name}`, () => {
    assertEquals(toJsonSchema(guard), { $schema: LATEST, ...schema });
    assertEquals(TARGETS.map((target) => toJsonSchema(guard, { target })), [
      { $schema: LATEST, ...schema },
      { $schema: "http://json-schema.org/draft-07/schema#", ...draft07 ?? schema },
      openApi ?? schema,
    ]);
    for (const target of TARGETS) validatorOf(guard, target);
  });
}

Deno.test("a polluted Object.prototype changes no schema", () => {
  const all = () =>
    Object.values(rows).map(([guard]) => TARGETS.map((target) => toJsonSchema(guard, { target })));
  const keys = {
    type: "null",
    enum: [7],
    anyOf: [{}],
    allOf: [{}],
    items: {},
    $ref: "#",
    minimum: 7,
    nullable: true,
    jsonSchema: {},
  };
  assertEquals(polluted(keys, all), all());
});

const bare = (guard, target) => {
  const { $schema: _, ...schema } = toJsonSchema(guard, { target });
  return schema;
};

Deno.test("nothing stands beside a $ref in the older targets", () => {
  const isList = array(describe(lazy(() => isList), "Words"));
  assertEquals(TARGETS.map((target) => bare(isList, target).items), [
    { $ref: "#", description: "Words" },
    { allOf: [{ $ref: "#" }], description: "Words" },
    { allOf: [{ $ref: "#" }], description: "Words" },
  ]);
});
