import * as check from "../../check/mod.ts";
import { read } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type {
  AnyKeyOf,
  ArraysOf,
  EnumValueOf,
  Filled,
  FilledArrays,
  Holding,
  Kept,
  LiteralKey,
  LiteralKeys,
  MemberOf,
  OfLength,
  Present,
  Property,
  RecordsOf,
  Within,
  WithNumberKeys,
} from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs } from "../_failure/fail.ts";
import * as assert from "../mod.ts";

/** Returns a value whose size is above 0. */
export function isNotEmpty<T>(value: T, message?: Message): Filled<T, false> {
  if (!check.isNotEmpty(value)) failAs(isNotEmpty, assert.isNotEmpty, value, message);
  return value as never;
}

/** Returns an array with an item. */
export function isNonEmptyArray<T>(value: T, message?: Message): FilledArrays<T, false> {
  if (!check.isNonEmptyArray(value)) {
    failAs(isNonEmptyArray, assert.isNonEmptyArray, value, message);
  }
  return value as never;
}

/**
 * Returns a value of exactly this size; an array as a tuple. See
 * {@linkcode [check].isLengthExactly}.
 */
export function isLengthExactly<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
  message?: Message,
): OfLength<T, N, true, false>;
/** Returns a value of exactly this size; an array as a tuple. */
export function isLengthExactly<T>(value: T, length: number, message?: Message): T;
export function isLengthExactly(value: unknown, length: number, message?: Message): unknown {
  if (!check.isLengthExactly(value, length)) {
    failAs(isLengthExactly, assert.isLengthExactly, value, length, message);
  }
  return value;
}

/**
 * Returns a value of this size or more; an array as a tuple. See
 * {@linkcode [check].isLengthAtLeast}.
 */
export function isLengthAtLeast<T extends string | object | null | undefined, N extends number>(
  value: T,
  length: N,
  message?: Message,
): OfLength<T, N, false, false>;
/** Returns a value of this size or more; an array as a tuple. */
export function isLengthAtLeast<T>(value: T, length: number, message?: Message): T;
export function isLengthAtLeast(value: unknown, length: number, message?: Message): unknown {
  if (!check.isLengthAtLeast(value, length)) {
    failAs(isLengthAtLeast, assert.isLengthAtLeast, value, length, message);
  }
  return value;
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

/** Returns the parent, with the key readable. See {@linkcode [check].hasKey}. */
export function hasKey<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): Holding<T, K>;
/** Returns the parent, with the key readable. */
export function hasKey<T>(parent: T, key: PropertyKey, message?: Message): T;
export function hasKey(parent: unknown, key: PropertyKey, message?: Message): unknown {
  if (!check.hasKey(parent, key)) failAs(hasKey, assert.hasKey, parent, key, message);
  return parent;
}

/**
 * Returns the key. A number key can come as a string, and the reverse. See
 * {@linkcode [check].isKeyOf}.
 */
export function isKeyOf<T, P>(
  key: T,
  parent: WithNumberKeys<P>,
  message?: Message,
): Kept<T, AnyKeyOf<P>>;
/** Returns the key, typed so that it can index the parent. */
export function isKeyOf<T, P>(key: T, parent: P, message?: Message): Kept<T, keyof P>;
export function isKeyOf(key: unknown, parent: unknown, message?: Message): unknown {
  if (!check.isKeyOf(key, parent)) failAs(isKeyOf, assert.isKeyOf, key, parent, message);
  return key;
}

/** Returns the parent, with every one of the keys readable. See {@linkcode [check].hasKeys}. */
export function hasKeys<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
  message?: Message,
): Holding<T, L[number]>;
/** Returns the parent, with every one of the keys readable. */
export function hasKeys<T>(parent: T, keys: readonly PropertyKey[], message?: Message): T;
export function hasKeys(parent: unknown, keys: readonly PropertyKey[], message?: Message): unknown {
  if (!check.hasKeys(parent, keys)) failAs(hasKeys, assert.hasKeys, parent, keys, message);
  return parent;
}

/**
 * Returns the parent, whose value under the key is neither `null` nor `undefined`. See
 * {@linkcode [check].hasDefinedProperty}.
 */
export function hasDefinedProperty<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): Holding<T, K, Present>;
/** Returns the parent, whose value under the key is neither `null` nor `undefined`. */
export function hasDefinedProperty<T>(parent: T, key: PropertyKey, message?: Message): T;
export function hasDefinedProperty(parent: unknown, key: PropertyKey, message?: Message): unknown {
  if (!check.hasDefinedProperty(parent, key)) {
    failAs(hasDefinedProperty, assert.hasDefinedProperty, parent, key, message);
  }
  return parent;
}

/** Returns the parent, which holds this value under the key. See {@linkcode [check].hasEntry}. */
export function hasEntry<T, const K extends PropertyKey, const V>(
  parent: T,
  key: LiteralKey<K>,
  value: V,
  message?: Message,
): Holding<T, K, V>;
/** Returns the parent, which holds this value under the key. */
export function hasEntry<T>(parent: T, key: PropertyKey, value: unknown, message?: Message): T;
export function hasEntry(
  parent: unknown,
  key: PropertyKey,
  value: unknown,
  message?: Message,
): unknown {
  if (!check.hasEntry(parent, key, value)) {
    failAs(hasEntry, assert.hasEntry, parent, key, value, message);
  }
  return parent;
}

/** Returns an array whose every item passes the guard. See {@linkcode [check].isArrayOf}. */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): ArraysOf<T, Infer<G>> {
  if (!check.isArrayOf(value, guard)) failAs(isArrayOf, assert.isArrayOf, value, guard, message);
  return value as never;
}

/** Returns an object whose every value passes the guard. See {@linkcode [check].isRecordOf}. */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): RecordsOf<T, Infer<G>, false> {
  if (!check.isRecordOf(value, guard)) failAs(isRecordOf, assert.isRecordOf, value, guard, message);
  return value as never;
}

/**
 * Returns the value under a declared key, which must exist. That value may be `undefined`.
 *
 * @example
 * ```ts
 * import { asserted } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const reply: unknown = JSON.parse('{ "id": 7 }');
 * assertEquals(asserted.property(reply, "id"), 7);
 * ```
 */
export function property<T, const K extends keyof T>(
  parent: T,
  key: K,
  message?: Message,
): Within<T[K], Property<T, K>>;
/** Returns the value under a key that must exist. That value may be `undefined`. */
export function property<T, const K extends PropertyKey>(
  parent: T,
  key: K,
  message?: Message,
): Property<T, K>;
export function property(parent: unknown, key: PropertyKey, message?: Message): unknown {
  if (!check.hasKey(parent, key)) failAs(property, assert.hasKey, parent, key, message);
  return read(parent, key);
}
