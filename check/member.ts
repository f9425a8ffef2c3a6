import { listOf, textToFind } from "../internal/arguments.ts";
import { misuse } from "../internal/words.ts";
import type {
  EnumValueOf,
  Except,
  IfNothingToLearn,
  MemberOf,
  Passing,
  SureEnumValueOf,
  SureMemberOf,
} from "../types/_inference/mod.ts";
import { includes, membersOf } from "./_values/containers.ts";
import { checkEnum, isMember } from "./_values/keys.ts";
import { isSimpleRecord } from "./_values/reading.ts";
import { walkable } from "./_values/walking.ts";
import { isSet } from "./instance.ts";
import { isPrimitive } from "./kind.ts";

/** Whether it is an array that can be searched as it stands, which is the usual case. */
const isShortList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length <= 64 && value.includes === Array.prototype.includes;

/** Whether the parent holds the value; `undefined` if the parent cannot be read. */
function holds(parent: unknown, value: unknown): boolean | undefined {
  if (isShortList(parent)) return parent.includes(value);
  if (typeof parent === "string") return typeof value === "string" && parent.includes(value);
  if (isPrimitive(parent)) return false;
  const object = parent as object;
  if (isSimpleRecord(object)) return hasOwnValue(object, value);
  if (isSet(object)) return object.has(value);
  const members = membersOf(object, [value]);
  return members && includes(members, value);
}

/** The same as `Object.values(record).includes(value)`, without making the array. */
function hasOwnValue(record: object, value: unknown): boolean {
  for (const key in record) {
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
    const held = (record as Record<string, unknown>)[key];
    if (held === value || (held !== held && value !== value)) return true;
  }
  return false;
}

/**
 * Checks that the parent holds the value, comparing as `includes` does. A string holds its
 * substrings, a Map its values, and an object its own enumerable values.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasValue(["news", "maths"], "news"), true);
 * assertEquals(check.hasValue({ role: "admin" }, "admin"), true);
 * assertEquals(check.hasValue({ role: "admin" }, "role"), false);
 * ```
 */
export function hasValue(parent: unknown, value: unknown): boolean {
  return holds(parent, value) === true;
}

/**
 * Checks that the parent does not hold the value. `null` holds nothing, and passes. An iterator
 * or a promise cannot be read, and fails. A string lacks a primitive, such as a number, whose text
 * it does not contain. See {@linkcode hasValue}.
 */
export function lacksValue(parent: unknown, value: unknown): boolean {
  if (typeof parent === "string") return !parent.includes(textToFind(value));
  return holds(parent, value) === false;
}

/**
 * Checks that the value is one of the parent's members, and narrows it to their type. Nothing is in
 * a parent that is `null` or `undefined`.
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
  ...ifNothingToLearn: IfNothingToLearn<T, SureMemberOf<P>, MemberOf<P>>
): boolean;
/** Checks that the value is one of the parent's members, and narrows it to their type. */
export function isIn<T, const P extends string | object>(
  value: T,
  parent: P,
): value is Passing<T, SureMemberOf<P>, MemberOf<P>>;
export function isIn(value: unknown, parent: unknown): boolean {
  if (isShortList(parent)) return parent.includes(value);
  return parent !== null && parent !== undefined && lookUp(value, parent);
}

/** Whether the value is in a list that must be one. */
function lookUp(value: unknown, list: unknown): boolean {
  const answer = typeof list === "string" || typeof list === "object" && list !== null
    ? holds(list, value)
    : undefined;
  if (answer !== undefined) return answer;
  throw misuse("a collection to look in that can be read, such as an array or Set", list);
}

/**
 * Checks that the value is none of the parent's members. A parent that is `null` or `undefined` is a
 * `TypeError`, so that a missing list of banned values lets nothing through. See {@linkcode isIn}.
 */
export function isNotIn<T, const P extends string | object>(
  value: T,
  parent: P,
  ...ifNothingToLearn: IfNothingToLearn<T, SureMemberOf<P>, MemberOf<P>>
): boolean;
/** Checks that the value is none of the parent's members, which drop out of its type. */
export function isNotIn<T, const P extends string | object>(
  value: T,
  parent: P,
): value is Except<T, SureMemberOf<P>, MemberOf<P>>;
export function isNotIn(value: unknown, parent: string | object): boolean {
  return !(isShortList(parent) ? parent.includes(value) : lookUp(value, parent));
}

/** Whether `holds` gives this answer for any of the values, if the parent can be read. */
function anyLookupGives(
  answer: boolean,
  parent: unknown,
  values: readonly unknown[],
): boolean | undefined {
  if (!isShortList(parent) || !isShortList(values)) {
    return anyLookupInOtherGives(answer, parent, walkable(listOf(values, "values")));
  }
  for (let at = 0; at < values.length; at++) {
    if (parent.includes(values[at]) === answer) return true;
  }
  return false;
}

// A separate function, so that `anyLookupGives` is small enough for an engine to inline.
function anyLookupInOtherGives(
  answer: boolean,
  parent: unknown,
  values: readonly unknown[],
): boolean | undefined {
  if (isPrimitive(parent) || isSet(parent)) {
    for (const value of values) if (holds(parent, value) === answer) return true;
    return false;
  }
  const object = parent as object;
  const members = isSimpleRecord(object) ? Object.values(object) : membersOf(object, values);
  return members && anyLookupInMembersGives(answer, members, values);
}

function anyLookupInMembersGives(
  answer: boolean,
  members: readonly unknown[],
  values: readonly unknown[],
): boolean {
  // With many values to look up, a Set keeps the time linear.
  const set = values.length > 16 && new Set(members);
  for (const value of values) {
    if ((set ? set.has(value) : includes(members, value)) === answer) return true;
  }
  return false;
}

/**
 * Checks that the parent holds every one of the values.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasValues(["read", "write"], ["write", "read"]), true);
 * assertEquals(check.hasValues(["read"], ["write", "read"]), false);
 * ```
 */
export function hasValues(parent: unknown, values: readonly unknown[]): boolean {
  return anyLookupGives(false, parent, values) === false;
}

/**
 * Checks that the parent holds at least one of the values.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasAnyValue(new Set(["editor"]), ["admin", "editor"]), true);
 * assertEquals(check.hasAnyValue(new Set(["guest"]), ["admin", "editor"]), false);
 * ```
 */
export function hasAnyValue(parent: unknown, values: readonly unknown[]): boolean {
  return anyLookupGives(true, parent, values) === true;
}

/** Checks that the parent holds none of the values. See {@linkcode hasAnyValue}. */
export function lacksValues(parent: unknown, values: readonly unknown[]): boolean {
  if (typeof parent === "string") return lacksTexts(parent, values);
  return anyLookupGives(true, parent, values) === false;
}

// A separate function, so that `lacksValues` is small enough for an engine to inline.
function lacksTexts(text: string, values: readonly unknown[]): boolean {
  return walkable(listOf(values, "values")).every((value) => lacksValue(text, value));
}

/**
 * Checks for the value of an enum's member. The names that a numeric enum maps back to fail.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const Size = { Small: "s", Large: "l" } as const;
 * assertEquals(check.isEnumValue("s", Size), true);
 * assertEquals(check.isEnumValue("Small", Size), false);
 * ```
 */
export function isEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
): value is Passing<T, SureEnumValueOf<E>, EnumValueOf<E>> {
  // Text has keys too. Any other mistake is caught below, where a pass need not pay for it.
  if (typeof Enum !== "object") checkEnum(Enum);
  const members = Enum as Record<string, unknown>;
  for (const key in members) {
    if (members[key] !== value || !Object.prototype.hasOwnProperty.call(members, key)) continue;
    if (isMember(members, key, value)) return true;
  }
  checkEnum(Enum);
  return false;
}

/** Checks for anything but the value of an enum's member. See {@linkcode isEnumValue}. */
export function isNotEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
): value is Except<T, SureEnumValueOf<E>, EnumValueOf<E>> {
  return !isEnumValue(value, Enum);
}
