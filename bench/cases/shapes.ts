// Shapes of whole documents: Surefoot's builders, and the same checks written by hand.

import * as surefoot from "@surefoot/guards";
import {
  EVENTS,
  events,
  type Fields,
  fifty,
  type Layout,
  layouts,
  type Order,
  orders,
  parsed,
} from "./data.ts";
import { type Builders, shapeEntries } from "./schemas.ts";
import type { Case, Test } from "./types.ts";

const { check, shape } = surefoot;

const builders: Builders<(value: unknown) => value is unknown> = {
  string: () => check.isString,
  number: () => check.isNumber,
  boolean: () => check.isBoolean,
  literal: shape.literal,
  optional: shape.optional,
  array: shape.array,
  object: shape.object,
  strictObject: shape.strictObject,
  taggedUnion: (members) => shape.union(...members),
  toCheck: (guard) => guard,
};

const entries = {
  ...shapeEntries("compiled", { ...builders, toCheck: (guard) => shape.compile(guard) }),
  ...shapeEntries("not compiled", {
    ...builders,
    toWrongKey: (guard) => (value) => shape.issues(value, guard)[0]?.path.at(-1),
  }),
};

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isNumber = (value: unknown) => typeof value === "number" && !Number.isNaN(value);
const keyCount = (value: object) => Object.keys(value).length;

const isOrder = (o: unknown): o is Order =>
  isObject(o) && typeof o.id === "string" && isNumber(o.total) && typeof o.paid === "boolean" &&
  typeof o.currency === "string" && isObject(o.customer) && typeof o.customer.name === "string" &&
  isNumber(o.customer.age) &&
  (o.customer.email === undefined || typeof o.customer.email === "string") &&
  Array.isArray(o.lines) &&
  o.lines.every((l) =>
    isObject(l) && typeof l.sku === "string" && isNumber(l.quantity) && isNumber(l.price)
  );

const isStrictOrder = (o: unknown) =>
  isOrder(o) && keyCount(o) === 6 && keyCount(o.customer) === ("email" in o.customer ? 3 : 2) &&
  o.lines.every((line) => keyCount(line) === 3);

/** It knows the four faults that `orders` plants, so it is a source of answers and no rival. */
function wrongKeyOf(order: Order) {
  if (typeof order.id !== "string") return "id";
  if (typeof order.paid !== "boolean") return "paid";
  if (!isNumber(order.customer.age)) return "age";
  return order.lines.every((line) => isNumber(line.price)) ? undefined : "price";
}

const fieldsByType = new Map(EVENTS.map((event) => [event[0] as unknown, event]));
function isEvent(event: unknown) {
  if (!isObject(event)) return false;
  const fields = fieldsByType.get(event.type);
  return !!fields && typeof event[fields[1]] === "string" && isNumber(event[fields[2]]);
}

const hasLayout = ({ fields, value }: Layout) =>
  fields.every(([key, kind]) => {
    const field = value[key];
    switch (kind) {
      case "strings":
        return Array.isArray(field) && field.every((item) => typeof item === "string");
      case "optionalString":
        return field === undefined || typeof field === "string";
      case "number":
        return isNumber(field);
      case "string":
        return typeof field === "string";
      case "boolean":
        return typeof field === "boolean";
    }
  });

const ordersWithExtraKeys = () =>
  orders().map((order, index) => index % 64 ? order : parsed({ ...order, extra: 1 }));

/** By the part of a case's name before the comma, since both modes do the same work. */
const WORK: Record<string, Omit<Case, "surefoot" | "inline"> & { inline: Test }> = {
  "Order": { inputs: orders, inline: isOrder },
  "Strict order": { inputs: ordersWithExtraKeys, inline: isStrictOrder },
  "Eight events": { inputs: events, inline: isEvent },
  "Fifty shapes at once": { inputs: fifty, needsWarmUp: true, inline: hasLayout },
  "Building 100 shapes": {
    inputs: () => layouts(100),
    counterexamples: () => fifty(4).slice(0, 20),
    needsWarmUp: true,
    inline: hasLayout,
  },
  "Issues of an invalid order": { inputs: () => orders(1), inline: wrongKeyOf },
};

export const shapeCases: Record<string, Case> = Object.fromEntries(
  Object.entries(entries).map(([name, entry]) => {
    const { inline, ...rest } = WORK[name.split(",")[0]!]!;
    return [name, { ...rest, surefoot: entry, inline: () => inline }];
  }),
);
