// Rewriting a schema of draft 2020-12 for its target, and for clients that read less of it. What is already in that target's form,
// such as another library's schema, comes through unchanged.

import { isOrdinary } from "../../internal/built_ins.ts";
import { own } from "../../internal/keys.ts";
import { anyOf, type Schema } from "./merge.ts";

/** The versions of JSON Schema that a shape can be written in. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** Keywords that hold a schema or a list of them. */
const SCHEMA_KEYWORD =
  /^((all|any|one)Of|not|if|then|else|items|(prefix|additional|unevaluated)Items|contains|propertyNames|(additional|unevaluated)Properties)$/;

/** Keywords that hold schemas by name. */
const NAMED_SCHEMAS_KEYWORD =
  /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

/** A copy in which `change` has replaced every schema, the innermost first. Data is left alone. */
export function mapSchemas(schema: Schema, change: (part: Schema) => Schema): Schema {
  const map = (part: unknown): unknown =>
    Array.isArray(part) ? part.map(map) : isOrdinary(part) ? mapSchemas(part, change) : part;
  const mapNamed = (parts: unknown): Schema =>
    Object.fromEntries(Object.entries(parts as Schema).map(([name, part]) => [name, map(part)]));
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (value && NAMED_SCHEMAS_KEYWORD.test(keyword)) return [keyword, mapNamed(value)];
    return [keyword, SCHEMA_KEYWORD.test(keyword) ? map(value) : value];
  });
  // Without a prototype, a keyword that is absent reads as `undefined` whatever has been polluted.
  return change(Object.setPrototypeOf(Object.fromEntries(entries), null));
}

/** The keyword under which the target keeps the schemas that `$ref` points to. */
export function defsKeyOf(target: Target): string {
  return target === "draft-2020-12" ? "$defs" : "definitions";
}

/** Some clients refuse an array without `items`, and close an object that does not say it is open. */
function spelledOut(schema: Schema): Schema {
  const types = [schema.type].flat();
  const isFreeForm = types.includes("object") && !Object.keys(schema.properties ?? {}).length;
  const items = (schema.maxItems as number) <= (schema.prefixItems as [])?.length
    ? anyOf(schema.prefixItems as Schema[])
    : {};
  return {
    ...schema,
    ...types.includes("array") && !("items" in schema) && { items },
    ...isFreeForm && !("additionalProperties" in schema) && { additionalProperties: {} },
  };
}

/** Older targets ignore whatever stands beside a `$ref`. */
function withLoneRef(schema: Schema): Schema {
  const { $ref, ...others } = schema;
  if (!own(schema, "$ref") || !Object.keys(others).length) return schema;
  return { ...others, allOf: [{ $ref }, ...own(schema, "allOf") as Schema[] ?? []] };
}

function toDraft07(schema: Schema): Schema {
  const { prefixItems, items, ...others } = schema;
  return withLoneRef(
    prefixItems ? { ...others, items: prefixItems, additionalItems: items } : schema,
  );
}

/** OpenAPI 3.0 has no tuples, so any of the items may stand at any position. */
function withoutTuple(schema: Schema): Schema {
  const { prefixItems, items, ...others } = schema;
  if (!Array.isArray(prefixItems)) return schema;
  const hasMore = items !== false && !((schema.maxItems as number) <= prefixItems.length);
  return { ...others, items: anyOf(hasMore ? [...prefixItems, items ?? {}] : prefixItems) };
}

/** OpenAPI 3.0 has one `type` to a schema, and writes `null` as `nullable`. */
function openApiType(types: string[]): Schema {
  const [type, ...others] = types.filter((type) => type !== "null");
  const nullable = types.includes("null") || undefined;
  if (!type) return { type: "string", nullable, enum: [null] };
  const first = { type, nullable };
  return others.length ? { anyOf: [first, ...others.map((one) => openApiType([one]))] } : first;
}

/** The keywords that OpenAPI 3.0 has, and `definitions` for a schema that stands alone. */
const OPEN_API_KEYWORD =
  /^(x-.*|(min|max)(Length|Items|Properties|imum)|exclusiveM(in|ax)imum|multipleOf|pattern|format|uniqueItems|required|title|description|deprecated|type|enum|not|(all|any|one)Of|items|properties|additionalProperties|default|nullable|discriminator|(read|write)Only|example|externalDocs|xml|\$ref|definitions)$/;

/** A part that loses a keyword accepts more, and so would make `not` or `oneOf` accept less. */
function withoutNegation(schema: Schema): Schema {
  const { not, oneOf } = schema;
  let isLossy = false;
  mapSchemas({ not, oneOf }, (part) => {
    isLossy ||= Object.keys(part).some((key) => key !== "const" && !OPEN_API_KEYWORD.test(key));
    return part;
  });
  return isLossy ? { ...schema, not: undefined, oneOf: undefined } : schema;
}

/** OpenAPI 3.0 says "or null" with `nullable`, beside the one other type. */
function withNullable(schema: Schema): Schema {
  const { anyOf: members, ...others } = schema;
  const [first, second, third] = (members ?? []) as Schema[];
  const isNullable = own(second, "type") === "null" && !third &&
    /^(array|object)$/.test(`${own(first, "type")}`) &&
    // `nullable` widens only `type`. These keywords would go on refusing `null`.
    !Object.keys(first!).some((keyword) =>
      /^((all|any|one)Of|not|enum|const|\$ref)$/.test(keyword)
    );
  return isNullable && !schema.type ? { ...first, ...others, nullable: true } : schema;
}

function toOpenApi(schema: Schema): Schema {
  const { type, examples, const: only } = schema;
  const result = { ...schema };
  for (const keyword in schema) if (!OPEN_API_KEYWORD.test(keyword)) delete result[keyword];
  // Without those keywords, these would refuse more.
  if (schema.patternProperties) result.additionalProperties = {};
  if (only !== undefined) result.enum = [only];
  if (examples) result.example = (examples as unknown[])[0];
  for (const [exclusive, inclusive, sign] of BOUNDS) {
    const limit = schema[exclusive];
    if (typeof limit !== "number") continue;
    if (sign * (schema[inclusive] as number) > sign * limit) delete result[exclusive];
    else Object.assign(result, { [inclusive]: limit, [exclusive]: true });
  }
  if (!type || typeof type === "string" && type !== "null") return withLoneRef(result);
  const typed = openApiType([type].flat() as string[]);
  if (!own(typed, "anyOf")) return withLoneRef({ ...typed, ...result, type: typed.type });
  delete result.type;
  return schema.anyOf ? { allOf: [result, typed] } : withLoneRef({ ...result, ...typed });
}

const BOUNDS = [["exclusiveMinimum", "minimum", 1], ["exclusiveMaximum", "maximum", -1]] as const;

/** The schema in the target's own form. */
export function forTarget(schema: Schema, target: Target): Schema {
  const steps = {
    "draft-2020-12": [],
    "draft-07": [toDraft07],
    "openapi-3.0": [withoutNegation, withoutTuple, withNullable, toOpenApi],
  }[target];
  return JSON.parse(
    JSON.stringify(
      [...steps, spelledOut].reduce<Schema>((done, step) => mapSchemas(done, step), schema),
    ),
  );
}
