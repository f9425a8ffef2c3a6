import { listOf } from "../internal/arguments.ts";
import { isTypedArray } from "../internal/built_ins.ts";
import type {
  EnumValueOf,
  Except,
  MemberOf,
  Passing,
  SureEnumValueOf,
  SureMemberOf,
} from "../types/_inference/mod.ts";
import { isMember, membersOfEnum } from "./_values/enums.ts";
import { walkable } from "./_values/holes.ts";
import { isMap, isSet } from "./instance.ts";

// V8 reads an import again on every call, but it folds a constant.
const _membersOfEnum = membersOfEnum;
const _isMember = isMember;

/** Whether it is an array that can be searched as it stands, which is the usual case. */
const isShortList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length <= 64 && value.includes === Array.prototype.includes;

function membersOf(parent: unknown): readonly unknown[] {
  if (typeof parent !== "object" || parent === null) return [];
  if (Array.isArray(parent)) return walkable(parent);
  if (isTypedArray(parent)) return parent as unknown as readonly unknown[];
  return isMap(parent) || isSet(parent) ? [...parent.values()] : Object.values(parent);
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
  if (isShortList(parent)) return parent.includes(value);
  if (typeof parent === "string") return typeof value === "string" && parent.includes(value);
  return isSet(parent) ? parent.has(value) : membersOf(parent).includes(value);
}

/**
 * Checks that the parent does not hold the value. `null` holds nothing, and passes. See
 * {@linkcode hasValue}.
 */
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

/** Checks that the value is none of the parent's members. See {@linkcode isIn}. */
export function isNotIn<T, const P extends string | object>(
  value: T,
  parent: P,
): value is Except<T, SureMemberOf<P>, MemberOf<P>> {
  return !hasValue(parent, value);
}

/** The members as a Set, if there are enough values to look up to make building one worthwhile. */
function searchable(members: readonly unknown[], values: readonly unknown[]): unknown {
  return values?.length > 16 ? new Set(members) : members;
}

/** Whether `hasValue(parent, value) === answer` for any of the values. It takes linear time. */
function anyLookupGives(answer: boolean, parent: unknown, values: readonly unknown[]): boolean {
  if (isShortList(parent) && isShortList(values)) {
    for (let at = 0; at < values.length; at++) {
      if (parent.includes(values[at]) === answer) return true;
    }
    return false;
  }
  const members = typeof parent === "string" || isSet(parent)
    ? parent
    : searchable(membersOf(parent), values);
  for (const value of walkable(listOf(values, "values"))) {
    if (hasValue(members, value) === answer) return true;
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
  return !anyLookupGives(false, parent, values);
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
  return anyLookupGives(true, parent, values);
}

/** Checks that the parent holds none of the values. See {@linkcode hasAnyValue}. */
export function lacksValues(parent: unknown, values: readonly unknown[]): boolean {
  return !hasAnyValue(parent, values);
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
  const members = _membersOfEnum(Enum);
  for (const key in members) {
    if (members[key] !== value || !Object.prototype.hasOwnProperty.call(members, key)) continue;
    if (_isMember(members, key, value)) return true;
  }
  return false;
}

/** Checks for anything but the value of an enum's member. See {@linkcode isEnumValue}. */
export function isNotEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
): value is Except<T, SureEnumValueOf<E>, EnumValueOf<E>> {
  return !isEnumValue(value, Enum);
}
