// Each schema library's builders, in the form that ../cases/schemas.js asks for.

export async function arkType() {
  const { type } = await import("arktype");
  return {
    string: () => "string",
    number: () => "number",
    boolean: () => "boolean",
    literal: (value) => type.unit(value),
    optional: (inner) => [inner, "?"],
    array: (inner) => type(inner).array(),
    object: (fields) => type(fields),
    strictObject: (fields) => type({ "+": "reject", ...fields }),
    tagged: (members) => type.or(...members),
    toTest: (schema) => schema.allows,
  };
}

export async function zod() {
  const { z } = await import("zod");
  return {
    ...z,
    tagged: (members) => z.discriminatedUnion("type", members),
    toTest: (schema) => (value) => z.validate(schema, value),
    toExplainer: (schema) => (value) => !schema.safeParse(value).error?.issues.length,
  };
}

export async function zodCompiled() {
  const kit = await zod();
  return { ...kit, toTest: (schema) => kit.toTest(kit.compile(schema)), toExplainer: undefined };
}

export async function typeBox() {
  const { Type } = await import("typebox");
  const { Compile } = await import("typebox/compile");
  return {
    string: Type.String,
    number: Type.Number,
    boolean: Type.Boolean,
    literal: Type.Literal,
    optional: Type.Optional,
    array: Type.Array,
    object: Type.Object,
    strictObject: (fields) => Type.Object(fields, { additionalProperties: false }),
    tagged: Type.Union,
    toTest(schema) {
      const validator = Compile(schema);
      return (value) => validator.Check(value);
    },
  };
}

export async function sury() {
  const S = await import("sury");
  return {
    string: () => S.string,
    number: () => S.number,
    boolean: () => S.boolean,
    literal: S.schema,
    optional: S.optional,
    array: S.array,
    object: S.schema,
    strictObject: (fields) => S.strict(S.schema(fields)),
    tagged: S.union,
    toTest: (schema) => S.isInput(schema),
  };
}

export async function valibot() {
  const v = await import("valibot");
  return {
    ...v,
    tagged: (members) => v.variant("type", members),
    toTest: (schema) => (value) => v.is(schema, value),
    toExplainer: (schema) => (value) => !v.safeParse(schema, value).issues,
  };
}

export async function unknownutil() {
  const { is } = await import("unknownutil");
  return {
    string: () => is.String,
    number: () => is.Number,
    boolean: () => is.Boolean,
    literal: is.LiteralOf,
    optional: is.OptionalOf,
    array: is.ArrayOf,
    object: is.ObjectOf,
    strictObject: (fields) => is.StrictOf(is.ObjectOf(fields)),
    tagged: is.UnionOf,
    toTest: (guard) => guard,
  };
}
