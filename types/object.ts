import { read } from "../internal/keys.ts";
import type { Lookup } from "./_inference/mod.ts";

/**
 * `Object.keys`, typed by the object's own type. That holds only while the object has no more keys
 * than its type shows, and a numeric key still comes back as a string.
 */
export function exactObjKeys<T extends object>(obj: T): (keyof T)[] {
  return Object.keys(obj) as (keyof T)[];
}

/**
 * Reads a key, but never from `Object.prototype`. The type is exact for a literal key, and includes
 * `undefined` for a wide key or a `Record<string, V>`.
 *
 * @example
 * ```ts
 * import { exactObjGet } from "@surefoot/guards/types";
 * import { assertEquals } from "@std/assert";
 *
 * const ports = { http: 80, https: 443 };
 * const portOf = (scheme: string): number | undefined => exactObjGet(ports, scheme);
 * assertEquals([portOf("http"), portOf("constructor")], [80, undefined]);
 * ```
 */
export function exactObjGet<T extends object, K extends PropertyKey>(obj: T, key: K): Lookup<T, K> {
  return read(obj, key) as Lookup<T, K>;
}
