// How to read what an object holds. A guard either reads a container or refuses it: it never takes
// an iterator, a promise or a class's private collection for an object that holds nothing.

import { hidesContent, isOrdinary, isTypedArray } from "../../internal/built_ins.ts";
import { has, holderOf, own, read } from "../../internal/keys.ts";
import { describe, testMode } from "../../internal/words.ts";
import { isMap, isSet } from "../instance.ts";
import { isPlainObject } from "../kind.ts";
import { walkable } from "./holes.ts";

/** It calls no getter, since messages ask this too. */
function hasMethod(value: object, key: PropertyKey): boolean {
  return key in value && has(value, key) && typeof own(holderOf(value, key), key) === "function";
}

/** Whether the object hands out its content through methods, whatever its keys are. */
function isContainer(value: object): boolean {
  if (hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator)) return true;
  return (hasMethod(value, "then") || hasMethod(value, "has")) && !isPlainObject(value);
}

/** The size of a collection that can be walked again and again. NaN for any other object. */
export function sizeOfCollection(value: object): number {
  if (!(Symbol.iterator in value)) return NaN;
  if (isMap(value) || isSet(value)) return value.size;
  if (!hasMethod(value, Symbol.iterator) || hasMethod(value, "next")) return NaN;
  // An object that only inherits from Map or Set has their methods, and they all throw.
  const imitates = Object.getPrototypeOf(value) === Map.prototype ||
    Object.getPrototypeOf(value) === Set.prototype;
  const size = imitates ? NaN : read(value, "size") ?? read(value, "length");
  return Number.isInteger(size) ? size as number : NaN;
}

/** Whether the object's keys are all that it holds. A point that can be spread still has only them. */
export function keysShowAll(value: object): boolean {
  if (hidesContent(value)) return false;
  return !isContainer(value) || !isOrdinary(value) ||
    (Object.keys(value).length > 0 && !["size", "next", "then"].some((key) => has(value, key)) &&
      Number.isNaN(sizeOfCollection(value)));
}

/** Whether the value is a plain object or a class instance, and its keys are all that it holds. */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  return isOrdinary(value) && (!isContainer(value) || keysShowAll(value));
}

/** A value's size. NaN where it has none, so that every comparison with it is false. */
export function sizeOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? value.length : sizeOfOther(value);
}

function sizeOfOther(value: unknown): number {
  if (typeof value !== "object" || value === null) return NaN;
  if (isOrdinary(value) && !isContainer(value)) return Object.keys(value).length;
  return value instanceof String ? NaN : sizeOfCollection(value);
}

/** What a value holds, or `undefined` if that cannot be read without harm. */
export function membersOf(parent: unknown): readonly unknown[] | undefined {
  if (typeof parent === "function") return undefined;
  if (typeof parent !== "object" || parent === null) return [];
  if (Array.isArray(parent)) return walkable(parent);
  if (isTypedArray(parent)) return parent as unknown as readonly unknown[];
  if (!isContainer(parent)) return hidesContent(parent) ? undefined : Object.values(parent);
  if (Number.isNaN(sizeOfCollection(parent))) return undefined;
  if (hasMethod(parent, "values")) return [...(parent as Set<unknown>).values()];
  // With `get` and without `values`, there is no telling whether it yields entries.
  return hasMethod(parent, "get") ? undefined : [...parent as Iterable<unknown>];
}

/** A container in words, which say so if it cannot be read. */
export function describeContainer(value: unknown): string {
  const isUnreadable = typeof value === "object" && value && Number.isNaN(sizeOf(value));
  return describe(value) + (isUnreadable ? " whose content cannot be read" : "");
}

/** A collection in words, with its size, for messages in which the size is what went wrong. */
export function describeSize(value: unknown): string {
  const size = sizeOf(value);
  if (Number.isNaN(size)) return describeContainer(value);
  const words = describe(value);
  const showsAll = testMode.preview && !words.includes("…");
  if (typeof value === "string" || showsAll) return words;
  return `${words} of ${Array.isArray(value) ? "length" : "size"} ${size}`;
}
