// The size and the members of what a guard is given. `reading.ts` decides how an object is read.

import { hidesContent, isOrdinary, isTypedArray } from "../../internal/built_ins.ts";
import { describe, testMode } from "../../internal/words.ts";
import { isMap, isSet } from "../instance.ts";
import { walkable } from "./walking.ts";
import { hasMethod, isContainer, isSimpleRecord, readingOf, statedSize } from "./reading.ts";

/** Whether the value is a plain object or a class instance whose keys are all that it holds. */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  if (isSimpleRecord(value)) return true;
  const reading = readingOf(value);
  return reading === "keys" || reading === "both";
}

/** Whether the object is a record, or a built-in that its keys describe, such as an array or Error. */
export function keysShowAll(value: object): boolean {
  return Array.isArray(value) || isRecord(value) || !(hidesContent(value) || isOrdinary(value));
}

/** The size of a collection that can be walked again and again. NaN for any other object. */
export function sizeOfCollection(value: object): number {
  const reading = Symbol.iterator in value && readingOf(value);
  return reading === "items" || reading === "both" ? statedSize(value) : NaN;
}

/** A value's size. NaN where it has none, so that every comparison with it is false. */
export function sizeOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? value.length : sizeOfOther(value);
}

function sizeOfOther(value: unknown): number {
  if (typeof value !== "object" || value === null) return NaN;
  if (isSimpleRecord(value)) return Object.keys(value).length;
  const reading = readingOf(value);
  if (reading === "keys") return Object.keys(value).length;
  return reading === "neither" || value instanceof String ? NaN : statedSize(value);
}

/** Whether the value's size is 0. */
export function hasNothing(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return value === "";
  if (Array.isArray(value)) return value.length === 0;
  if (Symbol.iterator in value) return sizeOfOther(value) === 0;
  // An object with a key is not empty, whether or not it can be read, so that need not be asked.
  if (Object.keys(value).length > 0) return false;
  // This repeats `isSimpleRecord`. It meets only objects without keys, so V8 makes it nearly free.
  const isSimple = !(Symbol.asyncIterator in value || Symbol.toStringTag in value) &&
    (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
  // Without keys, a container has no public data, and so cannot be read by them.
  return isSimple || isOrdinary(value) && !isContainer(value, false);
}

/**
 * What an object holds. It is `undefined` if that cannot be read without harm, or would not settle
 * whether the `sought` values are there.
 */
export function membersOf(
  parent: object,
  sought: readonly unknown[],
): readonly unknown[] | undefined {
  if (typeof parent === "function") return undefined;
  if (Array.isArray(parent)) return walkable(parent);
  if (isTypedArray(parent)) return parent as unknown as readonly unknown[];
  if (parent instanceof Map && isMap(parent)) return [...parent.values()];
  if (!isContainer(parent, Symbol.iterator in parent)) {
    return hidesContent(parent) ? undefined : Object.values(parent);
  }
  const reading = readingOf(parent);
  if (reading !== "keys") return reading === "neither" ? undefined : itemsOf(parent);
  // A class that wraps a list hands out its items, so one of those is not surely absent.
  const fields = Object.values(parent);
  const isWrapped = (value: unknown): boolean =>
    !fields.includes(value) && fields.some((field) => isListWith(field, value));
  return sought.some(isWrapped) ? undefined : fields;
}

function itemsOf(collection: object): unknown[] | undefined {
  if (hasMethod(collection, "values")) return [...(collection as Set<unknown>).values()];
  // With `get` and without `values`, there is no telling whether it yields entries.
  return hasMethod(collection, "get") ? undefined : [...collection as Iterable<unknown>];
}

function isListWith(list: unknown, value: unknown): boolean {
  if (typeof list !== "object") return false;
  if (Array.isArray(list)) return walkable(list).includes(value);
  return (isSet(list) || isMap(list)) && (list.has(value) || [...list.values()].includes(value));
}

/** The size for a message, which must not fail on what the value's getters throw. */
function sizeToShow(value: unknown): number {
  try {
    return sizeOf(value);
  } catch {
    return NaN;
  }
}

/** A container in words, which say so if it cannot be read. */
export function describeContainer(value: unknown): string {
  const isUnreadable = typeof value === "object" && value && Number.isNaN(sizeToShow(value));
  return describe(value) + (isUnreadable ? " whose content cannot be read" : "");
}

/** What `isRecord` has refused, in words that differ from "an object". */
export function describeNonRecord(value: unknown): string {
  const kind = describe(value);
  return kind === "an object" ? "one whose content is not in its keys" : kind;
}

/** A collection in words, with its size, for messages in which the size is what went wrong. */
export function describeSize(value: unknown): string {
  const size = sizeToShow(value);
  if (Number.isNaN(size)) return describeContainer(value);
  const words = describe(value);
  const showsAll = testMode.preview && !words.includes("…");
  if (typeof value === "string" || showsAll) return words;
  return `${words} of ${Array.isArray(value) ? "length" : "size"} ${size}`;
}
