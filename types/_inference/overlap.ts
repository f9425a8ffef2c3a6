import type { Primitive } from "../vocabulary.ts";
import type {
  Callable,
  Everything,
  Identical,
  IsAny,
  IsEmptyType,
  Present,
  Units,
  Within,
} from "./basics.ts";
import type { IsMarked } from "./marks.ts";

// What a value's type becomes once the value is also known to be a `U`. It keeps all that was known
// before, including marks and `readonly`.

/**
 * `T` as it should be compared. The compiler lets `number` pass for any numeric enum, `{}` for
 * `object`, and `any` for anything. So they are swapped for types that pass only where they should.
 * @internal
 */
export type Strictly<T> = T extends number ? ([Units<T>] extends [never] ? T & -0.123456789 : T)
  : T extends Primitive | Callable ? T
  : IsEmptyType<T> extends true ? Exclude<Everything, null | undefined>
  : T extends ReadonlyMap<infer K, infer V>
    ? (IsAny<K | V> extends true ? Map<UnknownForAny<K>, UnknownForAny<V>> : T)
  : T extends ReadonlySet<infer V> ? (IsAny<V> extends true ? Set<unknown> : T)
  : IsAny<T[keyof T]> extends true ? { [K in keyof T]: UnknownForAny<T[K]> }
  : T;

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
  ? ([New, keyof T, IsMarked<T>] extends [T, keyof New, false] ? New : New & T)
  : never;

/**
 * The list, readonly if the array `T` is.
 * @internal
 */
export type AsWritableAs<T, List> = T extends unknown[] ? List : Readonly<List>;

/**
 * `New`, where the keys that it shares with `T` add no right to write.
 * @internal
 */
export type KeepingReadonly<T, New, Shared extends keyof T & keyof New = keyof T & keyof New> =
  Identical<
    { [K in keyof T as K & keyof New]: 0 },
    { -readonly [K in keyof T as K & keyof New]: 0 }
  > extends true ? New
    : { [K in keyof New]: New[K] } extends New ? Readonly<Pick<New, Shared>> & Omit<New, Shared>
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
  : [Exclude<keyof T, keyof unknown[] | `${number}`>] extends [never]
    ? { [I in keyof T]: ShallowBoth<T[I], Item> }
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
  : U extends readonly unknown[] ? (U extends T ? Fitted<T, U> : never[] extends T ? U & T : never)
  : U extends T
    ? Fitted<T, IsReadonlyCollection<T> extends true ? AsReadonly<U> : KeepingReadonly<T, U>>
  : [keyof T & keyof U] extends [never] ? never
  : [ConflictingKey<T, U>] extends [never] ? KeepingReadonly<T, U> & T
  : never;

/**
 * The members of `T`, or the parts of them, that are a `U`.
 * @internal
 */
export type Overlap<T, U> = T extends unknown ? (Strictly<T> extends U ? T : PartOf<T, U>) : never;

/**
 * What is both a `T` and a `U`. Like the compiler, it intersects only where no member matches.
 * @internal
 */
export type Both<T, U> = unknown extends T ? U
  : [Overlap<T, U>] extends [never] ? T & U
  : Overlap<T, U>;

/**
 * `X`, which is known to be a `U`, or a readonly `U` where the subject `T` is a readonly
 * collection. For a type parameter, the compiler goes by its constraint, and so still learns that
 * `X` is a `U`.
 * @internal
 */
export type Proving<T, U, X> = Within<T, Within<U | ReadonlyIf<T & Present, U>, X>>;

/**
 * The collections in `U` as readonly ones, if `T` is a readonly collection.
 * @internal
 */
export type ReadonlyIf<T, U> = T extends unknown
  ? IsReadonlyCollection<T> extends true ? AsReadonly<U> : U
  : never;

/**
 * Whether `T` is an array, Set or Map that cannot be changed.
 * @internal
 */
export type IsReadonlyCollection<T> = T extends readonly unknown[] | { has: unknown; size: number }
  ? (T extends { push: unknown } | { clear: unknown } ? false : true)
  : false;

/**
 * The readonly form of an array, Set or Map.
 * @internal
 */
export type AsReadonly<U> = U extends readonly unknown[] ? Readonly<U>
  : U extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<K, V>
  : U extends ReadonlySet<infer V> ? ReadonlySet<V>
  : U;
