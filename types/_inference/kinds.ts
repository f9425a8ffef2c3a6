import type { JsonObject, JsonValue } from "../utility.ts";
import type { Primitive, Refined } from "../vocabulary.ts";
import type { BuiltIn, Callable, Identical, IsAny, Within } from "./basics.ts";
import type { Strictly } from "./comparing.ts";
import type { ByKind, ExactOr } from "./generics.ts";
import type { KnownKey, Mark, MarkIf } from "./marks.ts";
import type { Passing } from "./narrowing.ts";
import type { Fitted, ItemOf } from "./overlap.ts";
import type { FactsOf } from "./readonly.ts";

// Narrowing to a kind of object, where the subject's own type arguments should survive.

/**
 * The members of `T` that are a `Kind`. Where `T` says nothing of that, it is `Wide`, or for a
 * member such as `Iterable<string>`, as much of `Wide` as fits. `Narrow` is `Wide` with nothing in
 * it.
 * @internal
 */
export type OfKind<T, Kind, Wide, Narrow = Wide> = Within<
  T,
  unknown extends T ? Wide
    : [KindMembers<T, Kind, Wide, Narrow>] extends [never] ? T & Wide
    : KindMembers<T, Kind, Wide, Narrow>,
  FactsOf<T, Wide>
>;

/** @internal Each member of `T` that is, or can be, a `Kind`. */
export type KindMembers<T, Kind, Wide, Narrow> = T extends Kind ? T
  : Wide extends T ? Fitted<T, Wide>
  : Narrow extends T ? (Wide extends unknown[] ? Fitted<T, ItemOf<T>[]> : T & Wide)
  : never;

/** @internal The members of `T` that can be arrays. */
export type Arrays<T> = OfKind<T, readonly unknown[], unknown[], never[]>;

/**
 * What a test for an array narrows `T` to. As with `Array.isArray`, the items of `any` are `any`.
 * @internal
 */
export type AsArray<Now, T> = ByKind<
  Now,
  T,
  IsAny<T> extends true ? T[] : Arrays<T>,
  readonly unknown[],
  unknown[]
>;

/** @internal The members of `T` that can be Maps. */
export type Maps<T> = OfKind<
  T,
  ReadonlyMap<unknown, unknown>,
  Map<unknown, unknown>,
  Map<never, never>
>;

/**
 * The members of `T` that can be Sets. With the older libs, a Map has all that a `ReadonlySet` has.
 * @internal
 */
export type Sets<T> = Within<
  T,
  OfKind<
    IsAny<T> extends true ? unknown : Exclude<T, ReadonlyMap<unknown, unknown>>,
    ReadonlySet<unknown>,
    Set<unknown>,
    Set<never>
  >,
  FactsOf<T, Set<unknown>>
>;

/** @internal The members of `T` that can be functions. */
export type Functions<T> = OfKind<T, Callable, (...args: unknown[]) => unknown>;

/** @internal What a test for a function narrows `T` to. */
export type AsFunction<Now, T> = ByKind<
  Now,
  T,
  IsAny<T> extends true ? Callable : Functions<T>,
  Callable,
  // deno-lint-ignore no-explicit-any
  (...args: any[]) => any
>;

/** @internal An object of which nothing else is known. */
export type UnknownObject = [Record<PropertyKey, unknown>][0];

/** @internal The members of `T` that can be objects, and neither arrays nor functions. */
export type Objects<T, Marked extends boolean = false> = T extends unknown
  ? Within<T, unknown extends T ? UnknownObject : ObjectMembers<T, Marked>, UnknownObject>
  : never;

/** @internal The same, for a check that may refuse any of them. */
export type MarkedObjects<T> = T extends unknown ? Within<T, Mark<Objects<T>>, UnknownObject>
  : never;

/**
 * Each member of `T` as an object, with a mark if it admits an array, string or function too.
 * @internal
 */
export type ObjectMembers<T, Marked extends boolean> = T extends
  Primitive | void | readonly unknown[] | Callable ? never
  : [KnownKey<T>] extends [never] ? Fitted<T, UnknownObject>
  : [SurelyObjects<T>] extends [never] ? MarkIf<T, Marked>
  : T;

/**
 * The members of `T` that are surely objects. `object` and `Iterable<string>` are not.
 * @internal
 */
export type SurelyObjects<T> = unknown extends T ? never
  : T extends Primitive | void | readonly unknown[] | Callable ? never
  : string extends keyof T ? T
  : [Extract<never[] | string, T>] extends [never] ? T
  : never;

/** @internal The members of `T` that a plain object can be. */
export type PlainObjects<T, Marked extends boolean = false> = T extends unknown
  ? Within<T, MarkIf<Exclude<Objects<T>, BuiltIn>, Marked>, UnknownObject>
  : never;

/**
 * The JSON that a `T` can be. An interface has no index signature, so it needs one added.
 * @internal
 */
export type JsonOf<T> =
  | JsonValue
  | (T extends Primitive | readonly unknown[] | Callable | BuiltIn | JsonValue ? never
    : string extends keyof T ? never
    : [KnownKey<T>] extends [never] ? never
    : T & Readonly<JsonObject>);

/**
 * What `instanceof C` proves. Like the compiler, it asks `prototype` before the constructor.
 * @internal
 */
export type InstanceOf<C> = C extends { readonly prototype: infer P }
  ? (unknown extends P ? (C extends abstract new (...args: never) => infer I ? I : object) : P)
  : object;

/**
 * What a test for an instance of `I` narrows `T` to. `TypeError` and its like look just like `Error`.
 * @internal
 */
export type AsInstance<Now, T, I> = ExactOr<
  Now,
  Passing<T, SureInstances<T, I>, I>,
  Within<T, Now & ([Error, IsSameType<I, Error>] extends [I, false] ? Refined<I> : I), I>,
  Strictly<T>
>;

/**
 * Whether both are the very same type, and not only alike. A union of two types that are alike
 * still has two members.
 * @internal
 */
export type IsSameType<A, B> = Identical<A | B, A>;

/**
 * The members of `T` that are surely instances of `I`. The compiler goes by structure, so it cannot
 * tell a class from its parent, or from another error, unless the class adds a member. Beside such a
 * look-alike, no member is sure.
 * @internal
 */
export type SureInstances<T, I> = unknown extends T ? I
  : [LookAlikes<T, I>] extends [never] ? Extract<T, I>
  : never;

/** @internal */
export type LookAlikes<T, I> = T extends I
  ? true extends IsSameType<T, I> | IsSameType<I, Error> ? never
  : true extends Identical<T, I> | Identical<I, Error> ? T
  : never
  : never;
