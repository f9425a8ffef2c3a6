// Checking an exported schema against its metaschema, and data against the schema, with Ajv.

import { assert, assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";

export const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];

// An unknown keyword is still an error. A format is left as the annotation that it is by default.
const options = {
  strictTypes: false,
  strictTuples: false,
  validateFormats: false,
  ownProperties: true,
  code: { optimize: false },
};
const [latest, older] = [new Ajv2020(options), new Ajv(options)];

const self = { $ref: "#" };
const each = (names, schema) => Object.fromEntries(names.split(" ").map((name) => [name, schema]));

/** The Schema Object of OpenAPI 3.0, as far as it concerns JSON, and with `definitions`. */
const isOpenApi = new Ajv({ strict: false }).compile({
  type: "object",
  properties: {
    type: { enum: ["string", "number", "integer", "boolean", "array", "object"] },
    ...each("$ref title description format pattern", { type: "string" }),
    ...each("minimum maximum multipleOf", { type: "number" }),
    ...each("minLength maxLength minItems maxItems minProperties maxProperties", {
      type: "integer",
      minimum: 0,
    }),
    ...each("exclusiveMinimum exclusiveMaximum uniqueItems nullable deprecated", {
      type: "boolean",
    }),
    ...each("enum required", { type: "array", minItems: 1, uniqueItems: true }),
    ...each("allOf anyOf oneOf", { type: "array", minItems: 1, items: self }),
    ...each("properties definitions", { type: "object", additionalProperties: self }),
    ...each("not items", self),
    ...each("example default", true),
    additionalProperties: { anyOf: [{ type: "boolean" }, self] },
  },
  additionalProperties: false,
  dependencies: {
    $ref: { maxProperties: 1 },
    nullable: ["type"],
    exclusiveMinimum: ["minimum"],
    exclusiveMaximum: ["maximum"],
  },
  if: { properties: { type: { const: "array" } }, required: ["type"] },
  then: { required: ["items"] },
});

/** Ajv knows `nullable`, but not `example` or a boolean that makes a bound exclusive. */
function fromOpenApi(schema) {
  return JSON.parse(JSON.stringify(schema), (key, part) => {
    for (const bound of ["Minimum", "Maximum"]) {
      if (part?.[`exclusive${bound}`] !== true) continue;
      part[`exclusive${bound}`] = part[bound.toLowerCase()];
    }
    return key === "example" ? undefined : part;
  });
}

/** The test that the guard's exported schema makes, once that is known to be well formed. */
export function validatorOf(guard, target) {
  const schema = shape.toJsonSchema(guard, { target });
  assertEquals(JSON.parse(JSON.stringify(schema)), schema);
  const ajv = target === "draft-2020-12" ? latest : older;
  if (target === "openapi-3.0") assert(isOpenApi(schema), `Not OpenAPI: ${JSON.stringify(schema)}`);
  else assert(ajv.validateSchema(schema), `Not ${target}: ${JSON.stringify(schema)}`);
  const validate = ajv.compile(target === "openapi-3.0" ? fromOpenApi(schema) : schema);
  return (value) => validate(value);
}

/** The values on which the schema is wrong. Unless it is to be exact, it may accept more. */
export function disagreements(guard, target, values, isExact = true) {
  const validate = validatorOf(guard, target);
  return values.filter((value) => guard(value) ? !validate(value) : isExact && validate(value));
}
