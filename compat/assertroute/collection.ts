import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { show } from "../../internal/words.ts";
import type { Kept, Maps, Sets } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** Asserts a Map with this key. Core: `assert.isMap`, then `assert(map.has(key))`. */
export function assertMapHasKey<T>(
  value: T,
  key: unknown,
  message?: Message,
): asserts value is Maps<T>;
/** The same, with the types of the keys and values as type arguments. They are not checked. */
export function assertMapHasKey<K, V>(
  value: unknown,
  key: K,
  message?: Message,
): asserts value is Map<K, V>;
export function assertMapHasKey(value: unknown, key: unknown, message?: Message): void {
  core.isMap(value, message);
  if (!value.has(key)) {
    fail(assertMapHasKey, value, `a Map with the key ${show(key)}`, message);
  }
}

/** Asserts a Set with this member. Core: `assert.isSet` and `assert.hasValue`. */
export function assertSetHasValue<T>(
  value: T,
  member: unknown,
  message?: Message,
): asserts value is Sets<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertSetHasValue<Item>(
  value: unknown,
  member: unknown,
  message?: Message,
): asserts value is Set<Item>;
export function assertSetHasValue(value: unknown, member: unknown, message?: Message): void {
  core.isSet(value, message);
  core.hasValue(value, member, message);
}

/** Asserts a Map with at least one entry. Core: `assert.isMap` and `assert.isNotEmpty`. */
export function assertNonEmptyMap<T>(value: T, message?: Message): asserts value is Maps<T> {
  core.isMap(value, message);
  core.isNotEmpty(value, message);
}

/** Asserts a Set with at least one member. Core: `assert.isSet` and `assert.isNotEmpty`. */
export function assertNonEmptySet<T>(value: T, message?: Message): asserts value is Sets<T> {
  core.isSet(value, message);
  core.isNotEmpty(value, message);
}

/** Asserts a member of the Set. Core: `assert.isIn`. */
export function assertWithinSet<T, M>(
  value: T,
  set: ReadonlySet<M>,
  message?: Message,
): asserts value is Kept<T, M> {
  core.isIn(value, set, message);
}

/** Asserts one of the list's items. Core: `assert.isIn`. */
export function assertOneOfPrimitive<T, const L extends readonly unknown[]>(
  value: T,
  list: L,
  message?: Message,
): asserts value is Kept<T, L[number]>;
/** The same, with the type of the items as a type argument. */
export function assertOneOfPrimitive<Item>(
  value: unknown,
  list: readonly Item[],
  message?: Message,
): asserts value is Item;
export function assertOneOfPrimitive(
  value: unknown,
  list: readonly unknown[],
  message?: Message,
): void {
  core.isIn(value, list, message);
}
