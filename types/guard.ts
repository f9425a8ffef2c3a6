import type { PlainPredicated, Refinement, ShapeBase } from "./_inference/guards.ts";

/** A check on any value, whose answer narrows it to `T`. */
export type Guard<T> = (value: unknown) => value is T;

/** An assertion on any value: it throws, or narrows the value to `T`. */
export type Assertion<T> = (value: unknown) => asserts value is T;

/**
 * A guard made of guards, which is also a Standard Schema. Annotate with it to check a shape
 * against a type that you already have, or to give a recursive shape its type.
 *
 * `Shape<T, "refined">` is a shape that refuses some values of the type `T`, as one with limits
 * does. Its false branch keeps `T`.
 */
export interface Shape<T, Refines extends Refinement = never> extends ShapeBase<T, Refines> {
  /** Exists only in the type. It is compared first, so that an error names the wrong field early. */
  readonly "~type"?: T | undefined;
  /** Exists only in the type. It records what reading a field of this shape gives. */
  readonly "~reads"?: [T] | undefined;
}

/** The plain type that a guard or shape passes, or that a Standard Schema takes as input. */
export type Infer<G> = G extends { readonly "~standard": { readonly types?: infer Types } }
  ? (NonNullable<Types> extends { readonly input: infer Input } ? Input : unknown)
  : PlainPredicated<G>;
