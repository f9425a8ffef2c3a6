import type { MarkKey, Primitive } from "../vocabulary.ts";
import type { BuiltIn, Callable, Identical, IsAny, Present, Units, Within } from "./basics.ts";
import type { IsMarked, Mark } from "./marks.ts";

// What a value's type becomes once the value is also known to be a `U`. It keeps all that was known
// before, including marks and `readonly`.

/**
 * `T` as it should be compared. The compiler lets `number` pass for any numeric enum, `object` for
 * any type whose keys are optional, and `any` for anything. So they are swapped for types that pass
 * only where they should.
 * @internal
 */
export type Strictly<T> = T extends number ? ([T & OddNumber] extends [never] ? T : T & OddNumber)
  : T extends Primitive | Callable ? T
  : T extends readonly (infer V)[]
    ? (IsAny<V> extends true ? { [K in keyof T]: UnknownForAny<T[K]> } : T)
  : keyof T extends MarkKey ? (string extends T ? string : never) | T | unknown[]
  : T extends ReadonlyMap<infer K, infer V>
    ? (IsAny<K | V> extends true ? Map<UnknownForAny<K>, UnknownForAny<V>> : T)
  : T extends ReadonlySet<infer V> ? (IsAny<V> extends true ? Set<unknown> : T)
  : IsAny<T[keyof T]> extends true ? { [K in keyof T]: UnknownForAny<T[K]> }
  : T;

/**
 * A number that no enum has.
 * @internal
 */
export type OddNumber = -0.123456789;

/**
 * `unknown` in place of `any`.
 * @internal
 */
export type UnknownForAny<T> = unknown extends T ? unknown : T;

/**
 * The narrower type `New`, with whatever else `T` has, such as a mark or a brand.
 * @internal
 */
export type Fitted<T, New> = New extends unknown
  ? [New, keyof T, IsMarked<T>] extends [T, keyof New, false]
    ? (string extends keyof New ? ([Units<keyof T>] extends [never] ? New : New & T) : New)
  : New & T
  : never;

/**
 * The list, readonly if the array `T` is.
 * @internal
 */
export type AsWritableAs<T, List> = T extends unknown[] ? List : Readonly<List>;

/**
 * Whether no key of `T` is readonly.
 * @internal
 */
export type IsWritable<T> = Identical<{ [K in keyof T]: 0 }, { -readonly [K in keyof T]: 0 }>;

/**
 * `New`, where the keys that it shares with `T` add no right to write.
 * @internal
 */
export type KeepingReadonly<T, New> = IsWritable<T> extends true ? New
  : string extends keyof New ? Readonly<New>
  : IsWritable<Pick<T, keyof T & keyof New>> extends true ? New
  : { [K in keyof New]: New[K] } extends New
    ? Readonly<Pick<New, keyof T & keyof New>> & Omit<New, keyof T>
  : New;

/**
 * What is both a `T` and a `U`, without looking inside objects.
 * @internal
 */
export type ShallowOverlap<T, U> = unknown extends T ? U
  : T extends unknown ? Strictly<T> extends U ? T
    : U extends T ? Fitted<T, U>
    : [T, U] extends [Primitive, Primitive] ? T & U
    : never
  : never;

/**
 * The array `T`, with its items narrowed to `Item`. A tuple keeps its length.
 * @internal
 */
export type WithItems<T extends readonly unknown[], Item> = [ShallowBoth<T[number], Item>] extends
  [never] ? never
  : { [I in keyof T]: 0 } extends readonly 0[] ? { [I in keyof T]: ShallowBoth<T[I], Item> }
  : AsWritableAs<T, ShallowBoth<T[number], Item>[]> & T;

/**
 * The same as `ShallowOverlap`, or the intersection where no member matches.
 * @internal
 */
export type ShallowBoth<T, U> = [ShallowOverlap<T, U>] extends [never] ? T & U
  : ShallowOverlap<T, U>;

/**
 * The keys of `U` under which a `T` can hold no value that `U` allows.
 * @internal
 */
export type ConflictingKey<T, U> = {
  [K in keyof U]-?: K extends keyof T ? ([ShallowOverlap<T[K], U[K]>] extends [never] ? K : never)
    : Present extends Pick<U, K> ? never
    : K;
}[keyof U];

/**
 * The part of one member `T` that is a `U`, where not all of it is.
 * @internal
 */
export type PartOf<T, U> = U extends Primitive ? ShallowOverlap<T, U>
  : T extends Primitive ? never
  : T extends readonly unknown[]
    ? U extends readonly unknown[] ? U[number][] extends U ? WithItems<T, U[number]>
      : [T["length"] & U["length"]] extends [never] ? never
      : [ShallowBoth<T[number], U[number]>] extends [never] ? never
      : Fitted<T, AsWritableAs<T, U>>
    : never
  : U extends readonly unknown[]
    ? (U extends T ? Fitted<T, U> : never[] extends T ? Fitted<T, Overlap<ItemOf<T>[], U>> : never)
  : U extends T ? Fitted<
      T,
      T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> ? ReadonlyIf<T, U>
        : KeepingReadonly<T, U>
    >
  : [keyof T & keyof U] extends [never] ? (Present extends U ? T & U : never)
  : [T, string] extends [BuiltIn | Callable, keyof U] ? never
  : [ConflictingKey<T, U>] extends [never] ? KeepingReadonly<T, U> & T
  : never;

/**
 * Whether every `T` is a `U`, were it not for `readonly`.
 * @internal
 */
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
 * The members of `T`, or the parts of them, that are a `U`.
 * @internal
 */
export type Overlap<T, U> = T extends Primitive ? (Strictly<T> extends U ? T : PartOf<T, U>)
  : IsAlways<T, U> extends true ? T
  : PartOf<T, U>;

/**
 * What is both a `T` and a `U`. Like the compiler, it intersects only where no member matches.
 * @internal
 */
export type Both<T, U> = unknown extends T ? U
  : [Overlap<T, U>] extends [never] ? T & U
  : Overlap<T, U>;

/**
 * The collections in `U` as readonly ones, if `T` is a readonly collection.
 * @internal
 */
export type ReadonlyIf<T, U> = T extends readonly unknown[] | { has: unknown; size: number }
  ? (T extends { push: unknown } | { clear: unknown } ? U : AsReadonly<U>)
  : U;

/**
 * The readonly form of an array, Set or Map.
 * @internal
 */
export type AsReadonly<U> = U extends readonly unknown[] ? Readonly<U>
  : U extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<K, V>
  : U extends ReadonlySet<infer V> ? ReadonlySet<V>
  : U;

/**
 * `T & U`, for types that do not overlap. The mark keeps a tuple in the false branch.
 * @internal
 */
export type Joined<T, U> = T extends readonly unknown[] ? ReadonlyIf<T, U> & Mark<T>
  : T & ReadonlyIf<T, U>;

/**
 * The items of an array that is also a `T`, such as an `Iterable<string>`.
 * @internal
 */
export type ItemOf<T> = T extends Iterable<infer Item> ? Item
  : T extends ArrayLike<infer Item> ? Item
  : unknown;

/**
 * What a guard for `U` proves of a type parameter `T`: a `U` that is readonly if the constraint is.
 * @internal
 */
export type FactsOf<T, U> = T extends unknown ? Within<unknown, ReadonlyIf<T, U>, U> : never;
