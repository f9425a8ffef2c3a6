// How an object can be read. Every guard and shape that looks inside one asks `readingOf`. What it
// cannot read is refused, so no guard takes an iterator, a promise or a class's private collection
// for an object that holds nothing.

import { isOrdinary, isTypedArray } from "../../internal/built_ins.ts";
import { has, isEnumerable, read } from "../../internal/keys.ts";
import { isMap, isSet } from "../instance.ts";
import { isPlainObject } from "../kind.ts";

/**
 * A record is read by its "keys", and a collection such as a Set by its "items". A linked list with
 * only public fields, `size` among them, is "both".
 */
export type Reading = "keys" | "items" | "both" | "neither";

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

/** Whether the object has this method, and not from a polluted `Object.prototype`. */
export function hasMethod(value: object, key: PropertyKey): boolean {
  const method = key in value && (value as Members)[key];
  return typeof method === "function" && method !== (Object.prototype as Members)[key];
}

/**
 * Whether the object hands out content through methods, whatever its keys are. `isIterable` is
 * whether it has the key `Symbol.iterator`, which the callers know already.
 */
export function isContainer(value: object, isIterable: boolean): boolean {
  // Each `in` with a constant key is faster than the one in `hasMethod`.
  return isIterable && hasMethod(value, Symbol.iterator) ||
    Symbol.asyncIterator in value && hasMethod(value, Symbol.asyncIterator) ||
    ("then" in value && hasMethod(value, "then") || "has" in value && hasMethod(value, "has")) &&
      !isPlainObject(value);
}

/** The number of items that a collection says it has. */
export function statedSize(collection: object): number {
  // `read` is slow, and differs from a plain read only where `Object.prototype` has the key.
  const size = "size" in Object.prototype ? read(collection, "size") : (collection as Members).size;
  return (size ?? read(collection, "length")) as number;
}

/** Whether the object can be walked again and again, and says how many items it has. */
function isSizedIterable(value: object): boolean {
  if (!hasMethod(value, Symbol.iterator) || hasMethod(value, "next")) return false;
  // An object that only inherits from Map or Set has their methods, and they all throw.
  const prototype = Object.getPrototypeOf(value);
  return prototype !== Map.prototype && prototype !== Set.prototype &&
    Number.isInteger(statedSize(value));
}

/** `this.#items`, or the `items.get(this)` that compilers write for it. */
const PRIVATE_ACCESS = /\.#|get\w*\([\w, ]*this[,)]/i;
const privateReaders = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether the method reads a private field. Only its source can tell, since running it may do harm. */
function readsPrivateField(method: unknown): boolean {
  if (typeof method !== "function") return false;
  let answer = privateReaders.get(method);
  if (answer === undefined) {
    answer = PRIVATE_ACCESS.test(Function.prototype.toString.call(method));
    privateReaders.set(method, answer);
  }
  return answer;
}

/** Whether a container's data is in public fields, as it is in a point that can be spread. */
function hasPublicData(container: Members): boolean {
  // What a promise, an iterator or a stream will give is not there yet.
  return !hasMethod(container, "then") && !hasMethod(container, "next") &&
    !hasMethod(container, "pipe") &&
    !readsPrivateField(container[Symbol.iterator] ?? container[Symbol.asyncIterator]) &&
    !readsPrivateField(container.has) &&
    Object.keys(container).some((key) => key !== "size" && key !== "length");
}

/** How many items are counted to find out whether a size is their number. */
const MOST_COUNTED = 32;

/** Whether the size is the number of items. That of a page, or a vector's length, may not be. */
function isSizeTrue(iterable: object): boolean {
  const size = statedSize(iterable);
  let count = 0;
  for (const _ of iterable as Iterable<unknown>) {
    if (++count > size || count === MOST_COUNTED) return count <= size;
  }
  return count === size;
}

/** How an object that is not an array can be read. */
export function readingOf(value: object): Reading {
  const isIterable = Symbol.iterator in value;
  if (isIterable && (isMap(value) || isSet(value) || isTypedArray(value))) return "items";
  if (!isOrdinary(value)) return isIterable && isSizedIterable(value) ? "items" : "neither";
  if (!isContainer(value, isIterable)) return "keys";

  const isSized = isIterable && isSizedIterable(value);
  if (!hasPublicData(value)) return isSized ? "items" : "neither";
  if (hasMethod(value, "has")) {
    if (isSized) return "items";
    // With `has` and a getter for its `size`, it is a class's own Set, which cannot be walked.
    return has(value, "size") && !isEnumerable(value, "size") ? "neither" : "keys";
  }
  if (!isSized || !isSizeTrue(value)) return "keys";
  return isEnumerable(value, "size") || isEnumerable(value, "length") ? "both" : "items";
}
