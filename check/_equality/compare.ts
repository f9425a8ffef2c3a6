// What makes two values equal. Each function returns false if it finds a difference. True means
// that the values are equal provided that the deferred tasks find no difference either.

import { builtInName, hasStateInSymbols, isTypedArray, timeOf } from "../../internal/built_ins.ts";
import { has, isEnumerable, keysOf, symbolsOf } from "../../internal/keys.ts";
import { itemsToCompare } from "../_values/items.ts";
import { isSizedCollection, statedSize } from "../_values/reading.ts";
import { HUGE_LENGTH, sparseIndices } from "../_values/walking.ts";
import { isError, isMap, isSet } from "../instance.ts";
import { isPlainObject, isPrimitive } from "../kind.ts";
import { contentOf, isSameClass, prototypeOf } from "./content.ts";
import { type Entry, grouped, hasher, matching } from "./unordered.ts";
import { backlogOf, countVisit, defer, rootPlace, type Walk } from "./walk.ts";

type Keyed = Record<PropertyKey, unknown>;

/** Compares two parts now, or defers them if there are no `levels` of recursion left. */
function samePart(a: unknown, b: unknown, key: unknown, walk: Walk, levels: number): boolean {
  return a === b || (levels > 0 ? same(a, b, walk, levels - 1) : defer(walk, a, b, key));
}

/** Compares two values, recursing at most `levels` deep. */
export function same(a: unknown, b: unknown, walk: Walk, levels: number): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
    return a === b || (a !== a && b !== b);
  }
  if (a === b || walk.backlog?.assumed.holds(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, walk, levels);
  if (Array.isArray(b)) return false;
  const prototype = prototypeOf(a);
  if (prototype === prototypeOf(b)) {
    if (prototype === Object.prototype) return samePlain(a as Keyed, b as Keyed, walk, levels);
  } else if (isPlainObject(a) && isPlainObject(b)) {
    return samePlain(a, b, walk, levels);
  } else if (!isSameClass(a, b)) {
    return false;
  }
  return sameInstances(a, b, prototype, walk, levels);
}

function sameItems(a: unknown[], b: unknown[], walk: Walk, levels: number): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  if (a.constructor !== b.constructor && !isSameClass(a, b)) return false;
  countVisit(walk, a, b, length);
  if (length >= HUGE_LENGTH) {
    const left = sparseIndices(a);
    const right = left && sparseIndices(b);
    if (right) return sameAtKeys(new Set([...left, ...right]), a, b, walk, levels);
  }
  for (let index = 0; index < length; index++) {
    if (!samePart(a[index], b[index], index, walk, levels)) return false;
  }
  return true;
}

function sameAtKeys(
  keys: Iterable<PropertyKey>,
  a: object,
  b: object,
  walk: Walk,
  levels: number,
): boolean {
  for (const key of keys) {
    if (!samePart((a as Keyed)[key], (b as Keyed)[key], key, walk, levels)) return false;
  }
  return true;
}

function sameStringKeys(a: Keyed, b: Keyed, walk: Walk, levels: number): boolean {
  const keys = Object.keys(b);
  const values = Object.values(b);
  countVisit(walk, a, b, keys.length);
  let count = 0;
  // Inside `for…in`, the engine reads `a[key]` by position, which is fast. `values` does the same
  // for `b`, in the usual case that its keys are in the same order.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    let other = values[count];
    if (key !== keys[count++]) {
      if (!isEnumerable(b, key)) return false;
      other = b[key];
    }
    if (!samePart(a[key], other, key, walk, levels)) return false;
  }
  return count === keys.length;
}

function sameSymbolKeys(a: object, b: object, walk: Walk, levels: number): boolean {
  const keys = symbolsOf(a);
  countVisit(walk, a, b, keys.length);
  return keys.length === symbolsOf(b).length && keys.every((key) => isEnumerable(b, key)) &&
    sameAtKeys(keys, a, b, walk, levels);
}

function samePlain(a: Keyed, b: Keyed, walk: Walk, levels: number): boolean {
  // Listing symbol keys costs more than all the rest, so it comes last.
  return sameStringKeys(a, b, walk, levels) && (
    Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length === 0 ||
    // `Math` and `arguments` have `Object.prototype` too but are not plain. Each has a symbol key.
    (isPlainObject(a) && isPlainObject(b) && sameSymbolKeys(a, b, walk, levels))
  );
}

function hasEnumerableKey(value: object): boolean {
  for (const _ in value) return true;
  return false;
}

function sameInstances(
  a: object,
  b: object,
  prototype: unknown,
  walk: Walk,
  levels: number,
): boolean {
  if (isTypedArray(a)) return isTypedArray(b) && sameElements(a, b, walk);
  if (!sameHiddenContent(a, b, prototype, walk, levels)) return false;
  if (prototype === Date.prototype || prototype === Map.prototype || prototype === Set.prototype) {
    return !(hasEnumerableKey(a) || hasEnumerableKey(b)) ||
      sameStringKeys(a as Keyed, b as Keyed, walk, levels);
  }
  return sameStringKeys(a as Keyed, b as Keyed, walk, levels) &&
    (hasStateInSymbols(a) || sameSymbolKeys(a, b, walk, levels));
}

/** Compares what two objects of one class hold apart from their own keys. */
function sameHiddenContent(
  a: object,
  b: object,
  prototype: unknown,
  walk: Walk,
  levels: number,
): boolean {
  if (prototype === Date.prototype) return Object.is(timeOf(a) ?? a, timeOf(b));
  if (prototype !== Set.prototype && isMap(a)) return isMap(b) && sameMaps(a, b, walk, levels);
  if (isSet(a)) return isSet(b) && sameSets(a, b, walk, levels);
  if (isError(a)) {
    const keys = ["name", "message", "cause", "errors", "error", "suppressed"];
    countVisit(walk, a, b, keys.length);
    return isError(b) && keys.every((key) => has(a, key) === has(b, key)) &&
      sameAtKeys(keys, a, b, walk, levels);
  }
  const name = builtInName(a);
  if (name !== builtInName(b)) return false;
  if (!name) {
    // Another instance without keys may hold anything in private fields, so it equals only itself.
    return sameCollections(a, b, walk, levels) ??
      (isPlainObject(a) || Object.keys(a).length + symbolsOf(a).length > 0);
  }
  const content = contentOf(a);
  const other = contentOf(b);
  if (typeof content !== "object") return content !== undefined && same(content, other, walk, 0);
  countVisit(walk, a, b, content.length);
  return typeof other === "object" && sameElements(content, other, walk);
}

/**
 * Compares the items of a class's own collections: in any order if they are like Sets. It gives
 * `undefined` unless they state their size and can be read.
 */
function sameCollections(a: object, b: object, walk: Walk, levels: number): boolean | undefined {
  if (!isSizedCollection(a)) return undefined;
  if (!isSizedCollection(b) || statedSize(a) !== statedSize(b)) return false;
  const [ours, theirs] = [itemsToCompare(a), itemsToCompare(b)];
  if (!ours || !theirs) return undefined;
  countVisit(walk, a, b, ours.length);
  return has(a, "has")
    ? samePart(new Set(ours), new Set(theirs), undefined, walk, levels)
    : samePart(ours, theirs, undefined, walk, levels);
}

function sameElements(a: Uint8Array, b: Uint8Array, walk: Walk): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  countVisit(walk, a, b, length);
  for (let index = 0; index < length; index++) {
    const x = a[index];
    const y = b[index];
    // When a path is wanted, defer the two elements, so that the comparison fails at this index.
    if (x !== y && (x === x || y === y)) return !!walk.place && defer(walk, x, y, index);
  }
  return true;
}

function sameSets(a: Set<unknown>, b: Set<unknown>, walk: Walk, levels: number): boolean {
  if (a.size !== b.size) return false;
  countVisit(walk, a, b, a.size);
  let left: Entry[] | undefined;
  for (const member of a) {
    if (b.has(member)) continue;
    if (isPrimitive(member)) return false;
    (left ??= []).push([member]);
  }
  if (!left) return true;
  const right = [...b].filter((member) => !a.has(member)).map((member) => [member]);
  return sameUnordered(a, b, left, right, walk, levels);
}

function sameMaps(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  walk: Walk,
  levels: number,
): boolean {
  if (a.size !== b.size) return false;
  countVisit(walk, a, b, a.size);
  let left: Entry[] | undefined;
  for (const [key, value] of a) {
    if (!isPrimitive(key)) {
      (left ??= []).push([key, value]);
      continue;
    }
    const other = b.get(key);
    if (other === undefined && !b.has(key)) return false;
    if (!samePart(value, other, key, walk, levels)) return false;
  }
  if (!left) return true;
  return sameUnordered(a, b, left, [...b].filter(([key]) => !isPrimitive(key)), walk, levels);
}

function sameUnordered(
  a: object,
  b: object,
  left: Entry[],
  right: Entry[],
  walk: Walk,
  levels: number,
): boolean {
  const backlog = backlogOf(walk);
  if (backlog.unmatched.has(a, b)) return false;
  // Record the collections: the entries are new arrays on every visit, so would not end a cycle.
  backlog.assumed.add(a, b);
  for (const [ours, theirs] of grouped(left, right, backlog.hash ??= hasher())) {
    if (ours.length !== theirs.length) return false;
    // A path to a difference stops at the collection, since its members have no keys.
    if (ours.length > 1 || walk.place) {
      const place = walk.place ?? rootPlace(a, b);
      backlog.tasks.push({ ...place, a, b, partial: false, matching: matching(ours, theirs) });
    } else if (!samePart(ours[0], theirs[0], undefined, walk, levels)) {
      return false;
    }
  }
  return true;
}

/** Compares a value with a subset, whose plain objects may leave keys out. */
export function covers(value: unknown, subset: object, walk: Walk): boolean {
  if (isPrimitive(value)) return false;
  const { covered } = backlogOf(walk);
  if (covered.has(value, subset)) return true;
  covered.add(value, subset);
  return keysOf(subset).every((key) => {
    const part = (subset as Keyed)[key];
    return has(value, key) && defer(walk, (value as Keyed)[key], part, key, isPlainObject(part));
  });
}
