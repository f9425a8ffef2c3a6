import * as core from "../../assert/mod.ts";
import { read } from "../../internal/keys.ts";
import type { Message } from "../../types/vocabulary.ts";

/** @internal The keys of `T` that a `K` can be. */
type MatchingKey<T, K> = T extends unknown ? ([K] extends [PropertyKey] ? K & keyof T : keyof T)
  : never;

/** @internal What `T` holds under those keys. */
type ValueAt<T, K> = T extends unknown ? T[MatchingKey<T, K> & keyof T] : never;

/** Returns a key that the object has, typed so that it can index it. Core: `asserted.isKeyOf`. */
export function assertedExactObjKeyOf<T extends object, const K>(
  obj: T,
  key: K,
  message?: Message,
): MatchingKey<T, K> {
  core.hasKey(obj, key as PropertyKey, message);
  return key as MatchingKey<T, K>;
}
export { assertedExactObjKeyOf as assertedKeyOf };

/** Returns the value under a key that the object has. Core: `asserted.property`. */
export function assertedExactObjProperty<T extends object, const K>(
  obj: T,
  key: K,
  message?: Message,
): ValueAt<T, K> {
  core.hasKey(obj, key as PropertyKey, message);
  return read(obj, key as PropertyKey) as ValueAt<T, K>;
}
export { assertedExactObjProperty as assertedProperty };
