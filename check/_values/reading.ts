// How an object can be read. Every guard and shape that looks inside one asks `readingOf`, which goes
// only by the keys, methods and size that the object declares. docs/guards.md states the same rule.

import { isOrdinary, isTypedArray } from "../../internal/built_ins.ts";
import { isEnumerable, read } from "../../internal/keys.ts";
import { isMap, isSet } from "../instance.ts";
import { isPlainObject } from "../kind.ts";

/**
 * - "keys": a record or a model, which holds what its keys show.
 * - "items": a collection, which holds what it yields.
 * - "private": a class that keeps its items to itself. At most it states their number.
 * - "unreadable": an iterator, a promise, a stream, or a built-in that hides its content.
 */
export type Reading = "keys" | "items" | "private" | "unreadable";

type Members = Record<PropertyKey, unknown>;

declare const Bun: unknown;
const IS_BUN = typeof Bun !== "undefined";

/** Whether the object is like most that `JSON.parse` or a literal makes, and needs no closer look. */
export function isSimpleRecord(value: object): boolean {
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  // Bun lists an object's symbols at once, but is slow to look for one. V8 is the other way round.
  if (IS_BUN) return Object.getOwnPropertySymbols(value).length === 0;
  return !Object.prototype.hasOwnProperty.call(value, Symbol.iterator) &&
    !Object.prototype.hasOwnProperty.call(value, Symbol.asyncIterator) &&
    !Object.prototype.hasOwnProperty.call(value, Symbol.toStringTag);
}

/** Whether the object is made by a literal or has no prototype, and cannot be looped over. */
export function isPlainAndNotIterable(value: object): boolean {
  if ((Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype) return false;
  if (IS_BUN) return !(Symbol.iterator in value);
  return !Object.prototype.hasOwnProperty.call(value, Symbol.iterator);
}

/** Whether the object has this method, and not from a polluted `Object.prototype`. */
export function hasMethod(value: object, key: PropertyKey): boolean {
  const method = key in value && (value as Members)[key];
  return typeof method === "function" && method !== (Object.prototype as Members)[key];
}

/** The object's `size` or `length`, if one is an integer. Otherwise NaN. */
export function statedSize(value: object): number {
  // `read` is slow, and differs from a plain read only where `Object.prototype` has the key.
  const size = "size" in Object.prototype ? read(value, "size") : (value as Members).size;
  if (Number.isInteger(size)) return size as number;
  const length = "length" in value && read(value, "length");
  return Number.isInteger(length) ? length as number : NaN;
}

/** Whether the object gives a count under this key, and not as one of its public fields. */
function hasCountGetter(value: object, key: "size" | "length"): boolean {
  return key in value && !isEnumerable(value, key) && Number.isInteger(read(value, key));
}

/** Whether the object has a public field other than its size. */
function showsKeys(value: object): boolean {
  return Object.keys(value).some((key) => key !== "size" && key !== "length");
}

// Below, an `in` with a constant key comes before `hasMethod`, because it rules out most objects faster.

/** Whether it is a promise, an iterator or a stream, whose content is not there until it is used up. */
function isYetToCome(value: object, isIterable: boolean): boolean {
  if ("then" in value && hasMethod(value, "then") && !isPlainObject(value)) return true;
  if (isIterable) {
    // `pipe` comes first, because some collections, such as happy-dom's, throw for a symbol they lack.
    return hasMethod(value, "next") ||
      (hasMethod(value, "pipe") && hasMethod(value, Symbol.asyncIterator));
  }
  return Symbol.asyncIterator in value && hasMethod(value, Symbol.asyncIterator) &&
    (hasMethod(value, "next") || hasMethod(value, "pipe") || !showsKeys(value));
}

/** Whether an object that cannot be looped over plainly holds items that its keys do not show. */
function keepsItemsPrivate(value: object): boolean {
  if (!("has" in value || "includes" in value || "size" in value || "length" in value)) {
    return false;
  }
  // A getter is asked last, because that of a model may throw.
  const isPrivate = showsKeys(value)
    ? hasMethod(value, "has") && isCounted(value)
    : hasMethod(value, "has") || hasMethod(value, "includes") || isCounted(value);
  return isPrivate && !isPlainObject(value);
}

function isCounted(value: object): boolean {
  return hasCountGetter(value, "size") || hasCountGetter(value, "length");
}

/** How an object that is not an array can be read. */
export function readingOf(value: object): Reading {
  const hasIterator = Symbol.iterator in value;
  if (hasIterator && (isMap(value) || isSet(value) || isTypedArray(value))) return "items";
  const isIterable = hasIterator && hasMethod(value, Symbol.iterator);
  const showsContent = isOrdinary(value) || (isIterable && isSizedBuiltIn(value));
  if (!showsContent || isYetToCome(value, isIterable)) return "unreadable";
  if (isIterable) return "items";
  return keepsItemsPrivate(value) ? "private" : "keys";
}

/** Whether a built-in states its size, as a NodeList does and a FormData does not. */
function isSizedBuiltIn(value: object): boolean {
  // An object that only inherits from Map or Set has their getter, which throws.
  const prototype = Object.getPrototypeOf(value);
  return prototype !== Map.prototype && prototype !== Set.prototype && statedSize(value) >= 0;
}

/** Whether it is a collection that states its size. Equality looks inside those. */
export function isSizedCollection(value: object): boolean {
  return Symbol.iterator in value && readingOf(value) === "items" && statedSize(value) >= 0;
}

/** Whether the guards of keys may judge the object by its public fields. */
export function hasPublicFields(value: object): boolean {
  const reading = readingOf(value);
  if (reading !== "items") return reading === "keys";
  // A point that can be spread has such fields. A collection that keeps its items elsewhere has not.
  // A typed array is ruled out first, because it may have millions of keys to list.
  return !isTypedArray(value) && showsKeys(value) && isOrdinary(value) &&
    !hasCountGetter(value, "size") && !(hasMethod(value, "has") && statedSize(value) >= 0);
}
