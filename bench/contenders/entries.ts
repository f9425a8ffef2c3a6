// The entries that are written once for every library.

import { type Fields, type Layout, LAYOUTS, type OneOfFifty, SIX_KEYS } from "../cases/data.ts";
import type { Entries, Test } from "../cases/mod.ts";

type Check = (value: unknown) => boolean;

/** Turns a throw into `false`, as a route does. */
export function caught(body: (record: Fields) => boolean): typeof body {
  return (record) => {
    try {
      return body(record);
    } catch {
      return false;
    }
  };
}

/** The entries of single checks, from the name of each case and the call that it times. */
export function checkEntries(tests: Record<string, Test>): Entries {
  return Object.fromEntries(Object.entries(tests).map(([name, test]) => [name, () => test]));
}

export function assertionEntries(six: (record: Fields) => boolean): Entries {
  return { "Six assertions, not bundled": () => six, "A failing assertion": () => caught(six) };
}

export function equalityEntries(equal: (a: unknown, b: unknown) => boolean): Entries {
  const entry = () => (pair: unknown[]) => equal(pair[0], pair[1]);
  return { "deepEquals on records": entry, "deepEquals on a Map and a Set": entry };
}

/** For peers with no rule of their own for unique items. On five items, this beats making a Set. */
export function hasNoRepeats(items: string[]): boolean {
  return items.every((item, index) => items.indexOf(item) === index);
}

/** One library's builders. `Schema` is that library's type of schema. */
export interface Builders<Schema> {
  string(): Schema;
  number(): Schema;
  boolean(): Schema;
  optional(inner: Schema): Schema;
  array(item: Schema): Schema;
  object(fields: Record<string, Schema>): Schema;
  /** The library's own rule for a format, which is named as in JSON Schema. */
  format?(name: "uuid" | "email" | "uri" | "date-time" | "ipv4"): Schema;
  /** The whole sign-up form, since each library spells limits in its own way. */
  signup?(): Schema;
  /** The library's fastest way to get a yes or a no. */
  toCheck(schema: Schema): Check;
  /** A function that lists every issue, and gives the last key in the path of the first one. */
  toWrongKey?(schema: Schema): (value: unknown) => unknown;
}

export function shapeEntries<Schema>(
  mode: "compiled" | "not compiled",
  builders: Builders<Schema>,
): Entries {
  const { string, number, boolean, optional, array, object, toCheck } = builders;
  const { format, signup, toWrongKey } = builders;

  const order = () =>
    object({
      id: string(),
      total: number(),
      paid: boolean(),
      currency: string(),
      customer: object({ name: string(), age: number(), email: optional(string()) }),
      lines: array(object({ sku: string(), quantity: number(), price: number() })),
    });

  function account(text: NonNullable<typeof format>) {
    const [id, time] = [text("uuid"), text("date-time")];
    const sessions = array(object({ id, address: text("ipv4"), seen: time }));
    return object({ id, email: text("email"), website: text("uri"), created: time, sessions });
  }

  function checkOf(layout: Layout): Check {
    const fields: Record<string, Schema> = {};
    for (const [key, kind] of layout) {
      if (kind === "strings") fields[key] = array(string());
      else if (kind === "optionalString") fields[key] = optional(string());
      else fields[key] = builders[kind]();
    }
    return toCheck(object(fields));
  }

  return {
    [`Order, ${mode}`]: () => toCheck(order()),
    [`Fifty shapes, ${mode}`]: () => {
      const checks = LAYOUTS.map(checkOf);
      return ({ position, value }: OneOfFifty) => checks[position]!(value);
    },
    ...format && { [`Account, ${mode}`]: () => toCheck(account(format)) },
    ...signup && { [`Sign-up form, ${mode}`]: () => toCheck(signup()) },
    ...toWrongKey && { "Issues of an invalid order": () => toWrongKey(order()) },
    ...mode === "not compiled" && {
      "Six keys of forty, not compiled": () => checkOf(SIX_KEYS.map((key) => [key, "string"])),
      "Building a shape": () => (one: OneOfFifty) => checkOf(LAYOUTS[one.position]!)(one.value),
    },
  };
}
