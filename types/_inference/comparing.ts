import type { MarkKey, Primitive } from "../vocabulary.ts";
import type { Callable, Identical, IsAny } from "./basics.ts";
import type { ReadonlyIf } from "./readonly.ts";

// Whether every value of one type is also of another. Plain `extends` says yes too often.

/**
 * `T` as it should be compared. The compiler lets `number` pass for any numeric enum, `object` for
 * any type whose keys are optional, and `any` for anything. So they are swapped for types that pass
 * only where they should.
 * @internal
 */
export type Strictly<T> = T extends number ? ([T & OddNumber] extends [never] ? T : T & OddNumber)
  : T extends Primitive | void | Callable ? T
  : T extends readonly (infer V)[]
    ? (IsAny<V> extends true ? { [K in keyof T]: UnknownForAny<T[K]> } : T)
  : keyof T extends MarkKey ? (string extends T ? string : never) | T | unknown[]
  : T extends ReadonlyMap<infer K, infer V>
    ? (IsAny<K | V> extends true ? Map<UnknownForAny<K>, UnknownForAny<V>> : T)
  : T extends ReadonlySet<infer V> ? (IsAny<V> extends true ? Set<unknown> : T)
  : IsAny<T[keyof T]> extends true ? { [K in keyof T]: UnknownForAny<T[K]> } | Extract<unknown[], T>
  : T;

/** @internal A number that no enum has. */
export type OddNumber = -0.123456789;

/** @internal `unknown` in place of `any`. */
export type UnknownForAny<T> = unknown extends T ? unknown : T;

/** @internal Whether every `T` is a `U`, were it not for `readonly`. */
export type IsAlways<T, U> = Strictly<T> extends ReadonlyIf<T, U>
  ? (string extends keyof T ? (true extends IndexFits<Strictly<T>, U> ? true : false) : true)
  : false;

/**
 * Whether a record's values suit the keys of `U`. The compiler does not ask that of optional keys.
 * @internal
 */
export type IndexFits<T, U> = U extends unknown
  ? [T, { [K in keyof T & keyof U & string]: T[K] }] extends
    [U, Pick<U, keyof T & keyof U & string>] ? true : false
  : never;

/**
 * Whether the declared type `T` proves that a value passes a guard for `U`. Only then may a false
 * branch lose `T`. This is `IsAlways`, with the same asked of every part that `U` describes.
 * It stops six levels down, so that a recursive type ends.
 * @internal
 */
export type IsProved<T, U, Depth extends 0[] = []> = IsAlways<T, U> extends true
  ? (Depth["length"] extends 6 ? true
    : [PartsProved<T, U, [...Depth, 0]>] extends [never] ? true
    : true extends PartsProved<T, U, [...Depth, 0]> ? true
    : false)
  : false;

/**
 * For each member of `U` that a `T` fits, whether the parts of `T` are proved. A key that `T` does not
 * declare proves nothing: a `{ url: string }` may also have `retries`, of any type.
 * @internal
 */
export type PartsProved<T, U, Depth extends 0[]> = U extends unknown
  ? T extends ReadonlyIf<T, U>
    ? true extends Identical<T, U> | (U extends Callable ? true : never) ? true
    : [T, U] extends [readonly unknown[], readonly unknown[]] ? ItemsProved<T, U, Depth>
    : [T, U] extends [ReadonlyMap<infer A, infer B>, ReadonlyMap<infer X, infer Y>]
      ? AllTrue<PartProved<A, X, Depth> | PartProved<B, Y, Depth>>
    : [T, U] extends [ReadonlySet<infer A>, ReadonlySet<infer X>] ? PartProved<A, X, Depth>
    : AllTrue<KeyProved<T, U, Exclude<keyof U, MarkKey>, Depth>>
  : never
  : never;

/** @internal For each of the keys `K`, whether what `T` holds there is proved. */
export type KeyProved<T, U, K extends keyof U, Depth extends 0[]> = K extends unknown
  ? PartProved<K extends keyof T ? T[K] : unknown, U[K], Depth>
  : never;

/** @internal The same for the items of an array, and for each position of a tuple. */
export type ItemsProved<T, U, Depth extends 0[]> = AllTrue<
  KeyProved<T, U, keyof U & (`${number}` & keyof T | number), Depth>
>;

/** @internal Whether every member of the part `T` is proved to be a `U`. */
export type PartProved<T, U, Depth extends 0[]> = unknown extends U ? true
  : unknown extends T ? false
  : AllTrue<
    T extends Primitive ? (Strictly<T> extends U ? true : false) : IsProved<T, U, Depth>
  >;

/** @internal Whether no member of the union `Answers` is `false`. */
export type AllTrue<Answers> = false extends Answers ? false : true;
