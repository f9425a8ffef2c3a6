import { listOf } from "../internal/arguments.ts";
import { has, read } from "../internal/keys.ts";
import { misuse } from "../internal/words.ts";
import type {
  AnyKeyOf,
  Except,
  Holding,
  IfNothingToLearn,
  LiteralKey,
  LiteralKeys,
  MarkedLacking,
  Passing,
  Present,
  Respelled,
  SplitByKey,
  SureKeyOf,
  WithEntry,
  WithKey,
  WithNumberKeys,
} from "../types/_inference/mod.ts";
import { keysShowAll } from "./_values/containers.ts";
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
export function hasKey<T, const K extends PropertyKey, Now = unknown>(
  parent: T,
  key: LiteralKey<K>,
): parent is WithKey<Now, T, K>;
/** Checks for a key, own or inherited, but never inherited from `Object.prototype`. */
export function hasKey(parent: unknown, key: PropertyKey): boolean;
export function hasKey(parent: unknown, key: PropertyKey): boolean {
  return isPropertyKey(key) && has(parent, key);
}

/**
 * Checks that the key is absent, and drops the union members that require it. See
 * {@linkcode hasKey}.
 */
export function lacksKey<T, const K extends PropertyKey>(
  parent: SplitByKey<T, NoInfer<K>>,
  key: LiteralKey<K>,
): parent is SplitByKey<T, K> & MarkedLacking<T, K>;
/** Checks that the key is absent. A key that holds `undefined` counts as present. */
export function lacksKey(parent: unknown, key: PropertyKey): boolean;
export function lacksKey(parent: unknown, key: PropertyKey): boolean {
  // Nothing has such a key, so a pass would prove nothing.
  if (!isPropertyKey(key)) throw misuse("a string, number or symbol as the key", key);
  return !has(parent, key);
}

/**
 * Checks that the parent has this key. A number key can come as a string, and the reverse.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const ports = { http: 80, https: 443 };
 * const portOf = (scheme: string) => check.isKeyOf(scheme, ports) ? ports[scheme] : undefined;
 * assertEquals([portOf("https"), portOf("toString")], [443, undefined]);
 * ```
 */
export function isKeyOf<T, P>(
  key: T,
  parent: P,
  ...ifNothingToLearn: IfNothingToLearn<T, SureKeyOf<P>, keyof P>
): boolean;
/** Checks that the parent has this key. A number key can come as a string, and the reverse. */
export function isKeyOf<T, P>(
  key: T,
  parent: WithNumberKeys<P>,
): key is Passing<T, SureKeyOf<P> | Respelled<SureKeyOf<P>>, AnyKeyOf<P>>;
/** Checks that the parent has this key, and narrows the key so that it can index the parent. */
export function isKeyOf<T, P>(key: T, parent: P): key is Passing<T, SureKeyOf<P>, keyof P>;
export function isKeyOf(key: unknown, parent: unknown): boolean {
  return hasKey(parent, key as PropertyKey);
}

/**
 * Checks that the parent does not have this key. A value that cannot be a key passes. See
 * {@linkcode isKeyOf}.
 */
export function isNotKeyOf<T, P>(key: T, parent: P): key is Except<T, SureKeyOf<P>, AnyKeyOf<P>> {
  return !isKeyOf(key, parent);
}

/**
 * Checks for every one of the keys, which can then be read.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasKeys({ x: 1, y: undefined }, ["x", "y"]), true);
 * assertEquals(check.hasKeys({ x: 1 }, ["x", "y"]), false);
 * ```
 */
export function hasKeys<T, const L extends readonly PropertyKey[], Now = unknown>(
  parent: T,
  keys: LiteralKeys<L>,
): parent is WithKey<Now, T, L[number]>;
/** Checks for every one of the keys. */
export function hasKeys(parent: unknown, keys: readonly PropertyKey[]): boolean;
export function hasKeys(parent: unknown, keys: readonly PropertyKey[]): boolean {
  const { length } = listOf(keys, "keys");
  for (let index = 0; index < length; index++) if (!hasKey(parent, keys[index]!)) return false;
  return true;
}

/** Checks that every one of the keys is absent. See {@linkcode hasKeys}. */
export function lacksKeys(parent: unknown, keys: readonly PropertyKey[]): boolean {
  const { length } = listOf(keys, "keys");
  for (let index = 0; index < length; index++) if (!lacksKey(parent, keys[index]!)) return false;
  return true;
}

/**
 * Checks for an object with no own enumerable string key outside the list. It may lack some.
 * A Map, a FormData or another object that holds more than its keys fails.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasOnlyKeys({ name: "Ada" }, ["name", "email"]), true);
 * assertEquals(check.hasOnlyKeys({ name: "Ada", admin: true }, ["name", "email"]), false);
 * ```
 */
export function hasOnlyKeys(parent: unknown, keys: readonly PropertyKey[]): boolean {
  if (isPrimitive(parent) || strayKey(parent as object, keys) !== undefined) return false;
  return typeof parent === "function" || ArrayBuffer.isView(parent) ||
    keysShowAll(parent as object);
}

/**
 * Checks for a key whose value is neither `null` nor `undefined`, and narrows that value.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasDefinedProperty({ count: 0 }, "count"), true);
 * assertEquals(check.hasDefinedProperty({ count: null }, "count"), false);
 * ```
 */
export function hasDefinedProperty<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
): parent is Holding<T, K, Present>;
/** Checks for a key whose value is neither `null` nor `undefined`. */
export function hasDefinedProperty(parent: unknown, key: PropertyKey): boolean;
export function hasDefinedProperty(parent: unknown, key: PropertyKey): boolean {
  return isPropertyKey(key) && isDefined(read(parent, key));
}

/**
 * Checks that no listed key is absent, `null` or `undefined`, and narrows their values.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.hasDefinedProperties({ x: 0, y: 0 }, ["x", "y"]), true);
 * assertEquals(check.hasDefinedProperties({ x: 0, y: null }, ["x", "y"]), false);
 * ```
 */
export function hasDefinedProperties<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
): parent is Holding<T, L[number], Present>;
/** Checks that no listed key is absent, `null` or `undefined`. */
export function hasDefinedProperties(parent: unknown, keys: readonly PropertyKey[]): boolean;
export function hasDefinedProperties(parent: unknown, keys: readonly PropertyKey[]): boolean {
  return listOf(keys, "keys").every((key) => hasDefinedProperty(parent, key));
}

/**
 * Checks that the key holds this value, and so selects a member of a discriminated union.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * type Input = { type: "key"; code: string } | { type: "scroll"; by: number };
 * const codeOf = (input: Input) => check.hasEntry(input, "type", "key") ? input.code : undefined;
 * assertEquals(codeOf({ type: "key", code: "Enter" }), "Enter");
 * ```
 */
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

/**
 * Checks for a key at each step of `"a.b.0"` or `["a", "b", 0]`. The last may hold anything.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const order = { items: [{ id: 7 }] };
 * assertEquals(check.hasPath(order, "items.0.id"), true);
 * assertEquals(check.hasPath(order, ["items", 1, "id"]), false);
 * ```
 */
export function hasPath(parent: unknown, path: string | readonly PropertyKey[]): boolean {
  const steps = stepsOf(path);
  return stepsTaken(parent, steps) === steps.length;
}
