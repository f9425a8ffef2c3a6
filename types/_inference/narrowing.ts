// The types behind the checks' signatures. Most take the subject's type `T` and two others: `Sure`,
// the values that always pass, and `Possible`, the values that may. A member of `T` that lies
// between the two is marked, which is what keeps it in the false branch.
//
// Two idioms recur. `Within<U, X>` changes nothing where `X` is known, but in a generic function it
// tells the compiler that `X` is a `U`. And `[X][0]` is `X` without a name: a user's declaration
// file can spell that out, but could not import a name that no entry exports.

import type { Falsy, Primitive, Refined, RefinedMark } from "../vocabulary.ts";

/**
 * Anything but `null` and `undefined`.
 * @internal
 */
export type Present = NonNullable<unknown>;

/**
 * Any function or class.
 * @internal
 */
// deno-lint-ignore ban-types
export type Callable = Function;

/**
 * The one predicate type by which the compiler leaves `any` alone, in both branches.
 * @internal
 */
// deno-lint-ignore ban-types
type LeaveAny = Object;

/** @internal */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * `X`, in a form the compiler accepts as a predicate on a parameter of type `T`.
 * @internal
 */
export type Within<T, X> = X extends T ? X : never;

/** @internal */
type IsMarked<T> = RefinedMark extends Pick<T, "~refined" & keyof T>
  ? ([Required<T>["~refined" & keyof T]] extends [never]
    ? ("~refined" extends keyof T ? true : false)
    : false)
  : false;

/**
 * `Refined<T>`, or a further mark where `T` has that one already.
 * @internal
 */
export type Mark<T> = T extends null | undefined ? T
  : IsMarked<T> extends true ? T & { readonly "~again"?: T }
  : Refined<T>;

/**
 * `T` without its mark.
 * @internal
 */
export type Plain<T> = Within<
  T,
  T extends unknown ? (IsMarked<T> extends true ? (T extends infer U & RefinedMark ? U : T) : T)
    : never
>;

/** @internal */
export type SurelyPassing<T> = T extends unknown ? (IsMarked<T> extends true ? never : T) : never;

/**
 * The members of `T` that stand for one value each: literals, enum members, `null`, `undefined`.
 * @internal
 */
export type Units<T> = T extends boolean | null | undefined ? T
  : T extends object ? never
  : T extends PropertyKey ? (Present extends Record<T, 0> ? never : T)
  : T extends bigint ? (bigint extends T ? never : T)
  : never;

/**
 * `T` if it stands for one value, otherwise `never`.
 * @internal
 */
export type Single<T, All = T> = T extends unknown ? ([All] extends [T] ? Units<T> : never) : never;

/**
 * The values that a list of this type is certain to hold. Only a tuple is certain of any.
 * @internal
 */
export type Listed<L, All = L> = L extends readonly unknown[]
  ? [All] extends [L] ? number extends L["length"] ? never
    : { [I in keyof L]-?: Present extends Pick<L, I> ? never : Single<L[I]> }[number]
  : never
  : never;

/** @internal */
type Inner<T, U> = U extends T ? U
  : T extends Primitive ? (U extends Primitive ? T & U : never)
  : never;

/**
 * What is both a `T` and a `U`. Like the compiler, it intersects only where no member matches.
 * @internal
 */
export type Both<T, U> = IsAny<T> extends true ? U
  : [Matches<T, U>] extends [never] ? T & U
  : Matches<T, U>;

/** @internal */
type Matches<T, U> = T extends U ? T : Inner<T, U>;

/**
 * The true branch of a check.
 * @internal
 */
export type Passing<T, Sure, Possible = Sure> = Within<
  T,
  Within<
    Possible,
    IsAny<T> extends true ? (unknown extends Possible ? LeaveAny : Possible)
      : unknown extends Possible
        ? (unknown extends T ? Everything : T) extends infer U ? U extends Sure ? U : Mark<U>
        : never
      : [Matches<T, Possible>] extends [never] ? T & Possible
      : T extends Sure ? T
      : T extends Possible ? Mark<T>
      : Inner<T, Possible>
  >
>;

/**
 * `unknown`, in members that can be told apart.
 * @internal
 */
type Everything = Primitive | object;

/**
 * The true branch of an opposite check: `T` without `Sure`.
 * @internal
 */
export type Except<T, Sure, Possible = Sure> = Within<
  T,
  IsAny<T> extends true ? LeaveAny : Remaining<unknown extends T ? Everything : T, Sure, Possible>
>;

/** @internal */
type Remaining<T, Sure, Possible> = T extends Sure ? never
  : [Matches<T, Possible>] extends [never] ? T
  : Mark<T>;

/**
 * The members of `T` that are a `Kind`, keeping their own arguments; `Wide` where `T` says nothing.
 * @internal
 */
export type OfKind<T, Kind, Wide> = Within<
  T,
  IsAny<T> extends true ? Wide
    : [KindMembers<T, Kind, Wide>] extends [never] ? T & Wide
    : KindMembers<T, Kind, Wide>
>;

/** @internal */
type KindMembers<T, Kind, Wide> = T extends Kind ? T : Wide extends T ? Wide : never;

/**
 * An object of which nothing else is known.
 * @internal
 */
export type UnknownObject = [Record<PropertyKey, unknown>][0];

/**
 * The members of `T` that are objects, and neither arrays nor functions.
 * @internal
 */
export type Objects<T> = Within<T, IsAny<T> extends true ? UnknownObject : ObjectMembers<T>>;

/** @internal */
type ObjectMembers<T> = T extends Primitive | readonly unknown[] | Callable ? never
  : [keyof T] extends [never] ? UnknownObject
  : T;

/**
 * The members of `T` that are surely objects. `object` and `{}` are not: they admit arrays.
 * @internal
 */
export type SurelyObjects<T> = T extends Primitive | readonly unknown[] | Callable ? never
  : [keyof T] extends [never] ? never
  : T;

/** @internal */
type NeverPlain =
  | Date
  | RegExp
  | Promise<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

/**
 * The members of `T` that a plain object can be.
 * @internal
 */
export type PlainObjects<T> = Exclude<Objects<T>, NeverPlain>;

/**
 * `NonNullable<T>`, which for `any` would be `any` and so leave `never` in the false branch.
 * @internal
 */
export type Defined<T> = NonNullable<Within<T, IsAny<T> extends true ? LeaveAny : T>>;

/**
 * The true branch of a test for truthiness.
 * @internal
 */
export type Truthy<T> = Within<
  T,
  IsAny<T> extends true ? LeaveAny
    : unknown extends T ? Refined<Present>
    : Remaining<T, Falsy, Falsy>
>;

/**
 * The values of `T` that can be falsy. NaN keeps `number` among them.
 * @internal
 */
export type MaybeFalsy<T> = unknown extends T ? Falsy | number
  : number extends T ? Falsy | number
  : Falsy;

/**
 * What `instanceof C` proves, also where the constructor is private.
 * @internal
 */
export type InstanceOf<C> = C extends abstract new (...args: never) => infer I ? I
  : C extends { readonly prototype: infer I } ? (IsAny<I> extends true ? object : I)
  : object;

/**
 * What an assertion leaves of `T`: its plain overlap with `U`.
 * @internal
 */
export type Kept<T, U> = Within<T, Within<U, unknown extends U ? T : Both<T, U>>>;

/**
 * Any value. As a constraint, it keeps a literal argument's type literal.
 * @internal
 */
export type Narrowable = Primitive | Present;

/**
 * What deep equality with a `U` proves. `[]` says nothing of the items that an array may yet get.
 * @internal
 */
export type EqualTo<U> = U extends readonly never[] ? readonly unknown[] : U;
