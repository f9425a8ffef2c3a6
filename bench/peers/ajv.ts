import { Ajv, type SchemaObject } from "ajv";
import { fastFormats } from "ajv-formats/dist/formats.js";
import { shapeEntries } from "../contenders/entries.ts";

const ajv = new Ajv({ $data: true, messages: false, validateSchema: false, formats: fastFormats });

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

const string = (rules = {}) => ({ type: "string", ...rules });

export const entries = shapeEntries<SchemaObject>("compiled", {
  string,
  number: () => ({ type: "number" }),
  boolean: () => ({ type: "boolean" }),
  optional,
  array: (items) => ({ type: "array", items }),
  object,
  format: (name) => string({ format: name }),
  signup: () => ({
    ...object({
      name: string({ minLength: 1, maxLength: 40 }),
      email: string({ format: "email" }),
      age: optional({ type: "integer", minimum: 13 }),
      tags: { type: "array", items: string({ pattern: "\\S" }), maxItems: 5, uniqueItems: true },
      password: string({ minLength: 12 }),
      again: string({ const: { $data: "1/password" } }),
    }),
    additionalProperties: false,
  }),
  toCheck: (schema) => ajv.compile(schema),
});
