// Takes the items out of a collection, in the way that is least likely to change it. A loop over a
// heap or a queue may empty it, so a loop comes last.

import { hasMethod, statedSize } from "./reading.ts";

/** A loop gives up after this many items, unless the collection states a larger size. */
const MOST_ITEMS = 1_000_000;

type Source = "values" | "toArray" | typeof Symbol.iterator;

/** The items that a method hands out. `undefined` if they do not end, or can be had only once. */
function itemsFrom(collection: object, source: Source): readonly unknown[] | undefined {
  const ask = (): Iterable<unknown> => (collection as Record<Source, () => never>)[source]();
  const given = ask();
  if (Array.isArray(given)) return given;
  const iterator = iteratorOf(given);
  if (!iterator || iterator === iteratorOf(ask())) return undefined;

  const most = Math.max(MOST_ITEMS, statedSize(collection) || 0);
  const items: unknown[] = [];
  // V8 is slow to make a function inside the literal below, so it is made here.
  const start = (): Iterator<unknown> => iterator;
  for (const item of { [Symbol.iterator]: start }) {
    if (items.push(item) > most) return undefined;
  }
  return items;
}

function iteratorOf(given: unknown): Iterator<unknown> | undefined {
  const object = Object(given);
  if (hasMethod(object, "next")) return object;
  return hasMethod(object, Symbol.iterator) ? object[Symbol.iterator]() : undefined;
}

function sourceOfMembers(collection: object): Source {
  if (hasMethod(collection, "values")) return "values";
  return hasMethod(collection, "toArray") ? "toArray" : Symbol.iterator;
}

/** A collection's members, or `undefined` if they cannot be known. */
export function membersOfCollection(collection: object): readonly unknown[] | undefined {
  const source = sourceOfMembers(collection);
  // With only `get`, there is no telling whether a loop yields members or entries.
  const mayYieldEntries = source === Symbol.iterator && hasMethod(collection, "get");
  return mayYieldEntries ? undefined : itemsFrom(collection, source);
}

/** The size that a collection states, or else the number of its items. NaN if neither can be known. */
export function sizeOfCollection(collection: object): number {
  const size = statedSize(collection);
  if (!Number.isNaN(size)) return size;
  return itemsFrom(collection, sourceOfMembers(collection))?.length ?? NaN;
}

/** What equality compares. For a collection like a Map that is its entries, and not just its values. */
export function itemsToCompare(collection: object): readonly unknown[] | undefined {
  if (hasMethod(collection, "keys")) return itemsFrom(collection, Symbol.iterator);
  // `get` alone does not mean keys: a heap may have it too.
  if (hasMethod(collection, "toArray")) return itemsFrom(collection, "toArray");
  const source = hasMethod(collection, "get") ? Symbol.iterator : sourceOfMembers(collection);
  return itemsFrom(collection, source);
}
