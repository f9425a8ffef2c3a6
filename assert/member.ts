import { describeContainer } from "../check/_values/containers.ts";
import * as check from "../check/member.ts";
import { own } from "../internal/keys.ts";
import { describe, phrase, show } from "../internal/words.ts";
import type {
  EnumValueOf,
  Kept,
  MemberOf,
  SureEnumValueOf,
  SureMemberOf,
  Without,
} from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { type Caller, fail } from "./_failure/fail.ts";

function oneOf(parent: unknown): string {
  if (parent === null || parent === undefined) return `a member of a list that is ${parent}`;
  if (Array.isArray(parent)) return `one of ${phrase(parent, show, "or")}`;
  return typeof parent === "string"
    ? `a part of ${show(parent)}`
    : `a member of ${describe(parent)}`;
}

function failInside(caller: Caller, parent: unknown, claim: string, message?: Message): never {
  fail(caller, parent, `a value that ${claim}`, message, { received: describeContainer(parent) });
}

function oneOfEnum(Enum: object): string {
  const values = Object.keys(Enum).map((key) => own(Enum, key));
  return values.length > 64
    ? "a value of the enum"
    : oneOf(values.filter((value) => check.isEnumValue(value, Enum)));
}

/**
 * Asserts that the parent holds the value, comparing as `includes` does. See
 * {@linkcode [check].hasValue}.
 */
export function hasValue(parent: unknown, value: unknown, message?: Message): void {
  if (!check.hasValue(parent, value)) {
    failInside(hasValue, parent, `holds ${show(value)}`, message);
  }
}

/** Asserts that the parent does not hold the value. See {@linkcode [check].hasValue}. */
export function lacksValue(parent: unknown, value: unknown, message?: Message): void {
  if (!check.lacksValue(parent, value)) {
    failInside(lacksValue, parent, `does not hold ${show(value)}`, message);
  }
}

/** Asserts one of the parent's members, and narrows to their type. See {@linkcode [check].isIn}. */
export function isIn<T, const P extends string | object>(
  value: T,
  parent: P,
  message?: Message,
): asserts value is Kept<T, MemberOf<P>> {
  if (!check.isIn(value, parent)) fail(isIn, value, oneOf(parent), message);
}

/** Asserts none of the parent's members. See {@linkcode [check].isIn}. */
export function isNotIn<T, const P extends string | object>(
  value: T,
  parent: P,
  message?: Message,
): asserts value is Without<T, SureMemberOf<P>> {
  if (!check.isNotIn(value, parent)) fail(isNotIn, value, `anything but ${oneOf(parent)}`, message);
}

/** Asserts that the parent holds every one of the values. See {@linkcode [check].hasValues}. */
export function hasValues(parent: unknown, values: readonly unknown[], message?: Message): void {
  if (!check.hasValues(parent, values)) {
    failInside(hasValues, parent, `holds ${phrase(values, show, "and")}`, message);
  }
}

/**
 * Asserts that the parent holds at least one of the values. See {@linkcode [check].hasAnyValue}.
 */
export function hasAnyValue(parent: unknown, values: readonly unknown[], message?: Message): void {
  if (!check.hasAnyValue(parent, values)) {
    failInside(hasAnyValue, parent, `holds ${phrase(values, show, "or")}`, message);
  }
}

/** Asserts that the parent holds none of the values. See {@linkcode [check].hasAnyValue}. */
export function lacksValues(parent: unknown, values: readonly unknown[], message?: Message): void {
  if (!check.lacksValues(parent, values)) {
    failInside(lacksValues, parent, `does not hold ${phrase(values, show, "or")}`, message);
  }
}

/** Asserts the value of an enum's member, not its name. See {@linkcode [check].isEnumValue}. */
export function isEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
  message?: Message,
): asserts value is Kept<T, EnumValueOf<E>> {
  if (!check.isEnumValue(value, Enum)) fail(isEnumValue, value, oneOfEnum(Enum), message);
}

/** Asserts anything but the value of an enum's member. See {@linkcode [check].isEnumValue}. */
export function isNotEnumValue<T, const E extends object>(
  value: T,
  Enum: E,
  message?: Message,
): asserts value is Without<T, SureEnumValueOf<E>> {
  if (!check.isNotEnumValue(value, Enum)) {
    fail(isNotEnumValue, value, `anything but ${oneOfEnum(Enum)}`, message);
  }
}
