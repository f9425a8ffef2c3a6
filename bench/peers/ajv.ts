import { Ajv, type SchemaObject } from "ajv";
import { fastFormats } from "ajv-formats/dist/formats.js";
import { shapeEntries } from "../cases/schemas.ts";
import type { Entries } from "../cases/types.ts";

const ajv = new Ajv({
  $data: true,
  discriminator: true,
  messages: false,
  validateSchema: false,
  formats: { email: fastFormats.email },
});

/** JSON Schema says that a field is optional on the object, so these are remembered until then. */
const optionals = new WeakSet<SchemaObject>();

function optional(inner: SchemaObject): SchemaObject {
  optionals.add(inner);
  return inner;
}

function object(properties: Record<string, SchemaObject>): SchemaObject {
  const required = Object.keys(properties).filter((key) => !optionals.has(properties[key]!));
  return { type: "object", properties, required };
}

function strictObject(properties: Record<string, SchemaObject>): SchemaObject {
  return { ...object(properties), additionalProperties: false };
}

export const entries: Entries = {
  ...shapeEntries<SchemaObject>("compiled", {
    string: () => ({ type: "string" }),
    number: () => ({ type: "number" }),
    boolean: () => ({ type: "boolean" }),
    literal: (value) => ({ const: value }),
    optional,
    array: (items) => ({ type: "array", items }),
    object,
    strictObject,
    taggedUnion: (oneOf) => ({ type: "object", discriminator: { propertyName: "type" }, oneOf }),
    toCheck: (schema) => ajv.compile(schema),
  }),
  "Sign-up form, compiled": () =>
    ajv.compile(strictObject({
      name: { type: "string", minLength: 1, maxLength: 40 },
      email: { type: "string", format: "email" },
      age: optional({ type: "integer", minimum: 13 }),
      tags: {
        type: "array",
        items: { type: "string", pattern: "\\S" },
        maxItems: 5,
        uniqueItems: true,
      },
      password: { type: "string", minLength: 12 },
      again: { type: "string", const: { $data: "1/password" } },
    })),
};
