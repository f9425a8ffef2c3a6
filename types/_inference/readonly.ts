import type { MarkKey } from "../vocabulary.ts";
import type { HasPrivateMembers, Identical, Within } from "./basics.ts";

// Keeping a narrowed type as readonly as its subject was.

/** @internal The list, readonly if the array `T` is. */
export type AsWritableAs<T, List> = T extends unknown[] ? List : Readonly<List>;

/** @internal Whether no key of `T` is readonly, apart from a mark. */
export type IsWritable<T> = Identical<
  { [K in keyof T as Exclude<K, MarkKey>]: 0 },
  { -readonly [K in keyof T as Exclude<K, MarkKey>]: 0 }
>;

/** @internal The keys among `K` that are readonly in `T` and writable in `New`. */
export type NewlyWritable<T, New, K extends keyof T & keyof New = keyof T & keyof New> = K extends
  unknown ? ([IsWritable<Pick<T, K>>, IsWritable<Pick<New, K>>] extends [false, true] ? K : never)
  : never;

/**
 * `New`, where the keys that are readonly in `T` stay so. A class with private members is left as it
 * is, since a mapped type would lose them.
 * @internal
 */
export type KeepingReadonly<T, New> = IsWritable<T> extends true ? New
  : string extends keyof New ? Readonly<New>
  : [NewlyWritable<T, New>] extends [never] ? New
  : HasPrivateMembers<New> extends true ? New
  : Readonly<Pick<New, NewlyWritable<T, New>>> & Omit<New, NewlyWritable<T, New>>;

/** @internal The collections in `U` as readonly ones, if `T` is a readonly collection. */
export type ReadonlyIf<T, U> = T extends readonly unknown[] | { has: unknown; size: number }
  ? (T extends { push: unknown } | { clear: unknown } ? U : AsReadonly<U>)
  : U;

/** @internal The readonly form of an array, Set or Map. */
export type AsReadonly<U> = U extends readonly unknown[] ? Readonly<U>
  : U extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<K, V>
  : U extends ReadonlySet<infer V> ? ReadonlySet<V>
  : U;

/**
 * What a guard for `U` proves of a type parameter `T`: a `U` that is readonly if the constraint is.
 * @internal
 */
export type FactsOf<T, U> = T extends unknown ? Within<unknown, ReadonlyIf<T, U>, U> : never;
