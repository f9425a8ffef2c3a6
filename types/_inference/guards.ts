import type { Issue } from "../../internal/faults.ts";
import type { Primitive, Refined, RefinedMark } from "../vocabulary.ts";
import type { Callable, Identical, IsAny, Units, Within } from "./basics.ts";
import type { Plain, Unmarked } from "./marks.ts";
import type { Passing, PassingSome } from "./narrowing.ts";
import type { FactsOf } from "./readonly.ts";

// Reading a guard's type: what it passes, and whether it passes all values of that type.

/**
 * A check that refuses some values of the type `T`, and so leaves `T` in its false branch.
 * @internal
 */
export interface Refining<T, Doubtful = string> {
  /** A value that is a `T` already keeps its type in both branches. */
  (value: T): boolean;
  /** A value that may be a `T` keeps what was known of it. */
  <V>(value: V, ...ifTyped: IfTyped<V>): value is PassingSome<V, T, Doubtful>;
  /** Any other value is narrowed to `T` in the true branch. */
  (value: unknown): value is Refined<T>;
}

/**
 * The type in a guard's last signature, marks and all. After inferring it, the compiler tries a
 * generic guard on `any`, which may give another type. `| Callable` makes that match all the same.
 * @internal
 */
// deno-lint-ignore no-explicit-any
export type Predicated<G> = G extends ((value: any) => value is infer T) | Callable ? T : unknown;

/**
 * The plain type that a function passes. For a `Guard<T>`, the mark is taken off by inference,
 * which also works where `T` is a type parameter.
 * @internal
 */
export type PlainPredicated<G> = Identical<G, (value: unknown) => value is Predicated<G>> extends
  true ? (G extends ((value: unknown) => value is infer T & RefinedMark) | Callable ? T : never)
  : Plain<Predicated<G>>;

/**
 * Why a shape refuses some values of its own type: it has limits or a `refine`, or it is made of
 * guards that do so, such as `check.isEmail`.
 * @internal
 */
export type Refinement = "refined" | "checked";

/** @internal The refinements in any of the guards. */
export type RefinesOf<G> = G extends { readonly "~standard": unknown }
  ? G extends { "~refines"?(why: infer Why extends Refinement): void; (value: never): unknown }
    ? ("~refines" extends keyof G ? Why : "checked")
  : "checked"
  : "~refines" extends keyof G ? "refined"
  : [PlainPredicated<G>] extends [AcceptedByFunction<G>] ? never
  : "checked";

/**
 * The values that `G` never refuses, when it is given a `V`. Another library's schema, or a
 * function that returns a plain boolean, may refuse any value.
 * @internal
 */
export type Accepted<G, V = never> = G extends { readonly "~standard": unknown }
  ? AcceptedByShape<Plain<Predicated<G>>, RefinesOf<G>, V>
  : AcceptedByFunction<G>;

/** @internal The values that a function which is no shape never refuses. */
export type AcceptedByFunction<G> = unknown extends Predicated<G> ? never : Unmarked<Predicated<G>>;

/**
 * The values that a shape of `T` never refuses. One that is only made of refining checks is still
 * trusted to split a tagged union, since that is what such shapes are called for.
 * @internal
 */
export type AcceptedByShape<T, Refines, V> = [Refines] extends [never] ? T
  : "refined" extends Refines ? never
  : [V] extends [T | Primitive] ? never
  : Tagged<T>;

/** @internal The objects in `T` that have a key with literal values. */
export type Tagged<T> = T extends Primitive | readonly unknown[] ? never
  : [{ [K in keyof T]-?: Exclude<Units<T[K]>, boolean | null | undefined> }[keyof T]] extends
    [never] ? never
  : T;

/**
 * No further arguments where `V` says something. For `unknown`, `any` or a type parameter, arguments
 * that nobody can give, so that the next signature is used.
 * @internal
 */
export type IfTyped<V> = unknown extends V ? [never] : [];

/**
 * The true branch of a shape that is called on a typed value. `any` only comes here when the
 * compiler compares two shapes, and then must not stand in the way.
 * @internal
 */
export type PassingShape<V, T, Refines> = IsAny<V> extends true ? V
  : Passing<V, AcceptedByShape<T, Refines, V>, T>;

/** @internal What a shape and an optional shape have in common. */
export interface ShapeBase<T, Refines extends Refinement> {
  /** Whether the value has this shape. What was known of its type is kept. */
  <V>(value: V, ...ifTyped: IfTyped<V>): value is PassingShape<V, T, Refines>;
  /** Whether the value has this shape. A type parameter or `this` stays in the false branch. */
  <V>(
    // Only a refining shape has this signature. A further parameter could say so too, but two
    // shapes could then not be assigned to each other.
    this: [Refines] extends [never] ? never : unknown,
    value: V,
  ): value is Within<V, unknown extends V ? T : PassingShape<V, T, Refines>, FactsOf<V, T>>;
  /** Whether the value has this shape. As a callback, one that refuses some values of `T` does not rule out all. */
  (value: unknown): value is T & ([Refines] extends [never] ? unknown : RefinedMark);
  /** The Standard Schema (version 1.1) interface. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined } | undefined,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
  /** Never there at run time. It makes the compiler notice a missing optional field. */
  readonly "~keys"?:
    | { [K in keyof T as T extends readonly unknown[] ? never : K]-?: 0 }
    | null
    | undefined;
  /** Never there at run time. As a method, it does not stop one shape being assigned to another. */
  "~refines"?(why: Refines): void;
}
