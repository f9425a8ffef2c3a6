// Rewriting a schema of draft 2020-12 for an older target. What is already in that target's form,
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
    if (NAMED_SCHEMAS_KEYWORD.test(keyword)) return [keyword, mapNamed(value)];
    return [keyword, SCHEMA_KEYWORD.test(keyword) ? map(value) : value];
  });
  // Without a prototype, a keyword that is absent reads as `undefined` whatever has been polluted.
  return change(Object.setPrototypeOf(Object.fromEntries(entries), null));
}

/** The keyword under which the target keeps the schemas that `$ref` points to. */
export function defsKeyOf(target: Target): string {
  return target === "draft-2020-12" ? "$defs" : "definitions";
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
  const hasMore = items !== false && !(schema.maxItems as number <= prefixItems.length);
  return { ...others, items: anyOf(hasMore ? [...prefixItems, items ?? {}] : prefixItems) };
}

/** OpenAPI 3.0 has one `type` to a schema, writes `null` as `nullable`, and wants `items`. */
function openApiType(types: string[]): Schema {
  const [type, ...others] = types.filter((type) => type !== "null");
  const nullable = types.includes("null") || undefined;
  if (!type) return { type: "string", nullable, enum: [null] };
  const first = { type, nullable, ...type === "array" && { items: {} } };
  return others.length ? { anyOf: [first, ...others.map((one) => openApiType([one]))] } : first;
}

function toOpenApi(schema: Schema): Schema {
  const { type, examples, const: only } = schema;
  const result = { ...schema };
  for (const keyword of ["examples", "const", "propertyNames", "contentMediaType"]) {
    delete result[keyword];
  }
  if (only !== undefined) result.enum = [only];
  if (examples) result.example = (examples as unknown[])[0];
  for (const [exclusive, inclusive, sign] of BOUNDS) {
    const limit = schema[exclusive];
    if (typeof limit !== "number") continue;
    if (sign * (schema[inclusive] as number) > sign * limit) delete result[exclusive];
    else Object.assign(result, { [inclusive]: limit, [exclusive]: true });
  }
  if (!type || typeof type === "string" && !/null|array/.test(type)) return withLoneRef(result);
  const typed = openApiType([type].flat() as string[]);
  if (!own(typed, "anyOf")) return withLoneRef({ ...typed, ...result, type: typed.type });
  delete result.type;
  return schema.anyOf ? { allOf: [result, typed] } : withLoneRef({ ...result, ...typed });
}

const BOUNDS = [["exclusiveMinimum", "minimum", 1], ["exclusiveMaximum", "maximum", -1]] as const;

/** The schema in the target's own form. */
export function forTarget(schema: Schema, target: Target): Schema {
  if (target === "openapi-3.0") return mapSchemas(mapSchemas(schema, withoutTuple), toOpenApi);
  return target === "draft-07"
    ? { $schema: "http://json-schema.org/draft-07/schema#", ...mapSchemas(schema, toDraft07) }
    : { $schema: "https://json-schema.org/draft/2020-12/schema", ...schema };
}
