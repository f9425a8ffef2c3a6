// What makes two values equal. Each function says false for a difference, and true for "equal,
// provided the tasks that were put off hold too".

import { builtInName, hasStateInSymbols, isTypedArray, timeOf } from "../../internal/built_ins.ts";
import { has, isEnumerable, keysOf, symbolsOf } from "../../internal/keys.ts";
import { HUGE_LENGTH, sparseIndices } from "../_values/holes.ts";
import { isError } from "../error.ts";
import { isMap, isSet } from "../instance.ts";
import { isPlainObject, isPrimitive } from "../kind.ts";
import { contentOf, isSameClass, prototypeOf } from "./content.ts";
import { type Entry, grouped, hasher, matching } from "./unordered.ts";
import { backlogOf, defer, spend, top, type Walk } from "./walk.ts";

type Keyed = Record<PropertyKey, unknown>;

/** Compares two parts at once or, with no `room` left to recurse, later. */
function samePart(a: unknown, b: unknown, key: unknown, walk: Walk, room: number): boolean {
  return a === b || (room > 0 ? same(a, b, walk, room - 1) : defer(walk, a, b, key));
}

/** Compares two values, recursing at most `room` levels. */
export function same(a: unknown, b: unknown, walk: Walk, room: number): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
    return a === b || (a !== a && b !== b);
  }
  if (a === b || walk.backlog?.assumed.holds(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, walk, room);
  if (Array.isArray(b)) return false;
  const prototype = prototypeOf(a);
  if (prototype === prototypeOf(b)) {
    if (prototype === Object.prototype) return samePlain(a as Keyed, b as Keyed, walk, room);
  } else if (isPlainObject(a) && isPlainObject(b)) {
    return samePlain(a, b, walk, room);
  } else if (!isSameClass(a, b)) {
    return false;
  }
  return sameInstances(a, b, prototype, walk, room);
}

function sameItems(a: unknown[], b: unknown[], walk: Walk, room: number): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  if (a.constructor !== b.constructor && !isSameClass(a, b)) return false;
  spend(walk, a, b, length);
  if (length >= HUGE_LENGTH) {
    const left = sparseIndices(a);
    const right = left && sparseIndices(b);
    if (right) return sameUnder(new Set([...left, ...right]), a, b, walk, room);
  }
  for (let index = 0; index < length; index++) {
    if (!samePart(a[index], b[index], index, walk, room)) return false;
  }
  return true;
}

function sameUnder(
  keys: Iterable<PropertyKey>,
  a: object,
  b: object,
  walk: Walk,
  room: number,
): boolean {
  for (const key of keys) {
    if (!samePart((a as Keyed)[key], (b as Keyed)[key], key, walk, room)) return false;
  }
  return true;
}

function sameStringKeys(a: Keyed, b: Keyed, walk: Walk, room: number): boolean {
  const keys = Object.keys(b);
  const values = Object.values(b);
  spend(walk, a, b, keys.length);
  let count = 0;
  // Inside `for…in`, the engine reads `a[key]` by position. So does this for `b`, in the usual case
  // that its keys are in the same order.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    let other = values[count];
    if (key !== keys[count++]) {
      if (!isEnumerable(b, key)) return false;
      other = b[key];
    }
    if (!samePart(a[key], other, key, walk, room)) return false;
  }
  return count === keys.length;
}

function sameSymbolKeys(a: object, b: object, walk: Walk, room: number): boolean {
  const keys = symbolsOf(a);
  spend(walk, a, b, keys.length);
  return keys.length === symbolsOf(b).length && keys.every((key) => isEnumerable(b, key)) &&
    sameUnder(keys, a, b, walk, room);
}

function samePlain(a: Keyed, b: Keyed, walk: Walk, room: number): boolean {
  // Asking for symbols costs more than all the rest, so it comes last.
  return sameStringKeys(a, b, walk, room) && (
    Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length === 0 ||
    // `Math` and `arguments` get this far, and each has a symbol key.
    (isPlainObject(a) && isPlainObject(b) && sameSymbolKeys(a, b, walk, room))
  );
}

function showsKeys(value: object): boolean {
  for (const _ in value) return true;
  return false;
}

function sameInstances(
  a: object,
  b: object,
  prototype: unknown,
  walk: Walk,
  room: number,
): boolean {
  if (isTypedArray(a)) return isTypedArray(b) && sameElements(a, b, walk);
  if (!sameInside(a, b, prototype, walk, room)) return false;
  if (prototype === Date.prototype || prototype === Map.prototype || prototype === Set.prototype) {
    return !(showsKeys(a) || showsKeys(b)) || sameStringKeys(a as Keyed, b as Keyed, walk, room);
  }
  return sameStringKeys(a as Keyed, b as Keyed, walk, room) &&
    (hasStateInSymbols(a) || sameSymbolKeys(a, b, walk, room));
}

/** Compares what two objects of one class hold apart from their own keys. */
function sameInside(a: object, b: object, prototype: unknown, walk: Walk, room: number): boolean {
  if (prototype === Date.prototype) return Object.is(timeOf(a) ?? a, timeOf(b));
  if (prototype !== Set.prototype && isMap(a)) return isMap(b) && sameMaps(a, b, walk, room);
  if (isSet(a)) return isSet(b) && sameSets(a, b, walk, room);
  if (isError(a)) {
    const keys = ["name", "message", "cause", "errors", "error", "suppressed"];
    spend(walk, a, b, keys.length);
    return isError(b) && keys.every((key) => has(a, key) === has(b, key)) &&
      sameUnder(keys, a, b, walk, room);
  }
  const name = builtInName(a);
  if (name !== builtInName(b)) return false;
  // An instance that shows no keys may hold anything in private fields.
  if (!name) return isPlainObject(a) || Object.keys(a).length + symbolsOf(a).length > 0;
  const content = contentOf(a);
  const other = contentOf(b);
  if (typeof content !== "object") return content !== undefined && same(content, other, walk, 0);
  spend(walk, a, b, content.length);
  return typeof other === "object" && sameElements(content, other, walk);
}

function sameElements(a: Uint8Array, b: Uint8Array, walk: Walk): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  spend(walk, a, b, length);
  for (let index = 0; index < length; index++) {
    const x = a[index];
    const y = b[index];
    // The last step fails the comparison later, at this index.
    if (x !== y && (x === x || y === y)) return !!walk.place && defer(walk, x, y, index);
  }
  return true;
}

function sameSets(a: Set<unknown>, b: Set<unknown>, walk: Walk, room: number): boolean {
  if (a.size !== b.size) return false;
  spend(walk, a, b, a.size);
  let left: Entry[] | undefined;
  for (const member of a) {
    if (b.has(member)) continue;
    if (isPrimitive(member)) return false;
    (left ??= []).push([member]);
  }
  if (!left) return true;
  const right = [...b].filter((member) => !a.has(member)).map((member) => [member]);
  return sameUnordered(a, b, left, right, walk, room);
}

function sameMaps(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  walk: Walk,
  room: number,
): boolean {
  if (a.size !== b.size) return false;
  spend(walk, a, b, a.size);
  let left: Entry[] | undefined;
  for (const [key, value] of a) {
    if (!isPrimitive(key)) {
      (left ??= []).push([key, value]);
      continue;
    }
    const other = b.get(key);
    if (other === undefined && !b.has(key)) return false;
    if (!samePart(value, other, key, walk, room)) return false;
  }
  if (!left) return true;
  return sameUnordered(a, b, left, [...b].filter(([key]) => !isPrimitive(key)), walk, room);
}

function sameUnordered(
  a: object,
  b: object,
  left: Entry[],
  right: Entry[],
  walk: Walk,
  room: number,
): boolean {
  const backlog = backlogOf(walk);
  if (backlog.unmatched.has(a, b)) return false;
  // The entries are made afresh on every visit, so remembering them would not end a cycle.
  backlog.assumed.add(a, b);
  for (const [ours, theirs] of grouped(left, right, backlog.hash ??= hasher())) {
    if (ours.length !== theirs.length) return false;
    // An explanation stops at the collection: its members have no keys to name them by.
    if (ours.length > 1 || walk.place) {
      const place = walk.place ?? top(a, b);
      backlog.tasks.push({ ...place, a, b, partial: false, matching: matching(ours, theirs) });
    } else if (!samePart(ours[0], theirs[0], undefined, walk, room)) {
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
