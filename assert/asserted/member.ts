import * as check from "../../check/member.ts";
import type {
  EnumValueOf,
  Kept,
  MemberOf,
  SureEnumValueOf,
  SureMemberOf,
  Without,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs } from "../_failure/fail.ts";
import * as assert from "../member.ts";

/**
 * Returns the parent, which holds the value. It compares as `includes` does. See
 * {@linkcode [check].hasValue}.
 */
export function hasValue<T>(parent: T, value: unknown, message?: Message): T {
  if (!check.hasValue(parent, value)) failAs(hasValue, assert.hasValue, parent, value, message);
  return parent;
}

/** Returns the parent, which does not hold the value. See {@linkcode [check].hasValue}. */
export function lacksValue<T>(parent: T, value: unknown, message?: Message): T {
  if (!check.lacksValue(parent, value)) {
    failAs(lacksValue, assert.lacksValue, parent, value, message);
  }
  return parent;
}

/** Returns one of the parent's members, with their type. See {@linkcode [check].isIn}. */
export function isIn<T, const P extends string | object>(
  value: T,
  parent: P,
  message?: Message,
): Kept<T, MemberOf<P>> {
  if (!check.isIn(value, parent)) failAs(isIn, assert.isIn, value, parent, message);
  return value as never;
}

/** Returns a value that is none of the parent's members. See {@linkcode [check].isIn}. */
export function isNotIn<T, const P extends string | object>(
  value: T,
  parent: P,
  message?: Message,
): Without<T, SureMemberOf<P>> {
  if (!check.isNotIn(value, parent)) failAs(isNotIn, assert.isNotIn, value, parent, message);
  return value as never;
}

/** Returns the parent, which holds every one of the values. See {@linkcode [check].hasValues}. */
export function hasValues<T>(parent: T, values: readonly unknown[], message?: Message): T {
  if (!check.hasValues(parent, values)) {
    failAs(hasValues, assert.hasValues, parent, values, message);
  }
  return parent;
}

/**
 * Returns the parent, which holds at least one of the values. See {@linkcode [check].hasAnyValue}.
 */
export function hasAnyValue<T>(parent: T, values: readonly unknown[], message?: Message): T {
  if (!check.hasAnyValue(parent, values)) {
    failAs(hasAnyValue, assert.hasAnyValue, parent, values, message);
  }
  return parent;
}

/** Returns the parent, which holds none of the values. See {@linkcode [check].hasAnyValue}. */
export function lacksValues<T>(parent: T, values: readonly unknown[], message?: Message): T {
  if (!check.lacksValues(parent, values)) {
    failAs(lacksValues, assert.lacksValues, parent, values, message);
  }
  return parent;
}

/**
 * Returns the value of an enum's member, with the enum's type. See {@linkcode [check].isEnumValue}.
 */
export function isEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
  message?: Message,
): Kept<T, EnumValueOf<E>> {
  if (!check.isEnumValue(value, Enum)) {
    failAs(isEnumValue, assert.isEnumValue, value, Enum, message);
  }
  return value as never;
}

/** Returns anything but the value of an enum's member. See {@linkcode [check].isEnumValue}. */
export function isNotEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
  message?: Message,
): Without<T, SureEnumValueOf<E>> {
  if (!check.isNotEnumValue(value, Enum)) {
    failAs(isNotEnumValue, assert.isNotEnumValue, value, Enum, message);
  }
  return value as never;
}
