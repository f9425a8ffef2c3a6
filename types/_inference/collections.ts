import type { AtLeastTuple, MarkKey, NonEmptyArray, Primitive, Tuple } from "../vocabulary.ts";
import type { IsAny, LeaveAny, Present, Single, Units, Within } from "./basics.ts";
import type { Strictly } from "./comparing.ts";
import type { Arrays, Objects } from "./kinds.ts";
import type { MarkIf } from "./marks.ts";
import type { PassingMembers } from "./narrowing.ts";
import type { Fitted, Joined, ShallowBoth } from "./overlap.ts";
import type { AsWritableAs, FactsOf, KeepingReadonly } from "./readonly.ts";

// Narrowing by a collection's length and by its items. `Marked` is true for a check, whose false
// branch must keep a member that is not wholly on one side.

/** @internal The members of `T` that can have exactly `N` items, or at least `N`. */
export type OfLength<T, N extends number, Exactly extends boolean, Marked extends boolean> =
  T extends unknown ? Within<
      T,
      unknown extends T ? (Marked extends true ? LeaveAny : T)
        : T extends readonly unknown[] ? [Single<N>] extends [never] ? MarkIf<T, Marked>
          : AsList<
            T,
            Exactly extends true ? Tuple<T[number], N> : AtLeastTuple<T[number], N>,
            Marked
          >
        : T extends string | object ? MarkIf<T, Marked>
        : never,
      Present
    >
    : never;

/** @internal The array `T`, once it is known to have the length of `List`. */
export type AsList<T extends readonly unknown[], List, Marked extends boolean> = T[number][] extends
  List ? MarkIf<T, Marked>
  : T extends Readonly<List> ? T
  : number extends T["length"] ? Fitted<T, AsWritableAs<T, List>>
  : [Single<T["length"]>] extends [never] ? Fitted<T, AsWritableAs<T, List>>
  : never;

/** @internal The members of `T` that can be arrays with something in them. */
export type FilledArrays<T, Marked extends boolean> = Within<
  T,
  Filled<Arrays<T>, Marked>,
  FactsOf<T, NonEmptyArray<unknown>>
>;

/** @internal The members of `T` that can have something in them. */
export type Filled<T, Marked extends boolean> = T extends unknown ? Within<
    T,
    T extends readonly unknown[]
      ? (IsAny<T> extends true ? never : AsList<T, [T[number], ...T[number][]], Marked>)
      : unknown extends T ? MarkIf<string | object, Marked>
      : T extends string ? (T extends "" ? never : T extends Units<T> ? T : MarkIf<T, Marked>)
      : T extends Primitive ? never
      : keyof T extends MarkKey ? MarkIf<ShallowBoth<T, string | object>, Marked>
      : MarkIf<T, Marked>,
    Present
  >
  : never;

/** @internal The members of `T` that can have nothing in them. */
export type Emptied<T, Marked extends boolean> = T extends unknown ? Within<
    T,
    unknown extends T ? "" | MarkIf<object, Marked>
      : T extends string ? T & ""
      : T extends readonly [] ? T
      : T extends readonly [unknown, ...unknown[]] ? never
      : T extends Primitive ? never
      : MarkIf<T, Marked>,
    Present
  >
  : never;

/** @internal The true branch of `isArrayOf`. Every item of `Sure` passes, and any `Item` may. */
export type PassingArrays<T, Sure, Item> = Within<
  T,
  unknown extends T ? Item[]
    : [PassingMembers<T, Sure[], Item[]>] extends [never] ? Joined<T, Item[]>
    : PassingMembers<T, Sure[], Item[]>,
  FactsOf<T, Item[]>
>;

/** @internal What `assert.isArrayOf` leaves of `T`. */
export type ArraysOf<T, Item> = PassingArrays<T, Item, Item>;

/**
 * The members of `T` that can be records of `Value`. Only users' declaration files give `_Sure`.
 * @internal
 */
export type RecordsOf<T, Value, Marked extends boolean, _Sure = Value> = Within<
  T,
  unknown extends T ? Record<string, Value> : RecordMembers<Objects<T>, Value, Marked>,
  Record<string, Value>
>;

/** @internal Each object in `T` as a record of `Value`. */
export type RecordMembers<T, Value, Marked extends boolean> = T extends unknown
  ? Strictly<T> extends Record<string, Value> ? MarkIf<T, Marked>
  : string extends keyof T ? Fitted<T, KeepingReadonly<T, Record<string, Value>>>
  : T & Record<string, Value>
  : never;
