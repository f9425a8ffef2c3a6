// The schemas of the shape cases, written once for any library.

import { EVENTS, type Layout, type OneOfFifty } from "./data.ts";
import type { Entries } from "./types.ts";

type Check = (value: unknown) => boolean;

/** One library's builders. `Schema` is that library's type of schema. */
export interface Builders<Schema> {
  string(): Schema;
  number(): Schema;
  boolean(): Schema;
  literal(value: string): Schema;
  optional(inner: Schema): Schema;
  array(item: Schema): Schema;
  object(fields: Record<string, Schema>): Schema;
  strictObject(fields: Record<string, Schema>): Schema;
  /** A union of objects that the field `type` tells apart. */
  taggedUnion(members: Schema[]): Schema;
  /** The library's fastest way to get a yes or a no. */
  toCheck(schema: Schema): Check;
  /** A function that lists every issue, and gives the last key in the path of the first one. */
  toWrongKey?(schema: Schema): (value: unknown) => unknown;
}

function order<Schema>(builders: Builders<Schema>, object: Builders<Schema>["object"]): Schema {
  const { string, number, boolean, optional, array } = builders;
  return object({
    id: string(),
    total: number(),
    paid: boolean(),
    currency: string(),
    customer: object({ name: string(), age: number(), email: optional(string()) }),
    lines: array(object({ sku: string(), quantity: number(), price: number() })),
  });
}

function event<Schema>({ string, number, literal, object, taggedUnion }: Builders<Schema>): Schema {
  return taggedUnion(
    EVENTS.map(([type, text, count]) =>
      object({ type: literal(type), [text]: string(), [count]: number() })
    ),
  );
}

function checkOfLayout<Schema>(builders: Builders<Schema>, fields: Layout["fields"]): Check {
  const schemas: Record<string, Schema> = {};
  for (const [key, kind] of fields) {
    if (kind === "strings") schemas[key] = builders.array(builders.string());
    else if (kind === "optionalString") schemas[key] = builders.optional(builders.string());
    else schemas[key] = builders[kind]();
  }
  return builders.toCheck(builders.object(schemas));
}

/** A library's entries in the shape cases. */
export function shapeEntries<Schema>(
  mode: "compiled" | "not compiled",
  builders: Builders<Schema>,
): Entries {
  const { object, strictObject, toCheck, toWrongKey } = builders;
  return {
    [`Order, ${mode}`]: () => toCheck(order(builders, object)),
    [`Strict order, ${mode}`]: () => toCheck(order(builders, strictObject)),
    [`Eight events, ${mode}`]: () => toCheck(event(builders)),
    [`Fifty shapes at once, ${mode}`]: (inputs: OneOfFifty[]) => {
      const checks = inputs.slice(0, 50).map(({ fields }) => checkOfLayout(builders, fields));
      return ({ position, value }: OneOfFifty) => checks[position]!(value);
    },
    [`Building 100 shapes, ${mode}`]: () => ({ fields, value }: Layout) =>
      checkOfLayout(builders, fields)(value),
    ...toWrongKey &&
      { "Issues of an invalid order": () => toWrongKey(order(builders, object)) },
  };
}
