import { listOf } from "../internal/arguments.ts";
import { has, read } from "../internal/keys.ts";
import type {
  Holding,
  LiteralKey,
  LiteralKeys,
  MarkedLacking,
  SplitByKey,
  SureKeyOf,
  WithEntry,
} from "../types/_inference/members.ts";
import type { Except, Passing, Present } from "../types/_inference/narrowing.ts";
import { stepsOf, stepsTaken, strayKey } from "./_values/keys.ts";
import { isDefined, isPrimitive, isPropertyKey } from "./kind.ts";

/**
 * Checks for a key, own or inherited, but never inherited from `Object.prototype`. The key can then
 * be read, and a union keeps the members that declare it.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const idOf = (input: unknown) => check.hasKey(input, "id") ? input.id : undefined;
 * assertEquals(idOf({ id: 7 }), 7);
 * assertEquals(check.hasKey({}, "toString"), false);
 * ```
 */
export function hasKey<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
): parent is Holding<T, K>;
/** Checks for a key, own or inherited, but never inherited from `Object.prototype`. */
export function hasKey(parent: unknown, key: PropertyKey): boolean;
export function hasKey(parent: unknown, key: PropertyKey): boolean {
  return isPropertyKey(key) && has(parent, key);
}

/** Checks that the key is absent, and drops the union members that require it. */
export function lacksKey<T, const K extends PropertyKey>(
  parent: SplitByKey<T, NoInfer<K>>,
  key: LiteralKey<K>,
): parent is SplitByKey<T, K> & MarkedLacking<T, K>;
/** Checks that the key is absent. One that holds `undefined` is not. */
export function lacksKey(parent: unknown, key: PropertyKey): boolean;
export function lacksKey(parent: unknown, key: PropertyKey): boolean {
  return !hasKey(parent, key);
}

/** Checks that the parent has this key, and narrows the key so that it can index the parent. */
export function isKeyOf<T, P>(key: T, parent: P): key is Passing<T, SureKeyOf<P>, keyof P> {
  return hasKey(parent, key as PropertyKey);
}

/** Checks that the parent does not have this key. What is no key at all passes. */
export function isNotKeyOf<T, P>(key: T, parent: P): key is Except<T, SureKeyOf<P>, keyof P> {
  return !isKeyOf(key, parent);
}

/** Checks for every one of the keys, which can then be read. */
export function hasKeys<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
): parent is Holding<T, L[number]>;
/** Checks for every one of the keys. */
export function hasKeys(parent: unknown, keys: readonly PropertyKey[]): boolean;
export function hasKeys(parent: unknown, keys: readonly PropertyKey[]): boolean {
  const { length } = listOf(keys, "keys");
  for (let index = 0; index < length; index++) if (!hasKey(parent, keys[index]!)) return false;
  return true;
}

/** Checks that every one of the keys is absent. */
export function lacksKeys(parent: unknown, keys: readonly PropertyKey[]): boolean {
  const { length } = listOf(keys, "keys");
  for (let index = 0; index < length; index++) if (hasKey(parent, keys[index]!)) return false;
  return true;
}

/** Checks for an object with no own enumerable string key outside the list. It may lack some. */
export function hasOnlyKeys(parent: unknown, keys: readonly PropertyKey[]): boolean {
  return !isPrimitive(parent) && strayKey(parent as object, keys) === undefined;
}

/** Checks for a key whose value is neither `null` nor `undefined`, and narrows that value. */
export function hasDefinedProperty<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
): parent is Holding<T, K, Present>;
/** Checks for a key whose value is neither `null` nor `undefined`. */
export function hasDefinedProperty(parent: unknown, key: PropertyKey): boolean;
export function hasDefinedProperty(parent: unknown, key: PropertyKey): boolean {
  return isPropertyKey(key) && isDefined(read(parent, key));
}

/** Checks that no listed key is absent, `null` or `undefined`, and narrows their values. */
export function hasDefinedProperties<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
): parent is Holding<T, L[number], Present>;
/** Checks that no listed key is absent, `null` or `undefined`. */
export function hasDefinedProperties(parent: unknown, keys: readonly PropertyKey[]): boolean;
export function hasDefinedProperties(parent: unknown, keys: readonly PropertyKey[]): boolean {
  return listOf(keys, "keys").every((key) => hasDefinedProperty(parent, key));
}

/** Checks that the key holds this value, and so selects a member of a discriminated union. */
export function hasEntry<T, const K extends PropertyKey, const V>(
  parent: T,
  key: LiteralKey<K>,
  value: V,
): parent is WithEntry<T, K, V>;
/** Checks that the key holds this value, comparing as `includes` does. */
export function hasEntry(parent: unknown, key: PropertyKey, value: unknown): boolean;
export function hasEntry(parent: unknown, key: PropertyKey, value: unknown): boolean {
  if (!hasKey(parent, key)) return false;
  const held = (parent as Record<PropertyKey, unknown>)[key];
  return held === value || Object.is(held, value);
}

/** Checks for a key at each step of `"a.b.0"` or `["a", "b", 0]`. The last may hold anything. */
export function hasPath(parent: unknown, path: string | readonly PropertyKey[]): boolean {
  const steps = stepsOf(path);
  return stepsTaken(parent, steps) === steps.length;
}
