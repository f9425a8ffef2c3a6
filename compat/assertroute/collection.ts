import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { show } from "../../internal/words.ts";
import type { Kept, Maps, Sets } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** A Map with this key. Core: `assert.isMap`, then `assert(map.has(key))`. */
export function assertMapHasKey<T>(
  value: T,
  key: unknown,
  message?: Message,
): asserts value is Maps<T> {
  core.isMap(value, message);
  if (!(value as Map<unknown, unknown>).has(key)) {
    fail(assertMapHasKey, value, `a Map with the key ${show(key)}`, message);
  }
}

/** A Set with this member. Core: `assert.isSet` and `assert.hasValue`. */
export function assertSetHasValue<T>(
  value: T,
  member: unknown,
  message?: Message,
): asserts value is Sets<T> {
  core.isSet(value, message);
  core.hasValue(value, member, message);
}

/** A Map with an entry. Core: `assert.isMap` and `assert.isNotEmpty`. */
export function assertNonEmptyMap<T>(value: T, message?: Message): asserts value is Maps<T> {
  core.isMap(value, message);
  core.isNotEmpty(value, message);
}

/** A Set with a member. Core: `assert.isSet` and `assert.isNotEmpty`. */
export function assertNonEmptySet<T>(value: T, message?: Message): asserts value is Sets<T> {
  core.isSet(value, message);
  core.isNotEmpty(value, message);
}

/** One of the Set's members. Core: `assert.isIn`. */
export function assertWithinSet<T, M>(
  value: T,
  set: ReadonlySet<M>,
  message?: Message,
): asserts value is Kept<T, M> {
  core.isIn(value, set, message);
}

/** One of the list's items. Core: `assert.isIn`. */
export function assertOneOfPrimitive<T, const L extends readonly unknown[]>(
  value: T,
  list: L,
  message?: Message,
): asserts value is Kept<T, L[number]> {
  core.isIn(value, list, message);
}
