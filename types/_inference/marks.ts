import type { MarkKey, Primitive, Refined, RefinedMark } from "../vocabulary.ts";
import type { Everything, Within } from "./basics.ts";

// The compiler takes a member out of the false branch when the true branch has that very member. A
// mark makes the true branch differ, with an optional key that never exists at run time.

/** @internal Whether `T` has the mark. An index signature does not count. */
export type IsMarked<T> = MarkKey extends keyof T
  ? (Required<T> extends Required<RefinedMark> ? true : false)
  : false;

/**
 * `T` with a mark that it did not have before. On `{}`, the mark would be all that is left, so
 * that is split into its members first.
 * @internal
 */
export type Mark<T> = T extends null | undefined ? T
  : T extends readonly unknown[] ? (T[number][] extends T ? NextMark<T> : MarkedTuple<T>)
  : T extends Primitive ? NextMark<T>
  : [keyof T, string] extends [never, T] ? Refined<Exclude<Everything, null | undefined>>
  : NextMark<T>;

/** @internal `Refined<T>`, or a further mark where `T` has that one already. */
export type NextMark<T> = IsMarked<T> extends true
  ? T & { readonly [Symbol.isConcatSpreadable]?: T }
  : Refined<T>;

/**
 * The compiler overlooks an optional key on a tuple. It does notice a readonly member that is
 * declared again as writable, and every array has this one.
 * @internal
 */
export type MarkedTuple<T> = NextMark<T> & { [Symbol.unscopables]: unknown };

/**
 * `T`, with a mark for a check and without one for an assertion, which has no false branch.
 * @internal
 */
export type MarkIf<T, Marked extends boolean> = Marked extends true ? Mark<T> : T;

/** @internal `T` without its mark. */
export type Plain<T> = T extends unknown
  ? Within<T, IsMarked<T> extends true ? (T extends infer U & RefinedMark ? U : T) : T>
  : never;

/** @internal The members of `T` that have no mark. */
export type Unmarked<T> = T extends unknown ? (IsMarked<T> extends true ? never : T) : never;

/** @internal The keys that `T` declares, other than marks. */
export type KnownKey<T> = Exclude<keyof T, MarkKey>;
