import type { JsonObject, JsonValue } from "../utility.ts";
import type { Primitive, Refined } from "../vocabulary.ts";
import type { BuiltIn, Callable, HasPrivateMembers, Identical, IsAny, Within } from "./basics.ts";
import type { Strictly } from "./comparing.ts";
import type { ByKind, ExactOr } from "./generics.ts";
import type { KnownKey, Mark, MarkIf } from "./marks.ts";
import type { Passing, Without } from "./narrowing.ts";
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
  : Narrow extends T ? (Wide extends unknown[] ? Fitted<T, ItemOf<T>[]>
      : Wide extends T ? Fitted<T, Wide>
      : T & Wide)
  : never;

/** @internal The members of `T` that can be arrays. */
export type Arrays<T> = OfKind<T, readonly unknown[], unknown[], never[]>;

/**
 * What a test for an array narrows `T` to. As with `Array.isArray`, the items of `any` are `any`.
 * @internal
 */
export type AsArray<Now, T, Index = never> = ByKind<
  Now,
  T,
  IsAny<T> extends true ? T[] : Arrays<T>,
  readonly unknown[],
  unknown[],
  Index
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

/**
 * The members of `T` that can be functions. A function fits `{ name: string }` too. As with `typeof`,
 * such a member is left out where another is surely a function.
 * @internal
 */
export type Functions<T, Sure = Extract<T, Callable>> = Within<
  T,
  OfKind<
    [Sure] extends [never] ? T : T extends Callable ? T : [KnownKey<T>] extends [never] ? T : never,
    Callable,
    (...args: unknown[]) => unknown
  >,
  (...args: unknown[]) => unknown
>;

/**
 * What a test for a function narrows `T` to. A shape reads its field's guard with `Index` as
 * `unknown`, and such a field takes a function with any parameters.
 * @internal
 */
export type AsFunction<Now, T, Index = never> = ByKind<
  Now,
  T,
  IsAny<T> extends true ? ([Index] extends [never] ? Callable : (...args: T[]) => T)
    // deno-lint-ignore no-explicit-any
    : unknown extends T & Index ? (...args: any[]) => unknown
    : Functions<T>,
  Callable,
  // deno-lint-ignore no-explicit-any
  (...args: any[]) => any,
  Index
>;

/**
 * What `asserted` returns for an array or a function. `Narrowed` stays undecided on `T | T[]`, so the
 * member that is surely a `Kind` is added to it. A signature adds `& Narrowed` once more, so that an
 * editor shows the result and not this name.
 * @internal
 */
export type WithSureMember<Now, T, Narrowed, Kind, Member> =
  & ExactOr<Now, unknown, ExactOr<Now, Member, unknown, T extends Kind ? unknown : never>, Narrowed>
  & Narrowed;

/**
 * The array in `T | T[]`, found by its form. Inside a function type the union stays whole, so `infer`
 * sees all of its members, and `| Callable` makes the test hold whatever the others are.
 * @internal
 */
export type ArrayMember<Now, T> = Now & (() => T) extends (() => readonly (infer Item)[]) | Callable
  ? ExactOr<Now, Item[], readonly Item[], T extends unknown[] ? unknown : never>
  : never;

/** @internal The function in `T | (() => T)`, found in the same way. */
export type FunctionMember<Now, T> = Now & (() => T) extends
  (() => (...args: infer A) => infer R) | Callable ? (...args: A) => R
  : never;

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
 * The members of `T` that are surely objects. `object`, `Iterable<string>` and
 * `Record<string, any>` are not, since an array fits each.
 * @internal
 */
export type SurelyObjects<T> = unknown extends T ? never
  : T extends Primitive | void | readonly unknown[] | Callable ? never
  : [Extract<never[] | string, T>] extends [never] ? T
  : never;

/** @internal The members of `T` that a plain object can be. */
export type PlainObjects<T, Marked extends boolean = false> = T extends unknown
  ? Within<T, MarkIf<PlainMembers<Objects<T>>, Marked>, UnknownObject>
  : never;

/** @internal `T` without the members that only an instance of a class can be. */
export type PlainMembers<T> = T extends BuiltIn ? never
  : HasPrivateMembers<T> extends true ? never
  : T;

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
 * What a test for an instance of the class `C` narrows `T` to. `TypeError` and its like look just
 * like `Error`.
 * @internal
 */
export type AsInstance<Now, T, C, I = InstanceOf<C>> = ExactOr<
  Now,
  Passing<T, SureInstances<T, C>, I>,
  Within<T, Now & ([Error, IsSameType<I, Error>] extends [I, false] ? Refined<I> : I), I>,
  Strictly<T>
>;

/**
 * What `notInstanceOf` asserts of `T`. In a generic function, `T | Error` loses its `Error`.
 * @internal
 */
export type WithoutInstance<Now, T, C, I = InstanceOf<C>> = ExactOr<
  Now,
  Without<T, SureInstances<T, C>>,
  Exclude<T, [Error, IsSameType<I, Error>] extends [I, false] ? never : SureInstances<I, C>>
>;

/**
 * Whether both are the very same type, and not only alike. A union of two types that are alike
 * still has two members.
 * @internal
 */
export type IsSameType<A, B> = Identical<A | B, A>;

/**
 * The members of `T` that are surely instances of the class `C`. The compiler goes by structure, so it
 * cannot tell a class from its parent, or from another error, unless the class adds a member. Beside
 * such a look-alike, no member is sure. Nor is any if `C` is only known to be some class.
 * @internal
 */
export type SureInstances<T, C, I = InstanceOf<C>> = true extends
  Identical<I, object> | (unknown extends I ? true : never) ? never
  : unknown extends T ? I
  : [LookAlikes<T, C, I>] extends [never] ? Extract<T, I>
  : never;

/**
 * The members of `T` that look just like `I`, and yet are another class. That cannot be told for a
 * generic class: in `type Chunk = string | Uint8Array`, the compiler makes a second `Uint8Array`.
 * @internal
 */
export type LookAlikes<T, C, I> = T extends I
  ? true extends IsSameType<T, I> | IsSameType<I, Error> ? never
  : Identical<I, Error> extends true ? T
  : IsGenericClass<C, I> extends true ? never
  : Identical<T, I> extends true ? T
  : never
  : never;

/** @internal Whether `C` is generic, which shows in `new` giving another type than `prototype` has. */
export type IsGenericClass<C, I> = C extends abstract new (...args: never) => infer Made
  ? (IsSameType<Made, I> extends true ? false : true)
  : false;
