import type { EnumValueOf, MemberOf, SureMemberOf } from "../types/_inference/members.ts";
import type { Except, Passing } from "../types/_inference/narrowing.ts";
import { listOf } from "../internal/arguments.ts";
import { isTypedArray } from "../internal/built_ins.ts";
import { condensed } from "./_values/holes.ts";
import { misuse } from "../internal/words.ts";
import { isMap, isSet } from "./instance.ts";

/** Whether it is an array that can be searched as it stands, which is the usual case. */
const isShortList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length <= 64 && value.includes === Array.prototype.includes;

function membersOf(parent: unknown): readonly unknown[] {
  if (typeof parent !== "object" || parent === null) return [];
  if (Array.isArray(parent)) return condensed(parent);
  if (isTypedArray(parent)) return parent as unknown as readonly unknown[];
  return isMap(parent) || isSet(parent) ? [...parent.values()] : Object.values(parent);
}

/**
 * Checks that the parent holds the value, comparing as `includes` does. A string holds its
 * substrings, a Map its values, and an object its own enumerable values.
 */
export function hasValue(parent: unknown, value: unknown): boolean {
  if (isShortList(parent)) return parent.includes(value);
  if (typeof parent === "string") return typeof value === "string" && parent.includes(value);
  return isSet(parent) ? parent.has(value) : membersOf(parent).includes(value);
}

/** Checks that the parent does not hold the value. `null` holds nothing, and passes. */
export function lacksValue(parent: unknown, value: unknown): boolean {
  return !hasValue(parent, value);
}

/**
 * Checks that the value is one of the parent's members, and narrows it to their type.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const levelOf = (input: string): "debug" | "info" =>
 *   check.isIn(input, ["debug", "info"]) ? input : "info";
 * assertEquals(levelOf("loud"), "info");
 * ```
 */
export function isIn<T, const P extends string | object>(
  value: T,
  parent: P,
): value is Passing<T, SureMemberOf<P>, MemberOf<P>> {
  return hasValue(parent, value);
}

/** Checks that the value is none of the parent's members. */
export function isNotIn<T, const P extends string | object>(
  value: T,
  parent: P,
): value is Except<T, SureMemberOf<P>, MemberOf<P>> {
  return !hasValue(parent, value);
}

/** Whether the parent's answer for some value is `wanted`, in time linear in both. */
function answers(parent: unknown, values: readonly unknown[], wanted: boolean): boolean {
  if (!isShortList(parent) || !isShortList(values)) return anyAnswers(parent, values, wanted);
  for (let at = 0; at < values.length; at++) {
    if (parent.includes(values[at]) === wanted) return true;
  }
  return false;
}

function anyAnswers(parent: unknown, values: readonly unknown[], wanted: boolean): boolean {
  const list = condensed(listOf(values, "values"));
  let members: unknown = parent;
  if (typeof parent !== "string" && !isSet(parent)) {
    members = list.length > 16 ? new Set(membersOf(parent)) : membersOf(parent);
  }
  for (const value of list) if (hasValue(members, value) === wanted) return true;
  return false;
}

/** Checks that the parent holds every one of the values. */
export function hasValues(parent: unknown, values: readonly unknown[]): boolean {
  return !answers(parent, values, false);
}

/** Checks that the parent holds at least one of the values. */
export function hasAnyValue(parent: unknown, values: readonly unknown[]): boolean {
  return answers(parent, values, true);
}

/** Checks that the parent holds none of the values. */
export function lacksValues(parent: unknown, values: readonly unknown[]): boolean {
  return !hasAnyValue(parent, values);
}

/** Checks for the value of an enum's member. The names that a numeric enum maps back to fail. */
export function isEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
): value is Passing<T, SureMemberOf<E>, EnumValueOf<E>> {
  if (typeof Enum !== "object" || Enum === null) throw misuse("an enum or an object", Enum);
  const members = Enum as Record<string, unknown>;
  for (const key in members) {
    if (members[key] !== value || !Object.prototype.hasOwnProperty.call(members, key)) continue;
    // `A = 0` makes two entries, A: 0 and 0: "A". Only a key that starts as a number can be the latter.
    const first = key.charCodeAt(0);
    if (typeof value !== "string" || (first > 57 && key !== "Infinity" && key !== "NaN")) {
      return true;
    }
    if (typeof members[value] !== "number" || `${members[value]}` !== key) return true;
  }
  return false;
}

/** Checks for anything but the value of an enum's member. */
export function isNotEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
): value is Except<T, SureMemberOf<E>, EnumValueOf<E>> {
  return !isEnumValue(value, Enum);
}
