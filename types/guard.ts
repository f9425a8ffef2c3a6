import type { Issue } from "../internal/faults.ts";
import type { Plain, SurelyPassing } from "./_inference/narrowing.ts";
import type { Refined } from "./vocabulary.ts";

/** A question about any value, whose answer narrows it to `T`. */
export type Guard<T> = (value: unknown) => value is T;

/** A demand on any value: it throws, or narrows the value to `T`. */
export type Assertion<T> = (value: unknown) => asserts value is T;

/**
 * A guard made of guards, which is also a Standard Schema. Annotate with it to check a shape
 * against a type you already have, or to give a recursive shape its type.
 */
export interface Shape<T> {
  /** Whether the value has this shape. */
  (value: unknown): value is T;
  /** The Standard Schema (version 1) interface. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
  /** Never there at run time. It makes the compiler notice a missing optional field. */
  readonly "~keys"?: { [K in keyof T]-?: 0 } | null | undefined;
}

/** The plain type that a guard or shape passes, or that a Standard Schema takes as input. */
export type Infer<G> = G extends { readonly "~standard": { readonly types?: infer Types } }
  ? (NonNullable<Types> extends { readonly input: infer Input } ? Input : unknown)
  : Plain<Predicated<G>>;

/**
 * The type in a guard's signature, marks and all.
 * @internal
 */
// deno-lint-ignore no-explicit-any
export type Predicated<G> = G extends ((value: any) => value is infer T) ? T : unknown;

/**
 * The values that `G` never refuses. A foreign schema may refuse any value of its input type.
 * @internal
 */
export type Accepted<G> = unknown extends Predicated<G> ? never : SurelyPassing<Predicated<G>>;

/**
 * A check that refuses some values of the type `T`, and so leaves `T` in its false branch.
 * Written as a conditional, so that a user's declaration file spells it out.
 * @internal
 */
export type Refining<T> = T extends unknown ? {
    (value: T): boolean;
    (value: unknown): value is Refined<T>;
  }
  : never;
