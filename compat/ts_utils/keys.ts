import * as core from "../../assert/mod.ts";
import { read } from "../../internal/keys.ts";
import type { Message } from "../../types/vocabulary.ts";

/**
 * The keys of `T` that a `K` can be.
 * @internal
 */
type KeyAmong<T, K> = T extends unknown ? ([K] extends [PropertyKey] ? K & keyof T : keyof T)
  : never;

/** @internal */
type Held<T, K> = T extends unknown ? T[KeyAmong<T, K> & keyof T] : never;

/** Returns a key that the object has, typed so that it can index it. Core: `asserted.isKeyOf`. */
export function assertedExactObjKeyOf<T extends object, const K>(
  obj: T,
  key: K,
  message?: Message,
): KeyAmong<T, K> {
  core.hasKey(obj, key as PropertyKey, message);
  return key as KeyAmong<T, K>;
}
export { assertedExactObjKeyOf as assertedKeyOf };

/** Returns the value under a key that the object has. Core: `asserted.property`. */
export function assertedExactObjProperty<T extends object, const K>(
  obj: T,
  key: K,
  message?: Message,
): Held<T, K> {
  core.hasKey(obj, key as PropertyKey, message);
  return read(obj, key as PropertyKey) as Held<T, K>;
}
export { assertedExactObjProperty as assertedProperty };
