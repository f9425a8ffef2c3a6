import type { Primitive } from "../vocabulary.ts";
import type { BuiltIn, Callable, Present, SureKeyOf, Units } from "./basics.ts";
import type { IsAlways, Strictly } from "./comparing.ts";
import type { IsMarked, Mark } from "./marks.ts";
import type { AsWritableAs, KeepingReadonly, ReadonlyIf } from "./readonly.ts";

// What a value's type becomes once the value is also known to be a `U`. It keeps all that was known
// before, including marks and `readonly`.

/** @internal The narrower type `New`, with whatever else `T` has, such as a mark or a brand. */
export type Fitted<T, New> = New extends unknown
  ? [New, keyof T, IsMarked<T>] extends [T, keyof New, false]
    ? (string extends keyof New ? ([Units<keyof T>] extends [never] ? New : New & T) : New)
  : New & T
  : never;

/**
 * What is both a `T` and a `U`. Two objects that only partly overlap are intersected, and their parts
 * are compared only a few levels deep.
 * @internal
 */
export type ShallowOverlap<T, U, Depth extends 0[] = []> = unknown extends T ? U
  : T extends unknown ? Strictly<T> extends U ? T
    : U extends T ? Fitted<T, U>
    : [T, U] extends [Primitive, Primitive] ? T & U
    : CanMeet<T, U, [...Depth, 0]> extends true ? T & U
    : never
  : never;

/** @internal Whether one object can be both, going by the items or by the keys that `U` asks for. */
export type CanMeet<T, U, Depth extends 0[]> = [Extract<T | U, Primitive | Callable>] extends
  [never] ? Depth["length"] extends 4 ? true
  : [T, U] extends [readonly (infer A)[], readonly (infer B)[]]
    ? ([ShallowOverlap<A, B, Depth>] extends [never] ? false : true)
  : [Extract<T | U, readonly unknown[] | BuiltIn>, ConflictingKey<T, U, Depth>] extends
    [never, never] ? ([keyof T & keyof U] extends [never] ? false : true)
  : false
  : false;

/** @internal The array `T`, with its items narrowed to `Item`. A tuple keeps its length. */
export type WithItems<T extends readonly unknown[], Item> = [ShallowBoth<T[number], Item>] extends
  [never] ? never
  : { [I in keyof T]: 0 } extends readonly 0[] ? { [I in keyof T]: ShallowBoth<T[I], Item> }
  : AsWritableAs<T, ShallowBoth<T[number], Item>[]> & T;

/** @internal The same as `ShallowOverlap`, or the intersection where no member matches. */
export type ShallowBoth<T, U> = [ShallowOverlap<T, U>] extends [never] ? T & U
  : ShallowOverlap<T, U>;

/**
 * The keys of `U` under which a `T` can hold no value that `U` allows. A key that both may lack is no
 * conflict.
 * @internal
 */
export type ConflictingKey<T, U, Depth extends 0[] = []> = {
  [K in keyof U]-?: K extends keyof T
    ? [ShallowOverlap<T[K], U[K], Depth>] extends [never]
      ? (K extends SureKeyOf<T> ? K : Present extends Pick<U, K> ? never : K)
    : never
    : Present extends Pick<U, K> ? never
    : K;
}[keyof U];

/** @internal The part of one member `T` that is a `U`, where not all of it is. */
export type PartOf<T, U> = U extends Primitive ? ShallowOverlap<T, U>
  : T extends Primitive ? never
  : T extends readonly unknown[] ? (U extends readonly unknown[] ? PartOfArray<T, U> : never)
  : U extends readonly unknown[] ? ArraysIn<T, U>
  : PartOfObject<T, U>;

/** @internal The part of an array or tuple `T` that is the array or tuple `U`. */
export type PartOfArray<T extends readonly unknown[], U extends readonly unknown[]> =
  U[number][] extends U ? WithItems<T, U[number]>
    : [T["length"] & U["length"]] extends [never] ? never
    : [ShallowBoth<T[number], U[number]>] extends [never] ? never
    : Fitted<T, AsWritableAs<T, U>>;

/** @internal The arrays `U` that a wider type such as `object` or `Iterable<string>` admits. */
export type ArraysIn<T, U> = U extends T ? Fitted<T, U>
  : never[] extends T ? Fitted<T, Overlap<ItemOf<T>[], U>>
  : never;

/**
 * The part of an object `T` that is a `U`. Like the compiler, it takes a missing key as a mismatch.
 * @internal
 */
export type PartOfObject<T, U> = U extends T ? Fitted<
    T,
    T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> ? ReadonlyIf<T, U>
      : KeepingReadonly<T, U>
  >
  : [keyof T & keyof U] extends [never] ? (Present extends U ? T & U : never)
  : [T, string] extends [BuiltIn | Callable, keyof U] ? never
  : [ConflictingKey<T, U>] extends [never] ? KeepingReadonly<T, U> & T
  : never;

/** @internal The members of `T`, or the parts of them, that are a `U`. */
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

/** @internal `T & U`, for types that do not overlap. The mark keeps a tuple in the false branch. */
export type Joined<T, U> = T extends readonly unknown[] ? ReadonlyIf<T, U> & Mark<T>
  : T & ReadonlyIf<T, U>;

/**
 * The items of an array that is also a `T`, such as an `Iterable<string>`. Only an index of `any`
 * admits an array, and it gives its type to the items.
 * @internal
 */
export type ItemOf<T> = T extends Iterable<infer Item> ? Item
  : T extends ArrayLike<infer Item> ? Item
  : string extends keyof T ? T[string & keyof T]
  : unknown;
