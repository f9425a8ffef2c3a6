import type { MarkKey } from "../vocabulary.ts";
import type { Identical, Within } from "./basics.ts";

// Keeping a narrowed type as readonly as its subject was.

/** @internal The list, readonly if the array `T` is. */
export type AsWritableAs<T, List> = T extends unknown[] ? List : Readonly<List>;

/** @internal Whether no key of `T` is readonly, apart from a mark. */
export type IsWritable<T> = Identical<
  { [K in keyof T as Exclude<K, MarkKey>]: 0 },
  { -readonly [K in keyof T as Exclude<K, MarkKey>]: 0 }
>;

/** @internal `New`, where the keys that it shares with `T` add no right to write. */
export type KeepingReadonly<T, New> = IsWritable<T> extends true ? New
  : string extends keyof New ? Readonly<New>
  : IsWritable<Pick<T, keyof T & keyof New>> extends true ? New
  : { [K in keyof New]: New[K] } extends New
    ? Readonly<Pick<New, keyof T & keyof New>> & Omit<New, keyof T>
  : New;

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
