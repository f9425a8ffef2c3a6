// `deepEquals` on pairs of values.

import * as surefoot from "@surefoot/guards";
import { dice, type Fields, orders, parsed, times } from "./data.ts";
import type { Case, Entries } from "./types.ts";

const { check } = surefoot;

type Pair = [unknown, unknown];

/** Pairs each value with an equal one that shares no object with it. */
function equalPairs(build: () => unknown[]): Pair[] {
  const copies = build();
  return build().map((value, index) => [value, copies[index]]);
}

const validOrders = () => orders(Infinity);

/** Pairs of orders. Every second pair differs in one field, at one of three depths. */
function halfDifferent(): Pair[] {
  const copies = validOrders();
  return validOrders().map((order, index) => {
    const other = copies[index]!;
    const changed = [other, other.customer, other.lines.at(-1)][index % 3]!;
    if (index % 2) changed[Object.keys(changed)[1]!] = -1;
    return [order, other];
  });
}

function smallCollections() {
  const { below, word } = dice(5);
  return times(512, () => ({
    stock: new Map(times(2 + below(7), () => [word(), below(100)])),
    tags: new Set(times(2 + below(7), word)),
    at: new Date(below(2e12)),
    digest: Uint8Array.from(times(32, () => below(256))),
  }));
}

/** Each value holds a Map of 20 small objects and a Set of 20 numbers. */
function mapsAndSets() {
  const { below, word, price } = dice(7);
  return times(128, () => ({
    items: new Map(
      parsed(times(20, (index) => [word() + index, { id: below(1e6), price: price() }])),
    ),
    ids: new Set(times(20, (index) => below(1e4) * 20 + index)),
  }));
}

/** The usual hand-written comparison: no cycles, no depth, no symbols, no objects in Sets. */
function naive(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (
    typeof a !== "object" || typeof b !== "object" || !a || !b || a.constructor !== b.constructor
  ) return false;
  if (a instanceof Date) return a.getTime() === (b as Date).getTime();
  if (a instanceof Set) {
    const other = b as typeof a;
    return a.size === other.size && [...a].every((member) => other.has(member));
  }
  if (a instanceof Map) {
    const other = b as typeof a;
    return a.size === other.size && [...a].every(([key, value]) => naive(value, other.get(key)));
  }
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const items = a as unknown[], other = b as unknown[];
    return items.length === other.length && items.every((item, index) => naive(item, other[index]));
  }
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length &&
    keys.every((key) => naive((a as Fields)[key], (b as Fields)[key]));
}

/** Pairs that differ only in the last entry of the Map, or only in one member of the Set. */
function changedCollections(build: () => object[]): Pair[] {
  return equalPairs(build).map(([value, copy], index) => {
    const [map, set] = Object.values(copy as object) as [Map<unknown, unknown>, Set<unknown>];
    if (index % 2) {
      map.set([...map.keys()].at(-1), { id: -1, price: -1 });
    } else {
      set.delete([...set].at(-1));
      set.add(-1);
    }
    return [value, copy];
  });
}

const INPUTS: Record<string, Pick<Case, "inputs" | "counterexamples">> = {
  "deepEquals, equal records": {
    inputs: () => equalPairs(validOrders),
    counterexamples: halfDifferent,
  },
  "deepEquals, half different": { inputs: halfDifferent },
  "deepEquals, collections": {
    inputs: () => equalPairs(smallCollections),
    counterexamples: () => changedCollections(smallCollections),
  },
  "deepEquals, a Map and a Set of 20": {
    inputs: () => equalPairs(mapsAndSets),
    counterexamples: () => changedCollections(mapsAndSets),
  },
};

export const equalityCases: Record<string, Case> = Object.fromEntries(
  Object.entries(INPUTS).map(([name, inputs]) => [name, {
    ...inputs,
    surefoot: () => (pair: Pair) => check.deepEquals(pair[0], pair[1]),
    inline: () => (pair: Pair) => naive(pair[0], pair[1]),
  }]),
);

/** A peer's entries in these cases. */
export function equalityEntries(equal: (a: unknown, b: unknown) => boolean): Entries {
  const entry = () => (pair: Pair) => equal(pair[0], pair[1]);
  return Object.fromEntries(Object.keys(INPUTS).map((name) => [name, entry]));
}
