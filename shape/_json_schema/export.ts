// How a shape becomes JSON Schema. `Exporter` walks the forms of the nodes and writes draft 2020-12.
// `checks.ts` has the schemas of the built-in checks, `pattern.ts` translates a RegExp, and
// `merge.ts` joins schemas as a person would. Last, `targets.ts` rewrites the result for an older
// target. A rule that JSON Schema cannot say is left out, so a schema may accept more, never less.

import { infoOf } from "../../internal/described.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike, JsonSchemaSource } from "../../internal/standard_schema.ts";
import { placeOf, sentence } from "../../internal/words.ts";
import type { Form, Node } from "../_engine/types.ts";
import { isJsonLiteral } from "../_engine/rules.ts";
import { unwrapped } from "../_engine/wrap.ts";
import { schemaOfCheck } from "./checks.ts";
import { allOf, anyOf, enumOf, keySchema, type Schema, typesOf } from "./merge.ts";
import { patternOf } from "./pattern.ts";
import { defsKeyOf, forTarget, mapSchemas, type Target } from "./targets.ts";

type Path = readonly PropertyKey[];

/** This many nested `lazy`s without a repeat means that a new shape is built at every level. */
const MOST_LAZIES = 100;

/** Drops the keywords whose value is `undefined`. */
function withoutUndefined(keywords: Schema): Schema {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

function finite(limit: number): number | undefined {
  return Number.isFinite(limit) ? limit + 0 : undefined;
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length ? value : undefined;
}

/** Whether the node passes `undefined` and nothing else, which in JSON means an absent key. */
function isOnlyUndefined(node: Node): boolean {
  const { form } = unwrapped(node);
  if (form.kind === "guard") return infoOf(form.guard)?.name === "isUndefined";
  return form.kind === "literal" && form.values.every((value) => value === undefined);
}

function noJsonForm(what: string, path: Path, options?: ErrorOptions): TypeError {
  return new TypeError(
    `${
      sentence("something with a JSON form", what, placeOf(path))
    }. Use a guard that JSON can pass, or ` +
      "give its schema with shape.describe(guard, { jsonSchema }).",
    options,
  );
}

class Exporter {
  /** The parts that are reached by `$ref`, by name. */
  readonly defs = new Map<string, Schema>();
  readonly #target: Target;
  readonly #names = new Map<Form, string>();
  readonly #open = new Set<Form>();
  #lazies = 0;
  /**
   * The `jsonSchema` of the nearest `describe`. It is used for a guard at that path that has none.
   */
  #standIn: { path: Path; schema: Schema; isUsed: boolean } | undefined;

  constructor(target: Target) {
    this.#target = target;
  }

  refTo(name: string): string {
    return `#/${defsKeyOf(this.#target)}/${name}`;
  }

  #newName(): string {
    const name = `schema${this.defs.size + 1}`;
    this.defs.set(name, {});
    return name;
  }

  /** The node's schema, or a `$ref` to it if the node contains itself. */
  schemaOf(node: Node, path: Path): Schema {
    const { form } = node;
    if (this.#open.has(form) && !this.#names.has(form)) this.#names.set(form, this.#newName());
    if (!this.#names.has(form)) {
      this.#open.add(form);
      const schema = this.#write(node, path);
      this.#open.delete(form);
      if (!this.#names.has(form)) return schema;
      this.defs.set(this.#names.get(form)!, schema);
    }
    return { $ref: this.refTo(this.#names.get(form)!) };
  }

  #write(node: Node, path: Path): Schema {
    const { form } = node;
    const of = (inner: Node): Schema => this.schemaOf(inner, path);
    const ofPresent = (members: readonly Node[]): Schema[] =>
      members.filter((member) => !isOnlyUndefined(member)).map(of);
    switch (form.kind) {
      case "unknown":
        return {};
      case "guard":
        return this.#foreign(form.guard, node, path) ?? schemaOfCheck(form.guard) ??
          this.#describedOrThrow(node, path);
      case "opaque":
        return this.#describedOrThrow(node, path);
      case "literal": {
        const values = form.values.filter((value) => value !== undefined);
        const isJson = values.every(isJsonLiteral) && (values.length || !form.values.length);
        return isJson ? enumOf(values) : this.#describedOrThrow(node, path);
      }
      case "string": {
        const limits = withoutUndefined({
          type: "string",
          minLength: form.minLength || undefined,
          maxLength: finite(form.maxLength),
          pattern: form.pattern && patternOf(form.pattern),
        });
        return form.format ? allOf([limits, of(form.format)]) : limits;
      }
      case "number":
        return withoutUndefined({
          type: form.isInteger ? "integer" : "number",
          minimum: finite(form.min),
          maximum: finite(form.max),
          exclusiveMinimum: finite(form.above),
          exclusiveMaximum: finite(form.below),
          multipleOf: form.multipleOf,
        });
      case "object":
        return this.#object(form, path);
      case "record":
        return withoutUndefined({
          type: "object",
          propertyNames: unlessEmpty(keySchema(this.schemaOf(form.key, [...path, "*"]))),
          additionalProperties: unlessEmpty(this.schemaOf(form.inner, [...path, "*"])),
        });
      case "array":
        return this.#array(form, path);
      case "tuple":
        return withoutUndefined({
          type: "array",
          prefixItems: unlessEmpty(
            form.members.map((item, at) => this.schemaOf(item, [...path, at])),
          ),
          items: form.rest && this.schemaOf(form.rest, [...path, form.members.length]),
          minItems: form.members.length || undefined,
          maxItems: form.rest ? undefined : form.members.length,
        });
      case "union":
        return anyOf(ofPresent(form.members));
      case "or":
        return anyOf([
          ...ofPresent([form.inner]),
          ...form.value === null ? [{ type: "null" }] : [],
        ]);
      case "intersection":
        return allOf(form.members.map(of));
      case "required":
      case "refine":
        return of(form.inner);
      case "same":
        return form.annotations ? this.#annotated(form, path) : of(form.inner);
      case "lazy": {
        if (++this.#lazies > MOST_LAZIES) {
          const expectation = "a lazy that comes back to the same shape; keep it in a constant";
          throw new TypeError(sentence(expectation, "a new shape at every level", placeOf(path)));
        }
        const schema = of(form.target());
        this.#lazies--;
        return schema;
      }
    }
  }

  #object({ fields, hasStray }: Form<"object">, path: Path): Schema {
    const needed = fields.filter(({ node }) => !node.isOptional).map(({ key }) => key);
    const symbol = needed.find((key) => typeof key === "symbol");
    if (symbol) throw noJsonForm("a symbol as a key", [...path, symbol]);
    const properties = fields.filter(({ key }) => typeof key === "string")
      .map(({ key, node }) => [key, this.schemaOf(node, [...path, key])]);
    return withoutUndefined({
      type: "object",
      properties: Object.fromEntries(properties),
      required: unlessEmpty(needed),
      additionalProperties: hasStray && false,
    });
  }

  #array({ inner, minLength, maxLength, unique }: Form<"array">, path: Path): Schema {
    const items = this.schemaOf(inner, [...path, 0]);
    // `uniqueItems` compares objects by content, and so would refuse two that the shape tells apart.
    const hasOnlyPrimitives = !typesOf(items).some((type) => type === "object" || type === "array");
    return withoutUndefined({
      type: "array",
      items,
      minItems: minLength || undefined,
      maxItems: finite(maxLength),
      uniqueItems: unique === true && hasOnlyPrimitives || undefined,
    });
  }

  #annotated({ inner, annotations }: Form<"same">, path: Path): Schema {
    const { jsonSchema, ...words } = Object.setPrototypeOf(JSON.parse(annotations!), null);
    const outer = this.#standIn;
    const standIn = { path, schema: jsonSchema, isUsed: false };
    if (jsonSchema) this.#standIn = standIn;
    const schema = this.schemaOf(inner, path);
    this.#standIn = outer;
    return { ...schema, ...words, ...!standIn.isUsed && jsonSchema };
  }

  #describedOrThrow(node: Node, path: Path, options?: ErrorOptions): Schema {
    if (this.#standIn?.path !== path) throw noJsonForm(node.rule().expectation, path, options);
    this.#standIn.isUsed = true;
    return this.#standIn.schema;
  }

  /** The schema that another library gives, with its own `$ref`s pointing to where it now lies. */
  #foreign(guard: GuardLike, node: Node, path: Path): Schema | undefined {
    const standard = (guard as Partial<JsonSchemaSource>)["~standard"];
    if (typeof standard?.jsonSchema?.input !== "function") return undefined;
    let foreign: Schema;
    try {
      foreign = JSON.parse(JSON.stringify(standard.jsonSchema.input({ target: this.#target })));
    } catch (cause) {
      return this.#describedOrThrow(node, path, { cause });
    }
    delete foreign.$schema;
    delete foreign.$id;
    let name: string | undefined;
    const schema = mapSchemas(foreign, (part) => {
      const ref = own(part, "$ref");
      if (typeof ref !== "string" || !/^#(\/|$)/.test(ref)) return part;
      return { ...part, $ref: this.refTo(name ??= this.#newName()) + ref.slice(1) };
    });
    if (!name) return schema;
    this.defs.set(name, schema);
    return { $ref: this.refTo(name) };
  }
}

/** The JSON Schema of a node, as new plain data. */
export function exportSchema(node: Node, target: Target): Schema {
  const exporter = new Exporter(target);
  const { defs } = exporter;
  let root = exporter.schemaOf(node, []);

  // Tools look for `type` at the top, so the root is never just a `$ref`.
  const name = [...defs.keys()].find((name) => own(root, "$ref") === exporter.refTo(name));
  const { $ref: _, ...annotations } = root;
  if (name) root = { ...defs.get(name), ...annotations };
  // Unless it has annotations of its own, the root then stands in for that definition.
  const moved = name && !unlessEmpty(annotations) && defs.delete(name) && exporter.refTo(name);
  const defsKey = defsKeyOf(target);
  if (defs.size) {
    root = { ...root, [defsKey]: { ...own(root, defsKey)!, ...Object.fromEntries(defs) } };
  }
  const linked = mapSchemas(root, (part) => {
    const ref = own(part, "$ref");
    const isMoved = moved && typeof ref === "string" && `${ref}/`.startsWith(`${moved}/`);
    return isMoved ? { ...part, $ref: `#${ref.slice(moved.length)}` } : part;
  });
  return JSON.parse(JSON.stringify(forTarget(linked, target)));
}
