import type { Falsy, MarkKey, Primitive, Refined } from "../vocabulary.ts";
import type { Everything, IsAny, LeaveAny, Present, Single, Units, Within } from "./basics.ts";
import type { IsAlways, IsProved, OddNumber, Strictly } from "./comparing.ts";
import type { ExactOr } from "./generics.ts";
import type { IsMarked, Mark, Plain } from "./marks.ts";
import type { Both, Joined, Overlap, PartOf } from "./overlap.ts";
import type { FactsOf } from "./readonly.ts";

// The types of the branches of a guard. Each takes the subject's type `T`, and most take two more:
// `Sure`, the values that always pass, and `Possible`, the values that may. A member of `T` that lies
// between the two is marked, which is what keeps it in the false branch.

/** @internal The true branch of a check. */
export type Passing<T, Sure, Possible = Sure> = Within<
  T,
  unknown extends Possible
    ? (IsAny<T> extends true ? LeaveAny : PassingMembers<Spread<T>, Sure, unknown>)
    : unknown extends T ? ([Present, Sure] extends [Possible, never] ? Mark<Possible> : Possible)
    : IsLiteralsOf<T, Possible> extends true ? Possible
    : [PassingMembers<T, Sure, Possible>] extends [never] ? Joined<T, Possible>
    : PassingMembers<T, Sure, Possible>,
  FactsOf<T, Possible>
>;

/**
 * `Passing`, for a check of one argument that refuses some values of `Possible`. A shape reads its
 * field's guard with `Index` as `unknown`, and needs a mark to learn that the guard refines.
 * @internal
 */
export type PassingOrField<T, Sure, Possible, Index> = unknown extends Index
  ? T & MarkedUnless<Possible, Sure>
  : Passing<T, Sure, Possible>;

/** @internal The members of `Possible`, with a mark on those that are neither `Sure` nor literals. */
export type MarkedUnless<Possible, Sure> = Possible extends Sure | Units<Possible> ? Possible
  : IsMarked<Possible> extends true ? Possible
  : Mark<Possible>;

/**
 * Whether `T` is a marked `string` or `number`, and `U` some of its literals. They need no mark.
 * @internal
 */
export type IsLiteralsOf<T, U> = MarkKey extends keyof T
  ? [T, U, U] extends [string, T, Units<U>] | [number, T, Units<U>]
    ? ([Units<Plain<T>> | Extract<T, U>] extends [never] ? true : false)
  : false
  : false;

/** @internal Each member of `T` as it passes: whole, marked or in part. */
export type PassingMembers<T, Sure, Possible> = T extends Primitive
  ? Strictly<T> extends Sure ? T : Strictly<T> extends Possible ? Mark<T> : PartOf<T, Possible>
  : IsProved<T, Sure> extends true ? T
  : IsAlways<T, Possible> extends true ? Mark<T>
  : PartOf<T, Possible>;

/** @internal `T`, with `unknown` spread into its members. */
export type Spread<T> = unknown extends T ? Everything : T;

/**
 * The true branch of an opposite check: `T` without `Sure`. A shape reads its field's guard with every
 * type parameter as `unknown`, `Index` too, and needs the marks to learn that the guard refines.
 * @internal
 */
export type Except<T, Sure, Possible = Sure, Index = never, All = T> = T extends unknown ? Within<
    T,
    IsAny<T> extends true ? LeaveAny<Index>
      : unknown extends T
        ? (unknown extends Index ? Remaining<Primitive | object, Sure, Possible, unknown>
          : Without<Primitive | object, Sure>)
      : Remaining<T, Sure, Possible, All>
  >
  : never;

/**
 * The members of `T` that are not `Sure`, with a mark on those that overlap `Possible`. Where none of
 * `All` does, any object still may, since it can have more keys than its type says.
 * @internal
 */
export type Remaining<T, Sure, Possible, All> = T extends unknown ? Strictly<T> extends Sure ? never
  : [Overlap<T, Possible>] extends [never]
    ? ([Overlap<All, Possible>, T, Possible] extends [never, object, object] ? Mark<T> : T)
  : Mark<T>
  : never;

/** @internal What an assertion leaves of `T`: its overlap with `U`, without new marks. */
export type Kept<T, U> = Within<
  T,
  unknown extends U ? T : IsLiteralsOf<T, U> extends true ? U : Both<T, U>,
  FactsOf<T, U>
>;

/**
 * What an opposite assertion leaves of `T`. Unlike `Exclude`, it keeps `number` beside an enum.
 * @internal
 */
export type Without<T, U> = T extends U ? (Strictly<T> extends U ? never : T) : T;

/**
 * `T` without `Gone`, which is `null`, `undefined` or both. `Left` is all that then remains of
 * `unknown`. As with `!==`, `void` goes with `undefined`, and `any` stays as it is.
 * @internal
 */
export type Lose<Now, T, Gone, Left, Index = never> = ExactOr<
  Now,
  Within<
    T,
    IsAny<T> extends true ? LeaveAny<Index>
      : unknown extends T ? Left
      : Exclude<T, Gone | (undefined extends Gone ? Exclude<Extract<T, void>, undefined> : never)>
  >,
  T & Left
>;

/** @internal `T` without `null` and `undefined`. */
export type Defined<T, Now = unknown, Index = never> = Lose<
  Now,
  T,
  null | undefined,
  Present,
  Index
>;

/**
 * The `Result` of a function that returns a `T`, without `void`. A type parameter keeps the plain
 * `Result` if `Now` is known. Where it is undecided, the second member lets a `Result` be assigned.
 * @internal
 */
export type WithoutVoid<Now, T, Result> = ExactOr<
  Now,
  Exclude<Result, void> | (Result & (unknown extends Now ? [never] : [unknown])[0]),
  Result,
  VoidIn<T>
>;

/** @internal `unknown` if a member of `T` admits `void`, whatever the other members are. */
export type VoidIn<T> = T extends unknown ? (void extends T ? unknown : never) : never;

/**
 * The `Further` arguments if `T` has `void` as a member. Otherwise, arguments that nobody can give.
 * @internal
 */
export type IfVoid<T, Further extends unknown[] = []> = void extends T
  ? (unknown extends T ? [never] : Further)
  : [never];

/** @internal The true branch of a test for truthiness. */
export type Truthy<T, Index = never> = T extends Falsy | void ? never
  : Within<
    T,
    [Extract<Falsy, T> | Extract<T, Primitive>] extends [never] ? T
      : Except<T, Falsy, Falsy, Index>,
    Present
  >;

/** @internal The values of `T` that can be falsy. NaN keeps `number` among them. */
export type MaybeFalsy<T> = OddNumber extends T ? Falsy | number
  : [Exclude<Extract<T, number>, Units<T>>] extends [never] ? Falsy
  : Falsy | number;

/**
 * `MaybeFalsy` for a check. On `unknown`, it refines `number` as `isInteger` does, which tells a
 * shape that a field of that type may fail.
 * @internal
 */
export type FalsyOf<T> = unknown extends T ? MarkedUnless<MaybeFalsy<T>, Falsy> : MaybeFalsy<T>;

/**
 * The true branch of `=== other`. In a generic function, a literal or a unique symbol is a plain
 * predicate, so that the false branch of `T | "none"` is `T`.
 * @internal
 */
export type AsEqual<Now, T, U> = Within<
  T,
  ExactOr<Now, Passing<T, Single<U>, U>, [Single<U>] extends [never] ? Passing<T, never, U> : U>,
  FactsOf<T, U>
>;

/**
 * What deep equality with a `U` proves. `[]` says nothing of the items that an array may yet get.
 * @internal
 */
export type EqualTo<U> = U extends readonly never[] ? readonly unknown[]
  : U extends (infer Item)[] ? (Item[] extends U ? EqualTo<Item>[] : U)
  : U extends Record<string, unknown> ? { [K in keyof U]: EqualTo<U[K]> }
  : U;

/**
 * The true branch of a check that refuses some values of the type `U`. A literal surely passes
 * unless its text is `Doubtful`.
 * @internal
 */
export type PassingSome<T, U, Doubtful = string> = Passing<
  T,
  string extends Doubtful ? never : SureLiterals<Units<T> & U, Doubtful>,
  Refined<U>
>;

/** @internal */
export type SureLiterals<T, Doubtful> = T extends string | number
  ? (`${T}` extends Doubtful ? never : T)
  : never;

/**
 * No further arguments if every member of `T` is a literal that may or may not pass. A check could
 * then only mark them all, and a marked literal cannot index a record.
 * @internal
 */
export type IfNothingToLearn<T, Sure, Possible> = [T] extends [Possible]
  ? ([T, T & Sure] extends [Units<T>, never] ? [] : [never])
  : [never];
