// `U` has a default, so that `assertEquals<number>(a, b)` compiles.

import type { EqualTo, Kept, Narrowable, Single, Without } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import * as core from "../../assert/mod.ts";

/** Asserts that `value === other`. Core: `assert.strictEquals`. */
export function assertEquals<T, U extends T | Narrowable = T>(
  value: T,
  other: U,
  message?: Message,
): asserts value is Kept<T, U> {
  core.strictEquals(value, other, message);
}

/** Asserts that `value !== other`. Core: `assert.notStrictEquals`. */
export function assertNotEquals<T, U extends T | Narrowable = T>(
  value: T,
  other: U,
  message?: Message,
): asserts value is Without<T, Single<U>> {
  core.notStrictEquals(value, other, message);
}

/** Asserts that the two values have the same content at every depth. Core: `assert.deepEquals`. */
export function assertDeepEquals<T, U extends T | Narrowable = T>(
  value: T,
  other: U,
  message?: Message,
): asserts value is Kept<T, EqualTo<U>> {
  core.deepEquals(value, other, message);
}
