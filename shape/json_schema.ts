import { listOf } from "../internal/arguments.ts";
import { own, read } from "../internal/keys.ts";
import type { GuardLike, JsonSchemaSource } from "../internal/standard_schema.ts";
import { sentence, show } from "../internal/words.ts";
import type { SameShape, SchemaOptions } from "../types/_inference/mod.ts";
import type { Shape } from "../types/guard.ts";
import { nodeOf } from "./_engine/node.ts";
import { optionsOf, takesOnly } from "./_engine/options.ts";
import type { Node } from "./_engine/types.ts";
import { wrapShape } from "./_engine/wrap.ts";
import { Exporter } from "./_json_schema/export.ts";
import { type Schema, typesOf } from "./_json_schema/merge.ts";
import { defsKeyOf, forTarget, mapSchemas, type Target } from "./_json_schema/targets.ts";

// Puts schemas and their definitions together: as one JSON Schema, or as OpenAPI's components.

const DIALECTS = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

/** A copy in which `change` has replaced every `$ref`. */
function mapRefs(schema: Schema, change: (ref: string) => string): Schema {
  return mapSchemas(
    schema,
    (part) => typeof part.$ref === "string" ? { ...part, $ref: change(part.$ref) } : part,
  );
}

/** The name of the definition that the schema refers to. */
function nameIn(schema: Schema, prefix: string): string | undefined {
  const ref = own(schema, "$ref") as string | undefined;
  return ref?.startsWith(prefix) ? ref.slice(prefix.length) : undefined;
}

/**
 * The JSON Schema of a node, as new plain data. With `namesItself`, a root that has an id and refers
 * to itself gives that id as its `$id`.
 */
function exportSchema(node: Node, target: Target, namesItself = false): Schema {
  const defsKey = defsKeyOf(target);
  const prefix = `#/${defsKey}/`;
  let [[root = {}], { defs, ids }] = Exporter.run([node], target, prefix);
  const isReferredTo = (ref: string): boolean =>
    JSON.stringify([root, ...defs.values()]).includes(`"${ref}"`);

  // MCP wants `type: "object"` at the top, even of a union.
  const isObject = (part: Schema, seen: Schema[] = []): boolean => {
    const target = defs.get(nameIn(part, prefix)!);
    const isToo = (inner: Schema): boolean =>
      !seen.includes(inner) && isObject(inner, [...seen, inner]);
    const [any, all] = [own(part, "anyOf"), own(part, "allOf")] as (Schema[] | undefined)[];
    return `${typesOf(part)}` === "object" ||
      !!(target && isToo(target) || any?.every(isToo) || all?.some(isToo));
  };
  const type = isObject(root) && { type: "object" };

  // Tools look for `type` at the top, so the root is never just a `$ref`.
  for (let name, steps = defs.size; steps-- && defs.has(name = nameIn(root, prefix)!);) {
    const { $ref, ...annotations } = root;
    root = { ...defs.get(name), ...annotations };
    // The root stands in for the definition, unless its own annotations would then apply there too.
    if (Object.keys(annotations).length && isReferredTo($ref as string)) continue;
    defs.delete(name);
    // hono-openapi files a schema that refers to itself under its `$id`.
    if (namesItself && ids.has(name) && isReferredTo($ref as string)) root = { $id: name, ...root };
    const move = (part: Schema): Schema =>
      mapRefs(
        part,
        (ref) => `${ref}/`.startsWith(`${$ref}/`) ? `#${ref.slice(`${$ref}`.length)}` : ref,
      );
    root = move(root);
    defs = new Map([...defs].map(([name, part]) => [name, move(part)]));
  }

  const all = defs.size && { [defsKey]: { ...own(root, defsKey)!, ...Object.fromEntries(defs) } };
  return forTarget({ $schema: DIALECTS[target], ...type, ...root, ...all || {} }, target);
}

/** The schemas of the nodes and of the named parts inside them, by their ids. */
function exportComponents(nodes: readonly Node[], target: Target): Record<string, Schema> {
  const prefix = "#/components/schemas/";
  const [schemas, { defs, ids }] = Exporter.run(nodes, target, prefix);
  // Annotations beside the reference would have no place in a component.
  const unnamed = schemas.findIndex((schema) =>
    !ids.has(nameIn(schema, prefix)!) || Object.keys(schema).length > 1
  );
  if (unnamed >= 0) {
    throw new TypeError(
      sentence("a guard with an id from shape.describe", "one without", ` at [${unnamed}]`),
    );
  }
  // The definitions inside another library's schema become components too.
  const entries = [...defs].flatMap(([name, { [defsKeyOf(target)]: inner, ...schema }]) => [
    [name, schema] as const,
    ...Object.entries(inner ?? {}).map(([key, part]) =>
      [`${name}.${key}`, part as Schema] as const
    ),
  ]);
  const link = (ref: string): string => ref.replace(`/${defsKeyOf(target)}/`, ".");
  return Object.fromEntries(
    entries.map(([name, schema]) => [name, forTarget(mapRefs(schema, link), target)]),
  );
}

function targetOf(target: unknown = "draft-2020-12"): Target {
  if (target === "draft-2020-12" || target === "draft-07" || target === "openapi-3.0") {
    return target;
  }
  throw new TypeError(
    sentence('"draft-2020-12", "draft-07" or "openapi-3.0" as the target', show(target)),
  );
}

/**
 * The guard as JSON Schema, for draft 2020-12 unless `target` says otherwise. On JSON data, the
 * schema accepts what the guard accepts. Where JSON Schema cannot say a rule, it accepts more. A part
 * with no JSON form, such as a Date, is a `TypeError`.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isAge = shape.nullable(shape.integer({ min: 0 }));
 * assertEquals(shape.toJsonSchema(isAge, { target: "openapi-3.0" }), {
 *   type: "integer",
 *   nullable: true,
 *   minimum: 0,
 * });
 * ```
 */
export function toJsonSchema(
  guard: GuardLike & { readonly fields: object },
  options?: SchemaOptions,
): { type: "object"; [keyword: string]: unknown };
/** Any other guard as JSON Schema. */
export function toJsonSchema(guard: GuardLike, options?: SchemaOptions): Record<string, unknown>;
export function toJsonSchema(guard: GuardLike, options?: SchemaOptions): Record<string, unknown> {
  takesOnly(2, arguments);
  return exportSchema(nodeOf(guard), targetOf(optionsOf(options, ["target"]).target));
}

/**
 * The schemas for `components.schemas` in an OpenAPI document, by the ids that `describe` gave the
 * guards and their parts. The default target suits OpenAPI 3.1.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isTag = shape.describe(check.isString, { id: "Tag" });
 * assertEquals(shape.toComponents([shape.describe(shape.array(isTag), { id: "Tags" })]), {
 *   Tags: { type: "array", items: { $ref: "#/components/schemas/Tag" } },
 *   Tag: { type: "string" },
 * });
 * ```
 */
export function toComponents(
  guards: readonly GuardLike[],
  options?: SchemaOptions,
): Record<string, Record<string, unknown>> {
  takesOnly(2, arguments);
  const target = targetOf(optionsOf(options, ["target"]).target);
  return exportComponents(listOf(guards, "guards").map(nodeOf), target);
}

function addJsonSchema(shape: GuardLike & { "~standard": object }): void {
  // A shape never transforms, so its input and its output are the same.
  const write = (options: unknown): Schema => {
    const target = targetOf(read(options, "target"));
    return exportSchema(nodeOf(shape), target, target === "draft-2020-12");
  };
  Object.assign(shape["~standard"], { jsonSchema: { input: write, output: write }, addJsonSchema });
}

/**
 * The same shape, which is also a Standard JSON Schema. That is the form in which the AI SDK, MCP
 * servers and OpenAPI generators take it.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isQuery = shape.withJsonSchema(shape.object({ city: check.isString }));
 * assertEquals(isQuery["~standard"].jsonSchema.input({ target: "draft-07" }).required, ["city"]);
 * ```
 */
export function withJsonSchema<G extends GuardLike>(guard: G): SameShape<G> & JsonSchemaSource {
  takesOnly(1, arguments);
  const shape = wrapShape<Shape<unknown>>(guard);
  addJsonSchema(shape);
  return shape as never;
}
