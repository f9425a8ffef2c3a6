// Puts schemas and their definitions together: as one JSON Schema, or as OpenAPI's components.

import { own } from "../../internal/keys.ts";
import { sentence } from "../../internal/words.ts";
import type { Node } from "../_engine/types.ts";
import { Exporter } from "./export.ts";
import { type Schema, typesOf } from "./merge.ts";
import { defsKeyOf, forTarget, mapSchemas, type Target } from "./targets.ts";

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
export function exportSchema(node: Node, target: Target, namesItself = false): Schema {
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
export function exportComponents(nodes: readonly Node[], target: Target): Record<string, Schema> {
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
