// Joining schemas with as few `anyOf`s and `allOf`s as keep the meaning.

import { deepEquals } from "../../check/equality.ts";
import { own } from "../../internal/keys.ts";

/** A JSON Schema, or a part of one. */
export type Schema = Record<string, unknown>;

const ALL_TYPES = ["string", "number", "boolean", "null", "array", "object"];

/** Keywords that do not apply to `null`, and mean the same whatever stands beside them. */
const PLAIN_KEYWORD =
  /^(type|(min|max)(Length|Items|Properties|imum)|exclusiveM(in|ax)imum|multipleOf|pattern|format|uniqueItems|required|propertyNames|contentMediaType|title|description|examples|deprecated)$/;

/** Keywords for the parts of an object or array. They depend on each other. */
const PARTS_KEYWORD = /^(properties|additionalProperties|items|prefixItems)$/;

function hasOnly(schema: Schema, ...patterns: RegExp[]): boolean {
  return Object.keys(schema).every((key) => patterns.some((pattern) => pattern.test(key)));
}

function typeOfValue(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** The types whose values are in both lists. */
function sharedTypes(a: string[], b: string[]): string[] {
  const within = (types: string[]) => (type: string): boolean =>
    types.includes(type) || (type === "integer" && types.includes("number"));
  return [...a.filter(within(b)), ...b.filter(within(a))];
}

/** The types that the schema's values can have. */
export function typesOf(schema: Schema): string[] {
  const [type, values, any, all, not] = ["type", "enum", "anyOf", "allOf", "not"].map((key) =>
    own(schema, key)
  );
  const refused = not && hasOnly(not as Schema, /^type$/) ? typesOf(not as Schema) : [];
  return [
    ALL_TYPES.filter((type) => !refused.includes(type)),
    type ? [type].flat() as string[] : ALL_TYPES,
    (values as unknown[] | undefined)?.map(typeOfValue) ?? ALL_TYPES,
    (any as Schema[] | undefined)?.flatMap(typesOf) ?? ALL_TYPES,
    ...(all as Schema[] | undefined)?.map(typesOf) ?? [],
  ].reduce((a, b) => [...new Set(sharedTypes(a, b))]);
}

/** Whether none of the types has parts. */
export function hasOnlyPrimitives(types: string[]): boolean {
  return !types.includes("object") && !types.includes("array");
}

/** The `type` keyword for these types. */
function typeKeyword(types: string[]): Schema {
  const list = [...new Set(types)].filter((type) =>
    type !== "integer" || !types.includes("number")
  );
  return { type: list.length === 1 ? list[0] : list };
}

/** The schema of exactly these values. */
export function enumOf(values: readonly unknown[]): Schema {
  if (!values.length) return { not: {} };
  const list = [...new Set(values)];
  const types = list.map(typeOfValue);
  const kinds = new Set(types.filter((type) => type !== "null")).size;
  return kinds ? { ...kinds === 1 && typeKeyword(types), enum: list } : { type: "null" };
}

/** The values of a schema that is no more than a list of them. */
function valuesOf(schema: Schema): unknown[] | undefined {
  if (deepEquals(schema, { type: "null" })) return [null];
  const values = own(schema, "enum") as unknown[] | undefined;
  return values && deepEquals(schema, enumOf(values)) ? values : undefined;
}

/** One schema for the values of either, if they can be written as one. */
function joined(a: Schema, b: Schema): Schema | undefined {
  if (deepEquals(a, b)) return a;
  const [valuesA, valuesB] = [a, b].map(valuesOf);
  if (valuesA && valuesB) return enumOf([...valuesA, ...valuesB]);
  const [rich, bare] = hasOnly(b, /^type$/) ? [a, b] : [b, a];
  const canTakeNull = own(bare, "type") === "null" && own(rich, "type") &&
    hasOnly(rich, PLAIN_KEYWORD);
  if (!hasOnly(bare, /^type$/) || !(canTakeNull || hasOnly(rich, /^type$/))) return undefined;
  const types = [...typesOf(a), ...typesOf(b)];
  // Where `type` is a list, some clients drop the items or the properties.
  return hasOnlyPrimitives(types) ? { ...rich, ...typeKeyword(types) } : undefined;
}

/** The schema of the values that pass any of these. */
export function anyOf(schemas: readonly Schema[]): Schema {
  const members: Schema[] = [];
  const flat = schemas.flatMap((one) =>
    Object.keys(one).join() === "anyOf" ? one.anyOf as Schema[] : [one]
  );
  for (const schema of flat) {
    if (!Object.keys(schema).length) return {};
    if (deepEquals(schema, { not: {} })) continue;
    // In a list of several forms, `null` reads better on its own than as part of the first.
    const standsAlone = flat.length > 2 && own(schema, "type") === "null" &&
      members.some((member) => !valuesOf(member) && !hasOnly(member, /^type$/));
    const index = standsAlone ? -1 : members.findIndex((member) => joined(member, schema));
    if (index < 0) members.push(schema);
    else members[index] = joined(members[index]!, schema)!;
  }
  return members.length > 1 ? { anyOf: members } : members[0] ?? { not: {} };
}

/** One value for a keyword that both schemas have, if there is one. */
function strictest(keyword: string, a: unknown, b: unknown): unknown {
  if (deepEquals(a, b) || /^(title|description|examples|deprecated)$/.test(keyword)) return a;
  if (/^(min|exclusiveMin)/.test(keyword)) return Math.max(a as number, b as number);
  if (/^(max|exclusiveMax)/.test(keyword)) return Math.min(a as number, b as number);
  if (keyword === "required") return [...new Set([a, b].flat())];
  if (keyword === "type") {
    const shared = sharedTypes([a].flat() as string[], [b].flat() as string[]);
    return shared.length ? typeKeyword(shared).type : undefined;
  }
  if (keyword === "enum") {
    const shared = (a as unknown[]).filter((one) =>
      (b as unknown[]).some((other) => deepEquals(one, other))
    );
    return shared.length ? shared : undefined;
  }
  if (keyword !== "properties") return undefined;
  const keys = Object.keys({ ...a as Schema, ...b as Schema });
  return Object.fromEntries(
    keys.map((key) => [key, allOf([own(a, key), own(b, key)].filter(Boolean) as Schema[])]),
  );
}

/** Whether the keywords of both can stand side by side and keep their meaning. */
function canMerge(a: Schema, b: Schema): boolean {
  const standalone = /^(enum|not|anyOf)$/;
  const isOpen = (one: Schema): boolean => hasOnly(one, PLAIN_KEYWORD, standalone, /^properties$/);
  const isKnown = (one: Schema): boolean =>
    hasOnly(one, PLAIN_KEYWORD, PARTS_KEYWORD, standalone) &&
    // OpenAPI 3.0 writes these as booleans that change the meaning of `minimum` and `maximum`.
    own(one, "exclusiveMinimum") !== true && own(one, "exclusiveMaximum") !== true;
  return isKnown(a) && isKnown(b) &&
    (isOpen(a) && isOpen(b) || [a, b].some((one) => hasOnly(one, PLAIN_KEYWORD, standalone)));
}

/** The schema of the values that pass all of these. */
export function allOf(schemas: readonly Schema[]): Schema {
  const [first = {}, ...others] = schemas.filter((one) => Object.keys(one).length);
  const merged = { ...first };
  const rest: Schema[] = [];
  let hasWholeSchemas = false;
  for (const schema of others) {
    if (!canMerge(merged, schema)) {
      hasWholeSchemas = true;
      rest.push(schema);
      continue;
    }
    for (const [keyword, value] of Object.entries(schema)) {
      if (value === undefined) continue;
      const one = own(merged, keyword) !== undefined
        ? strictest(keyword, merged[keyword], value)
        : value;
      if (one === undefined) rest.push({ [keyword]: value });
      else merged[keyword] = one;
    }
  }
  if (!rest.length) return merged;
  return hasWholeSchemas ? { allOf: [merged, ...rest] } : { ...merged, allOf: rest };
}

/** The schema of the keys that spell a number of the schema's type and sign. */
function numberKeys(schema: Schema, types: string[]): Schema {
  const lowest = (own(schema, "minimum") ?? own(schema, "exclusiveMinimum")) as number;
  const sign = lowest >= 0 ? "" : "-?";
  const digits = types.includes("number")
    ? String.raw`(?:0|[1-9]\d*)\.\d*[1-9]|[1-9](?:\.\d*[1-9])?e[+-]\d+|Infinity`
    : String.raw`[1-9](?:\.\d*[1-9])?e\+\d+`;
  // A check that asks for no type, such as `isNotString`, can pass NaN too.
  const words = own(schema, "type") ? "0" : "0|NaN";
  return { type: "string", pattern: `^(?:${words}|${sign}(?:[1-9]\\d*|${digits}))$` };
}

/** The schema for a record's keys. A key is text, but also passes if the number it spells does. */
export function keySchema(schema: Schema): Schema {
  const types = typesOf(schema);
  if (types.includes("string") && hasOnly(schema, /^type$/)) return {};
  if (!types.includes("number") && !types.includes("integer")) return schema;
  const values = own(schema, "enum") as unknown[] | undefined;
  if (values) {
    const keys = values.filter((value) => /string|number/.test(typeof value));
    // These are the values of `isFalsy`, which passes NaN too.
    if ([false, 0, "", null].every((value) => values.includes(value))) keys.push(NaN);
    return enumOf(keys.map(String));
  }
  const members = own(schema, "anyOf") as Schema[] | undefined;
  if (members) return anyOf(members.map(keySchema));
  return anyOf([...types.includes("string") ? [schema] : [], numberKeys(schema, types)]);
}
