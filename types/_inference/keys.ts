import type {
  Callable,
  IsAny,
  LeaveAny,
  Listed,
  Single,
  SureKeyOf,
  Units,
  Within,
} from "./basics.ts";
import type { IsProved } from "./comparing.ts";
import type { ExactOr } from "./generics.ts";
import type { KnownKey, Mark } from "./marks.ts";
import type { Both } from "./overlap.ts";
import type { IsWritable } from "./readonly.ts";

// Narrowing by the keys that a value has.

/** @internal The same keys spelled the other way: `"200"` for `200`, and `200` for `"200"`. */
export type Respelled<K> = K extends number ? `${K}`
  : K extends `${infer N extends number}` ? N
  : never;

/** @internal `P`, where some of its keys can be spelled in two ways. */
export type WithNumberKeys<P> =
  & P
  & (string extends keyof P ? never : [Respelled<keyof P>] extends [never] ? never : unknown);

/** @internal The keys of `P`, however they are spelled. */
export type AnyKeyOf<P> = keyof P | Respelled<keyof P>;

/** @internal `K`, where it is one literal key. No other key tells the compiler anything. */
export type LiteralKey<K> = K & ([Single<K>] extends [never] ? never : unknown);

/** @internal `L`, where it is a tuple of literal keys. */
export type LiteralKeys<L extends readonly unknown[]> =
  & L
  & ([Listed<L>] extends [never] ? never : [L[number]] extends [Listed<L>] ? unknown : never);

/**
 * The members of `T` that hold a `V` under every key in `K`. Members that declare the keys are
 * selected; where none does, the keys are added.
 * @internal
 */
export type Holding<T, K extends PropertyKey, V = unknown> = Within<
  T,
  unknown extends T ? Record<K, V>
    : [Declaring<T, K>] extends [never] ? NonNullable<T> & Record<K, V>
    : HoldingMembers<Declaring<T, K>, K, V>,
  Record<K, V>
>;

/** @internal What a test for the keys `K` narrows `T` to. As with `in`, `any` stays as it is. */
export type WithKey<Now, T, K extends PropertyKey> = Within<
  T,
  ExactOr<Now, IsAny<T> extends true ? LeaveAny : Holding<T, K>, { [P in K]: unknown }, T>,
  Record<K, unknown>
>;

/**
 * The members of `T` that declare the keys, or that declare none at all and so could have any. As
 * with `in`, a function that lacks the keys is left out where another member declares them.
 * @internal
 */
export type Declaring<
  T,
  K,
  Declares = T extends unknown ? ([K] extends [keyof T] ? true : never) : never,
> = T extends unknown ? [K] extends [keyof T] ? T
  : [T, true, K & keyof Callable] extends [Callable, Declares, never] ? never
  : [KnownKey<T>] extends [never] ? NonNullable<T>
  : never
  : never;

/** @internal Each member of `T` with the keys. */
export type HoldingMembers<T, K extends PropertyKey, V> = T extends unknown
  ? string extends keyof T ?
      & T
      & (IsWritable<T> extends true ? { [P in K]: Indexed<T, P, V> }
        : { readonly [P in K]: Indexed<T, P, V> })
  : [K] extends [keyof T]
    ? (unknown extends V ? (T extends Record<K, V> ? T : T & NarrowedKeys<T, K, V>)
      : WithDeclared<T, K, NarrowedKeys<T, K, V>>)
  : T & Record<K, V>
  : never;

/** @internal What the record `T` holds under `K`, where that is also a `V`. */
export type Indexed<T, K, V> = K extends keyof T ? ValueAt<T, K, V> : V;

/** @internal `T` with the `Entries`, or `never` if one of them can have no value. */
export type WithDeclared<T, K extends keyof Entries & keyof T, Entries> = true extends
  (K extends unknown ? ([Entries[K]] extends [never] ? true : false) : never) ? never
  : IsProved<T, Entries> extends true ? T
  : T & Entries;

/** @internal The true branch of `hasEntry`: exact for one literal value, marked for any other. */
export type WithEntry<T, K extends PropertyKey, V> = [Single<V>] extends [never]
  ? Within<T, Mark<Holding<T, K, V>>, Holding<T, K, V>>
  : Holding<T, K, V>;

/** @internal The members of `T` that may be without every key in `K`. */
export type Lacking<T, K extends PropertyKey> = T extends unknown
  ? ([K & SureKeyOf<T>] extends [never] ? T : never)
  : never;

/** @internal The same, with a mark on those that may also have one. */
export type MarkedLacking<T, K extends PropertyKey> = T extends unknown ? Within<
    T,
    [Lacking<T, K>] extends [never] ? never
      : [K & keyof T] extends [never] ? ([KnownKey<T>] extends [never] ? Mark<T> : T)
      : Mark<T>
  >
  : never;

/** @internal `T`, where some of its members have a key in `K` and some may not. */
export type SplitByKey<T, K extends PropertyKey> =
  & T
  & ([T] extends [Lacking<T, K>] ? never : [Lacking<T, K>] extends [never] ? never : unknown);

/** @internal What `T` holds under a key `K` that it is known to have. */
export type Property<T, K> = unknown extends T ? unknown
  : [Properties<T, K>] extends [never] ? unknown
  : Properties<T, K>;

/** @internal What each member of `T` declares under `K`. */
export type Properties<T, K> = T extends unknown ? Required<T>[K & keyof T] : never;

/** @internal The keys `K` of `T`, present and holding a `V`. They stay as readonly as they were. */
export type NarrowedKeys<T, K extends keyof T, V> = { [P in K]-?: ValueAt<T, P, V> };

/** @internal What `T` holds under `K`, once the key is known to be there and to hold a `V`. */
export type ValueAt<T, K extends keyof T, V> = unknown extends V ? Required<T>[K]
  : Both<Required<T>[K], V>;

/** @internal What reading the key `K` of a `T` can give, for each member of both. */
export type Lookup<T, K> = T extends unknown
  ? K extends keyof T ? T[K] | (K extends Units<DeclaredKey<T>> ? never : undefined)
  : T[K & keyof T] | undefined
  : never;

/** @internal */
type DeclaredKey<T> = keyof { [K in keyof T as Units<K>]: 0 };
