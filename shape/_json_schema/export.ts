// How a shape becomes JSON Schema. `Exporter` walks the forms of the nodes and writes draft 2020-12.
// `checks.ts` has the schemas of the built-in checks, `pattern.ts` translates a RegExp, and
// `merge.ts` joins schemas as a person would. Last, `../json_schema.ts` puts the definitions in
// their place, and `targets.ts` rewrites the result for its target. A rule that JSON Schema cannot
// say is left out, so a schema may accept more, never less.

import { deepEquals } from "../../check/equality.ts";
import { infoOf } from "../../internal/described.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike, JsonSchemaSource } from "../../internal/standard_schema.ts";
import { placeOf, quote, sentence } from "../../internal/words.ts";
import type { Form, Node } from "../_engine/types.ts";
import { isJsonLiteral } from "../_engine/rules.ts";
import { unwrapped } from "../_engine/wrap.ts";
import { schemaOfCheck } from "./checks.ts";
import {
  allOf,
  anyOf,
  enumOf,
  hasOnlyPrimitives,
  keySchema,
  type Schema,
  typesOf,
} from "./merge.ts";
import { patternOf } from "./pattern.ts";
import { mapSchemas, type Target } from "./targets.ts";

type Path = readonly PropertyKey[];

/** In a document with more `lazy`s than this, each is a definition, so that none nests too deep. */
const MOST_IN_PLACE = 100;

/** This many definitions mean that a `lazy` builds a new shape at every level. */
const MOST_DEFINITIONS = 10_000;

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

function idOf(form: Form): string | undefined {
  return form.kind === "same" ? form.annotations?.id : undefined;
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

/** Writes the schemas of one document. */
export class Exporter {
  /** The parts that are reached by `$ref`, by name. */
  readonly defs: Map<string, Schema> = new Map();
  /** The shapes that were given an id. */
  readonly ids: Map<string, Form<"same">> = new Map();
  readonly #target: Target;
  readonly #prefix: string;
  /** An exporter that has been over the same nodes, and knows their ids and how many are lazy. */
  readonly #trial: Exporter | undefined;
  readonly #names = new Map<Form, string>();
  readonly #open = new Set<Form>();
  /** The definitions that are still to be written. */
  readonly #pending: [name: string, node: Node, path: Path][] = [];
  #lazies = 0;
  /**
   * The `jsonSchema` of the nearest `describe`. It is used for a guard at that path that has none.
   */
  #supplied: { path: Path; schema: Schema; isUsed: boolean } | undefined;

  /** `prefix` is what a `$ref` has in front of the name. */
  constructor(target: Target, prefix: string, trial?: Exporter) {
    this.#target = target;
    this.#prefix = prefix;
    this.#trial = trial;
    if (trial && trial.#lazies > MOST_IN_PLACE) this.#lazies = Infinity;
  }

  /** The schemas of the nodes, and the exporter that holds their definitions. */
  static run(
    nodes: readonly Node[],
    target: Target,
    prefix: string,
    trial?: Exporter,
  ): [Schema[], Exporter] {
    const exporter = new Exporter(target, prefix, trial);
    const schemas = nodes.map((node) =>
      exporter.#lazies > MOST_IN_PLACE ? exporter.#later(node, []) : exporter.schemaOf(node, [])
    );
    for (const [name, node, path] of exporter.#pending) {
      exporter.defs.set(name, exporter.#write(node, path));
    }
    const isFinal = trial || (!exporter.ids.size && exporter.#lazies <= MOST_IN_PLACE);
    return isFinal ? [schemas, exporter] : Exporter.run(nodes, target, prefix, exporter);
  }

  refTo(name: string): string {
    return this.#prefix + name;
  }

  #newName(): string {
    let name = `schema${this.defs.size + 1}`;
    while (this.#trial?.ids.has(name)) name += "_";
    this.defs.set(name, {});
    return name;
  }

  /** A `$ref` to the node, whose schema is written once the present one is done. */
  #later(node: Node, path: Path): Schema {
    const { form } = node;
    if (this.defs.size > MOST_DEFINITIONS) {
      const expectation = "a lazy that comes back to the same shape; keep it in a constant";
      throw new TypeError(sentence(expectation, "a new shape at every level", placeOf(path)));
    }
    if (!this.#names.has(form) && !this.#open.has(form) && node.height && !idOf(form)) {
      this.#names.set(form, this.#newName());
      this.#pending.push([this.#names.get(form)!, node, path]);
    }
    return this.schemaOf(node, path);
  }

  /** Makes the node a definition under its id. */
  #register(id: string, node: Node, path: Path): void {
    const form = node.form as Form<"same">;
    const known = this.ids.get(id);
    if (known && (known.inner !== form.inner || !deepEquals(known.annotations, form.annotations))) {
      throw new TypeError(
        sentence(`one shape with the id ${quote(id)}`, "a second one", placeOf(path)),
      );
    }
    this.#names.set(form, id);
    if (known) return;
    this.ids.set(id, form);
    this.#pending.push([id, node, path]);
  }

  /** The node's schema, or a `$ref` to it if the node has an id or contains itself. */
  schemaOf(node: Node, path: Path): Schema {
    const { form } = node;
    const id = idOf(form);
    if (id) this.#register(id, node, path);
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
          propertyNames: unlessEmpty(this.#key(form.key, [...path, "*"])),
          additionalProperties: unlessEmpty(this.schemaOf(form.inner, [...path, "*"])),
        });
      case "array":
        return this.#array(form, path);
      case "tuple":
        return this.#tuple(form, path);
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
      case "lazy":
        return ++this.#lazies > MOST_IN_PLACE
          ? this.#later(form.target(), path)
          : of(form.target());
    }
  }

  /**
   * The schema as it would be if no shape had an id, as far as it is about the value itself and not
   * its parts. A definition is written only later, so this reads those of the trial.
   */
  #withoutIds(schema: Schema, seen: readonly string[] = []): Schema {
    const { $ref, anyOf: any, allOf: all, ...others } = Object.assign(Object.create(null), schema);
    const name = $ref?.slice(this.#prefix.length);
    const named = this.#trial?.ids.has(name) && !seen.includes(name) && this.#trial.defs.get(name);
    const each = (list: Schema[]): Schema[] => list.map((one) => this.#withoutIds(one, seen));
    return allOf([
      others,
      named ? this.#withoutIds(named, [...seen, name]) : withoutUndefined({ $ref }),
      any ? anyOf(each(any)) : {},
      ...each(all ?? []),
    ]);
  }

  /** The schema of a record's keys. It still refers to an id, unless keys need another schema. */
  #key(node: Node, path: Path): Schema {
    const schema = this.schemaOf(node, path);
    const spelledOut = this.ids.size ? this.#withoutIds(schema) : schema;
    const ofKeys = keySchema(spelledOut);
    return ofKeys === spelledOut ? schema : ofKeys;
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
    const uniqueItems = unique === true && hasOnlyPrimitives(typesOf(this.#withoutIds(items))) ||
      undefined;
    return withoutUndefined({
      type: "array",
      items,
      minItems: minLength || undefined,
      maxItems: finite(maxLength),
      uniqueItems,
    });
  }

  #tuple({ members, rest }: Form<"tuple">, path: Path): Schema {
    const schemas = [...members, ...rest ? [rest] : []].map((item, at) =>
      this.schemaOf(item, [...path, at])
    );
    const areAlike = schemas.every((schema) => deepEquals(schema, schemas[0]));
    return withoutUndefined({
      type: "array",
      prefixItems: areAlike ? undefined : schemas.slice(0, members.length),
      items: areAlike || rest ? schemas.at(-1) : undefined,
      minItems: members.length || undefined,
      maxItems: rest ? undefined : members.length,
    });
  }

  #annotated({ inner, annotations }: Form<"same">, path: Path): Schema {
    const { jsonSchema, words } = annotations!;
    const outer = this.#supplied;
    const supplied = { path, schema: jsonSchema!, isUsed: false };
    if (jsonSchema) this.#supplied = supplied;
    const schema = this.schemaOf(inner, path);
    this.#supplied = outer;
    return { ...schema, ...words, ...!supplied.isUsed && jsonSchema };
  }

  #describedOrThrow(node: Node, path: Path, options?: ErrorOptions): Schema {
    if (this.#supplied?.path !== path) throw noJsonForm(node.rule().expectation, path, options);
    this.#supplied.isUsed = true;
    return this.#supplied.schema;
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
