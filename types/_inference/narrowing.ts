import type { Falsy, Primitive, Refined } from "../vocabulary.ts";
import type { Everything, IsAny, LeaveAny, Present, Units, Within } from "./basics.ts";
import type { IsAlways, Strictly } from "./comparing.ts";
import type { Mark } from "./marks.ts";
import type { Both, Joined, Overlap, PartOf } from "./overlap.ts";
import type { FactsOf } from "./readonly.ts";

// The types of the branches of a guard. Each takes the subject's type `T`, and most take two more:
// `Sure`, the values that always pass, and `Possible`, the values that may. A member of `T` that lies
// between the two is marked, which is what keeps it in the false branch.

/**
 * The true branch of a check.
 * @internal
 */
export type Passing<T, Sure, Possible = Sure> = Within<
  T,
  unknown extends Possible
    ? (IsAny<T> extends true ? LeaveAny : PassingMembers<Spread<T>, Sure, unknown>)
    : unknown extends T ? ([Present, Sure] extends [Possible, never] ? Mark<Possible> : Possible)
    : [PassingMembers<T, Sure, Possible>] extends [never] ? Joined<T, Possible>
    : PassingMembers<T, Sure, Possible>,
  FactsOf<T, Possible>
>;

/**
 * Each member of `T` as it passes: whole, marked or in part.
 * @internal
 */
export type PassingMembers<T, Sure, Possible> = T extends Primitive
  ? Strictly<T> extends Sure ? T : Strictly<T> extends Possible ? Mark<T> : PartOf<T, Possible>
  : IsAlways<T, Sure> extends true ? T
  : IsAlways<T, Possible> extends true ? Mark<T>
  : PartOf<T, Possible>;

/**
 * `T`, with `unknown` spread into its members.
 * @internal
 */
export type Spread<T> = unknown extends T ? Everything : T;

/**
 * The true branch of an opposite check: `T` without `Sure`.
 * @internal
 */
export type Except<T, Sure, Possible = Sure, All = T> = T extends unknown
  ? Within<T, IsAny<T> extends true ? LeaveAny : Remaining<Spread<T>, Sure, Possible, Spread<All>>>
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

/**
 * What an assertion leaves of `T`: its overlap with `U`, without new marks.
 * @internal
 */
export type Kept<T, U> = Within<
  T,
  unknown extends U ? T : Both<T, U>,
  FactsOf<T, U>
>;

/**
 * What an opposite assertion leaves of `T`. Unlike `Exclude`, it keeps `number` beside an enum.
 * @internal
 */
export type Without<T, U> = T extends U ? (Strictly<T> extends U ? never : T) : T;

/**
 * `NonNullable<T>`, which for `any` would be `any` and so leave `never` in the false branch.
 * @internal
 */
export type Defined<T> = NonNullable<Within<T, IsAny<T> extends true ? LeaveAny : T>>;

/**
 * The true branch of a test for truthiness.
 * @internal
 */
export type Truthy<T> = T extends Falsy ? never : Within<T, Except<T, Falsy>, Present>;

/**
 * The values of `T` that can be falsy. NaN keeps `number` among them.
 * @internal
 */
export type MaybeFalsy<T> = number extends T ? Falsy | number
  : [Exclude<Extract<T, number>, Units<T>>] extends [never] ? Falsy
  : Falsy | number;

/**
 * What deep equality with a `U` proves. `[]` says nothing of the items that an array may yet get.
 * @internal
 */
export type EqualTo<U> = U extends readonly never[] ? readonly unknown[] : U;

/**
 * The true branch of a check that refuses some values of the type `U`.
 * @internal
 */
export type PassingSome<T, U> = Passing<T, never, Refined<U>>;
