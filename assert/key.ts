import { stepsOf, stepsTaken, strayKey } from "../check/_values/keys.ts";
import * as check from "../check/key.ts";
import { isPrimitive } from "../check/kind.ts";
import { own } from "../internal/keys.ts";
import { describe, phrase, show } from "../internal/words.ts";
import type {
  AnyKeyOf,
  Holding,
  Kept,
  Lacking,
  LiteralKey,
  LiteralKeys,
  Present,
  SureKeyOf,
  WithKey,
  WithNumberKeys,
  Without,
} from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { type Details, fail } from "./_failure/fail.ts";

function theKeys(keys: readonly PropertyKey[], joint = "and"): string {
  return `the key${keys.length === 1 ? "" : "s"} ${phrase(keys, show, joint)}`;
}

/** Names the key that caused the failure, unless the subject is a primitive. */
function detailsNamingKey(
  parent: unknown,
  relation: string,
  key: PropertyKey | undefined,
): Details {
  if (isPrimitive(parent) || key === undefined) return {};
  return { received: `${describe(parent)} ${relation} ${show(key)}` };
}

/**
 * Gives the key as the path, and describes its value if that can be read without calling a getter.
 */
function detailsAtKey(
  parent: unknown,
  key: PropertyKey | undefined,
  expectation?: string,
): Details {
  if (key === undefined || isPrimitive(parent)) return {};
  if (!check.hasKey(parent, key)) return { path: [key], received: "no such key" };
  const isSeen = Object.hasOwn(Object.getOwnPropertyDescriptor(parent, key) ?? {}, "value");
  const received = isSeen ? describe(own(parent, key)) : "another value";
  return { path: [key], received: received === expectation ? "another one" : received };
}

function firstWhere(
  keys: readonly PropertyKey[],
  parent: unknown,
  test: (parent: unknown, key: PropertyKey) => boolean,
  answer: boolean,
): PropertyKey | undefined {
  return keys.find((key) => test(parent, key) === answer);
}

function expectationAtKey(parent: unknown, key: PropertyKey, words: string): string {
  return isPrimitive(parent) ? `an object with ${words} under ${show(key)}` : words;
}

/**
 * Asserts a key, own or inherited, but never inherited from `Object.prototype`. See
 * {@linkcode [check].hasKey}.
 */
export function hasKey<T, const K extends PropertyKey, Now = unknown>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): asserts parent is WithKey<Now, T, K>;
/** Asserts a key, own or inherited, but never inherited from `Object.prototype`. */
export function hasKey(parent: unknown, key: PropertyKey, message?: Message): void;
export function hasKey(parent: unknown, key: PropertyKey, message?: Message): void {
  if (!check.hasKey(parent, key)) fail(hasKey, parent, `a value with ${theKeys([key])}`, message);
}

/**
 * Asserts that the key is absent. A key that holds `undefined` counts as present. See
 * {@linkcode [check].hasKey}.
 */
export function lacksKey<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): asserts parent is Lacking<T, K>;
/** Asserts that the key is absent. A key that holds `undefined` counts as present. */
export function lacksKey(parent: unknown, key: PropertyKey, message?: Message): void;
export function lacksKey(parent: unknown, key: PropertyKey, message?: Message): void {
  if (!check.lacksKey(parent, key)) {
    fail(lacksKey, parent, `a value without ${theKeys([key])}`, message);
  }
}

/**
 * Asserts that the parent has this key. A number key can come as a string, and the reverse. See
 * {@linkcode [check].isKeyOf}.
 */
export function isKeyOf<T, P>(
  key: T,
  parent: WithNumberKeys<P>,
  message?: Message,
): asserts key is Kept<T, AnyKeyOf<P>>;
/** Asserts that the parent has this key, which can then index it. */
export function isKeyOf<T, P>(
  key: T,
  parent: P,
  message?: Message,
): asserts key is Kept<T, keyof P>;
export function isKeyOf(key: unknown, parent: unknown, message?: Message): void {
  if (!check.isKeyOf(key, parent)) fail(isKeyOf, key, `a key of ${describe(parent)}`, message);
}

/** Asserts that the parent does not have this key. See {@linkcode [check].isKeyOf}. */
export function isNotKeyOf<T, P>(
  key: T,
  parent: P,
  message?: Message,
): asserts key is Without<T, SureKeyOf<P>> {
  if (!check.isNotKeyOf(key, parent)) {
    fail(isNotKeyOf, key, `anything but a key of ${describe(parent)}`, message);
  }
}

/** Asserts every one of the keys, which can then be read. See {@linkcode [check].hasKeys}. */
export function hasKeys<T, const L extends readonly PropertyKey[], Now = unknown>(
  parent: T,
  keys: LiteralKeys<L>,
  message?: Message,
): asserts parent is WithKey<Now, T, L[number]>;
/** Asserts every one of the keys, which can then be read. */
export function hasKeys(parent: unknown, keys: readonly PropertyKey[], message?: Message): void;
export function hasKeys(parent: unknown, keys: readonly PropertyKey[], message?: Message): void {
  if (!check.hasKeys(parent, keys)) {
    fail(
      hasKeys,
      parent,
      `a value with ${theKeys(keys)}`,
      message,
      detailsNamingKey(parent, "without", firstWhere(keys, parent, check.hasKey, false)),
    );
  }
}

/** Asserts that every one of the keys is absent. See {@linkcode [check].hasKeys}. */
export function lacksKeys<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
  message?: Message,
): asserts parent is Lacking<T, L[number]>;
/** Asserts that every one of the keys is absent. */
export function lacksKeys(parent: unknown, keys: readonly PropertyKey[], message?: Message): void;
export function lacksKeys(parent: unknown, keys: readonly PropertyKey[], message?: Message): void {
  if (!check.lacksKeys(parent, keys)) {
    fail(
      lacksKeys,
      parent,
      `a value without ${theKeys(keys, "or")}`,
      message,
      detailsNamingKey(parent, "with", firstWhere(keys, parent, check.hasKey, true)),
    );
  }
}

/**
 * Asserts an object with no own enumerable string key outside the list. See
 * {@linkcode [check].hasOnlyKeys}.
 */
export function hasOnlyKeys(
  parent: unknown,
  keys: readonly PropertyKey[],
  message?: Message,
): void {
  if (!check.hasOnlyKeys(parent, keys)) {
    fail(
      hasOnlyKeys,
      parent,
      `an object with only ${theKeys(keys)}`,
      message,
      detailsNamingKey(parent, "with", strayKey(isPrimitive(parent) ? {} : parent as object, keys)),
    );
  }
}

/**
 * Asserts a key whose value is neither `null` nor `undefined`. See
 * {@linkcode [check].hasDefinedProperty}.
 */
export function hasDefinedProperty<T, const K extends PropertyKey>(
  parent: T,
  key: LiteralKey<K>,
  message?: Message,
): asserts parent is Holding<T, K, Present>;
/** Asserts a key whose value is neither `null` nor `undefined`. */
export function hasDefinedProperty(parent: unknown, key: PropertyKey, message?: Message): void;
export function hasDefinedProperty(parent: unknown, key: PropertyKey, message?: Message): void {
  if (!check.hasDefinedProperty(parent, key)) {
    fail(
      hasDefinedProperty,
      parent,
      expectationAtKey(parent, key, "a defined value"),
      message,
      detailsAtKey(parent, key),
    );
  }
}

/**
 * Asserts that no listed key is absent, `null` or `undefined`. See
 * {@linkcode [check].hasDefinedProperties}.
 */
export function hasDefinedProperties<T, const L extends readonly PropertyKey[]>(
  parent: T,
  keys: LiteralKeys<L>,
  message?: Message,
): asserts parent is Holding<T, L[number], Present>;
/** Asserts that no listed key is absent, `null` or `undefined`. */
export function hasDefinedProperties(
  parent: unknown,
  keys: readonly PropertyKey[],
  message?: Message,
): void;
export function hasDefinedProperties(
  parent: unknown,
  keys: readonly PropertyKey[],
  message?: Message,
): void {
  if (check.hasDefinedProperties(parent, keys)) return;
  const key = firstWhere(keys, parent, check.hasDefinedProperty, false) ?? keys[0]!;
  fail(
    hasDefinedProperties,
    parent,
    expectationAtKey(parent, key, "a defined value"),
    message,
    detailsAtKey(parent, key),
  );
}

/**
 * Asserts that the key holds this value, and so selects a member of a discriminated union. See
 * {@linkcode [check].hasEntry}.
 */
export function hasEntry<T, const K extends PropertyKey, const V>(
  parent: T,
  key: LiteralKey<K>,
  value: V,
  message?: Message,
): asserts parent is Holding<T, K, V>;
/** Asserts that the key holds this value, and so selects a member of a discriminated union. */
export function hasEntry(
  parent: unknown,
  key: PropertyKey,
  value: unknown,
  message?: Message,
): void;
export function hasEntry(
  parent: unknown,
  key: PropertyKey,
  value: unknown,
  message?: Message,
): void {
  if (!check.hasEntry(parent, key, value)) {
    fail(
      hasEntry,
      parent,
      expectationAtKey(parent, key, show(value)),
      message,
      detailsAtKey(parent, key, show(value)),
    );
  }
}

/** Asserts a key at each step of `"a.b.0"` or `["a", "b", 0]`. See {@linkcode [check].hasPath}. */
export function hasPath(
  parent: unknown,
  path: string | readonly PropertyKey[],
  message?: Message,
): void {
  if (check.hasPath(parent, path)) return;
  const steps = stepsOf(path);
  fail(hasPath, parent, "a value", message, {
    path: steps.slice(0, stepsTaken(parent, steps) + 1),
    received: "no such key",
  });
}
