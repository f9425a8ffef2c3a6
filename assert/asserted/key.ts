import * as check from "../../check/mod.ts";
import type {
  AnyKeyOf,
  Holding,
  Kept,
  Lacking,
  LiteralKey,
  LiteralKeys,
  Present,
  SureKeyOf,
  WithNumberKeys,
  Without,
} from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";
import { twinOf } from "./_twin.ts";

/**
 * Asserts that the key is absent. A key that holds `undefined` counts as present. Returns the
 * parent. See {@linkcode [check].hasKey}.
 */
export const lacksKey: {
  /** Asserts that the key is absent. A key that holds `undefined` counts as present. Returns the parent. */
  <T, const K extends PropertyKey>(
    parent: T,
    key: LiteralKey<K>,
    message?: Message,
  ): Lacking<T, K>;
  /** Asserts that the key is absent. A key that holds `undefined` counts as present. Returns the parent. */
  <T>(parent: T, key: PropertyKey, message?: Message): T;
} = /* @__PURE__ */ twinOf(check.lacksKey, assert.lacksKey);

/**
 * Returns the key. A number key can come as a string, and the reverse. See
 * {@linkcode [check].isKeyOf}.
 */
export const isKeyOf: {
  /** Returns the key. A number key can come as a string, and the reverse. */
  <T, P>(
    key: T,
    parent: WithNumberKeys<P>,
    message?: Message,
  ): Kept<T, AnyKeyOf<P>>;
  /** Returns the key, typed so that it can index the parent. */
  <T, P>(key: T, parent: P, message?: Message): Kept<T, keyof P>;
} = /* @__PURE__ */ twinOf(check.isKeyOf, assert.isKeyOf);

/**
 * Asserts that the parent does not have this key. Returns the key. See {@linkcode [check].isKeyOf}.
 */
export const isNotKeyOf: <T, P>(key: T, parent: P, message?: Message) => Without<T, SureKeyOf<P>> =
  /* @__PURE__ */ twinOf(check.isNotKeyOf, assert.isNotKeyOf);

/** Returns the parent, with every one of the keys readable. See {@linkcode [check].hasKeys}. */
export const hasKeys: {
  /** Returns the parent, with every one of the keys readable. */
  <T, const L extends readonly PropertyKey[]>(
    parent: T,
    keys: LiteralKeys<L>,
    message?: Message,
  ): Holding<T, L[number]>;
  /** Returns the parent, with every one of the keys readable. */
  <T>(parent: T, keys: readonly PropertyKey[], message?: Message): T;
} = /* @__PURE__ */ twinOf(check.hasKeys, assert.hasKeys);

/**
 * Asserts that every one of the keys is absent. Returns the parent. See
 * {@linkcode [check].hasKeys}.
 */
export const lacksKeys: {
  /** Asserts that every one of the keys is absent. Returns the parent. */
  <T, const L extends readonly PropertyKey[]>(
    parent: T,
    keys: LiteralKeys<L>,
    message?: Message,
  ): Lacking<T, L[number]>;
  /** Asserts that every one of the keys is absent. Returns the parent. */
  <T>(parent: T, keys: readonly PropertyKey[], message?: Message): T;
} = /* @__PURE__ */ twinOf(check.lacksKeys, assert.lacksKeys);

/**
 * Returns an object with no own enumerable string key outside the list. See
 * {@linkcode [check].hasOnlyKeys}.
 */
export const hasOnlyKeys: <T>(parent: T, keys: readonly PropertyKey[], message?: Message) => T =
  /* @__PURE__ */ twinOf(check.hasOnlyKeys, assert.hasOnlyKeys);

/**
 * Returns the parent, whose value under the key is neither `null` nor `undefined`. See
 * {@linkcode [check].hasDefinedProperty}.
 */
export const hasDefinedProperty: {
  /** Returns the parent, whose value under the key is neither `null` nor `undefined`. */
  <T, const K extends PropertyKey>(
    parent: T,
    key: LiteralKey<K>,
    message?: Message,
  ): Holding<T, K, Present>;
  /** Returns the parent, whose value under the key is neither `null` nor `undefined`. */
  <T>(parent: T, key: PropertyKey, message?: Message): T;
} = /* @__PURE__ */ twinOf(check.hasDefinedProperty, assert.hasDefinedProperty);

/**
 * Asserts that no listed key is absent, `null` or `undefined`. Returns the parent. See
 * {@linkcode [check].hasDefinedProperties}.
 */
export const hasDefinedProperties: {
  /** Asserts that no listed key is absent, `null` or `undefined`. Returns the parent. */
  <T, const L extends readonly PropertyKey[]>(
    parent: T,
    keys: LiteralKeys<L>,
    message?: Message,
  ): Holding<T, L[number], Present>;
  /** Asserts that no listed key is absent, `null` or `undefined`. Returns the parent. */
  <T>(
    parent: T,
    keys: readonly PropertyKey[],
    message?: Message,
  ): T;
} = /* @__PURE__ */ twinOf(check.hasDefinedProperties, assert.hasDefinedProperties);

/** Returns the parent, which holds this value under the key. See {@linkcode [check].hasEntry}. */
export const hasEntry: {
  /** Returns the parent, which holds this value under the key. */
  <T, const K extends PropertyKey, const V>(
    parent: T,
    key: LiteralKey<K>,
    value: V,
    message?: Message,
  ): Holding<T, K, V>;
  /** Returns the parent, which holds this value under the key. */
  <T>(parent: T, key: PropertyKey, value: unknown, message?: Message): T;
} = /* @__PURE__ */ twinOf(check.hasEntry, assert.hasEntry);

/** Returns a key at each step of `"a.b.0"` or `["a", "b", 0]`. See {@linkcode [check].hasPath}. */
export const hasPath: <T>(
  parent: T,
  path: string | readonly PropertyKey[],
  message?: Message,
) => T = /* @__PURE__ */ twinOf(check.hasPath, assert.hasPath);
