// The size and the members of what a guard is given. `reading.ts` decides how an object is read.

import { hidesContent, isOrdinary, isTypedArray } from "../../internal/built_ins.ts";
import { describe, testMode } from "../../internal/words.ts";
import { isMap, isSet } from "../instance.ts";
import { isPlainObject } from "../kind.ts";
import { membersOfCollection, sizeOfCollection } from "./items.ts";
import {
  hasMethod,
  hasPublicFields,
  isPlainAndNotIterable,
  isSimpleRecord,
  isSizedCollection,
  readingOf,
  statedSize,
} from "./reading.ts";
import { walkable } from "./walking.ts";

/** Whether the value is a plain object, or a class instance that is judged by its public fields. */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return isSimpleRecord(value) || hasPublicFields(value);
}

/** Whether the object is a record, or a built-in that its keys describe, such as an array or Error. */
export function keysShowAll(value: object): boolean {
  return Array.isArray(value) || isRecord(value) || isBuiltInWithFields(value);
}

/** Whether comparing the object's keys is enough. A collection's items must be compared too. */
export function isComparedByKeys(value: object): boolean {
  return Array.isArray(value) || (keysShowAll(value) && !isSizedCollection(value));
}

function isBuiltInWithFields(value: object): boolean {
  return !(isOrdinary(value) || hidesContent(value));
}

/** A value's size. NaN where it has none, so that every comparison with it is false. */
export function sizeOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? value.length : sizeOfOther(value);
}

function sizeOfOther(value: unknown): number {
  if (typeof value !== "object" || value === null) return NaN;
  return isSimpleRecord(value) ? Object.keys(value).length : sizeByReading(value);
}

function sizeByReading(value: object): number {
  const reading = readingOf(value);
  if (reading === "keys") return Object.keys(value).length;
  if (reading === "private") return statedSize(value);
  return reading === "unreadable" || value instanceof String ? NaN : sizeOfCollection(value);
}

/** Whether the value's size is 0. It is faster than `sizeOf`, as it stops at a record's first key. */
export function hasNothing(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return value === "";
  if (Array.isArray(value)) return value.length === 0;
  if (!isPlainAndNotIterable(value)) return sizeByReading(value) === 0;
  // One key settles it, so the rest of `isSimpleRecord` is asked only of an object without keys.
  for (const key in value) if (Object.prototype.hasOwnProperty.call(value, key)) return false;
  const isSimple = !(Symbol.asyncIterator in value || Symbol.toStringTag in value);
  return isSimple || sizeByReading(value) === 0;
}

/**
 * What an object holds. It is `undefined` if that cannot be read, or would not settle whether the
 * `sought` values are there. Search it with `includes` below.
 */
export function membersOf(
  parent: object,
  sought: readonly unknown[],
): readonly unknown[] | undefined {
  if (typeof parent === "function") return undefined;
  if (Array.isArray(parent)) return walkable(parent);
  if (isTypedArray(parent)) return parent as unknown as readonly unknown[];
  if (parent instanceof Map && isMap(parent)) return [...parent.values()];
  const reading = readingOf(parent);
  if (reading === "items") return membersOfCollection(parent);
  if (reading !== "keys") return isBuiltInWithFields(parent) ? Object.values(parent) : undefined;
  const fields = Object.values(parent);
  if (!("has" in parent && hasMethod(parent, "has")) || isPlainObject(parent)) return fields;
  // Its `has` may answer for a list in one of its fields, so an item of that is not surely absent.
  const isWrapped = (value: unknown): boolean =>
    !fields.includes(value) && fields.some((field) => isListWith(field, value));
  return sought.some(isWrapped) ? undefined : fields;
}

/** Whether the value is among the members. A Buffer's own `includes` would convert it first. */
export function includes(members: readonly unknown[], value: unknown): boolean {
  return Array.isArray(members)
    ? members.includes(value)
    : Uint8Array.prototype.includes.call(members, value as number);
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

const UNREADABLE = " whose content cannot be read";

/** A parent in words, which say so if its members cannot be read. */
export function describeContainer(value: unknown): string {
  const isObject = typeof value === "object" && value !== null;
  return describe(value) + (isObject && !hasKnownMembers(value) ? UNREADABLE : "");
}

function hasKnownMembers(value: object): boolean {
  try {
    return membersOf(value, []) !== undefined;
  } catch {
    return false;
  }
}

/** The words for what `isRecord` has refused, made to differ from "an object". */
export function describeNonRecord(kind: string): string {
  return kind === "an object" ? "one whose content is not in its keys" : kind;
}

/** A collection in words, with its size, for messages in which the size is what went wrong. */
export function describeSize(value: unknown): string {
  const size = sizeToShow(value);
  const words = describe(value);
  if (Number.isNaN(size)) return typeof value === "object" && value ? words + UNREADABLE : words;
  const showsAll = testMode.preview && !words.includes("…");
  if (typeof value === "string" || showsAll) return words;
  return `${words} of ${Array.isArray(value) ? "length" : "size"} ${size}`;
}
