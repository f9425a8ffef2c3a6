import * as check from "../../check/key.ts";
import { read } from "../../internal/keys.ts";
import type {
  AnyKeyOf,
  Holding,
  Kept,
  Lacking,
  LiteralKey,
  LiteralKeys,
  Present,
  Property,
  SureKeyOf,
  Within,
  WithNumberKeys,
  Without,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs } from "../_failure/fail.ts";
import * as assert from "../key.ts";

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
 * Returns the parent, which does not have the key. A key that holds `undefined` counts as present.
 * See {@linkcode [check].hasKey}.
 */
export function lacksKey<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): Lacking<T, K>;
/**
 * Returns the parent, which does not have the key. A key that holds `undefined` counts as present.
 */
export function lacksKey<T>(parent: T, key: PropertyKey, message?: Message): T;
export function lacksKey(parent: unknown, key: PropertyKey, message?: Message): unknown {
  if (!check.lacksKey(parent, key)) failAs(lacksKey, assert.lacksKey, parent, key, message);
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

/** Returns a key that the parent does not have. See {@linkcode [check].isKeyOf}. */
export function isNotKeyOf<T, P>(key: T, parent: P, message?: Message): Without<T, SureKeyOf<P>> {
  if (!check.isNotKeyOf(key, parent)) failAs(isNotKeyOf, assert.isNotKeyOf, key, parent, message);
  return key as never;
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

/** Returns the parent, which has none of the keys. See {@linkcode [check].hasKeys}. */
export function lacksKeys<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
  message?: Message,
): Lacking<T, L[number]>;
/** Returns the parent, which has none of the keys. */
export function lacksKeys<T>(parent: T, keys: readonly PropertyKey[], message?: Message): T;
export function lacksKeys(
  parent: unknown,
  keys: readonly PropertyKey[],
  message?: Message,
): unknown {
  if (!check.lacksKeys(parent, keys)) failAs(lacksKeys, assert.lacksKeys, parent, keys, message);
  return parent;
}

/**
 * Returns an object with no own enumerable string key outside the list. See
 * {@linkcode [check].hasOnlyKeys}.
 */
export function hasOnlyKeys<T>(parent: T, keys: readonly PropertyKey[], message?: Message): T {
  if (!check.hasOnlyKeys(parent, keys)) {
    failAs(hasOnlyKeys, assert.hasOnlyKeys, parent, keys, message);
  }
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

/**
 * Returns the parent, in which no listed key is absent, `null` or `undefined`. See
 * {@linkcode [check].hasDefinedProperties}.
 */
export function hasDefinedProperties<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
  message?: Message,
): Holding<T, L[number], Present>;
/** Returns the parent, in which no listed key is absent, `null` or `undefined`. */
export function hasDefinedProperties<T>(
  parent: T,
  keys: readonly PropertyKey[],
  message?: Message,
): T;
export function hasDefinedProperties(
  parent: unknown,
  keys: readonly PropertyKey[],
  message?: Message,
): unknown {
  if (!check.hasDefinedProperties(parent, keys)) {
    failAs(hasDefinedProperties, assert.hasDefinedProperties, parent, keys, message);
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

/**
 * Returns the parent, which has a key at each step of `"a.b.0"` or `["a", "b", 0]`. See
 * {@linkcode [check].hasPath}.
 */
export function hasPath<T>(parent: T, path: string | readonly PropertyKey[], message?: Message): T {
  if (!check.hasPath(parent, path)) failAs(hasPath, assert.hasPath, parent, path, message);
  return parent;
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
