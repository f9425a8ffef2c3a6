import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Guard, Infer, Shape } from "../guard.ts";
import type { Listed, Present } from "./basics.ts";
import type { Refinement, RefinesOf, ShapeBase } from "./guards.ts";

// The types behind the builders of shapes.

/** The shape of a field that may be absent. */
export interface OptionalShape<T, Refines extends Refinement = never>
  extends ShapeBase<T, Refines> {
  /** Tells `object` that the key may be absent. */
  readonly "~optional": true;
  /** Never there at run time. An absent field reads as `undefined`, so this is no `Shape<string>`. */
  readonly "~reads"?: [T | undefined] | undefined;
}

/** The shape of an object, which also shows its fields. */
export interface ObjectShape<F, Refines extends Refinement = never>
  extends Shape<ObjectOf<F>, RefinesOf<F[keyof F]> | Refines> {
  /** The guards that it was made of, to spread into another shape. */
  readonly fields: F;
  /** Never there at run time. If it were optional, a compile error would run to several lines. */
  readonly "~type": ObjectOf<F>;
}

/**
 * The type of an object shape for `T`, to annotate an export with. Unlike `Shape<T>`, it keeps the
 * fields, so the shape still works with `pick`, `omit`, `partial` and `required`.
 */
export interface ShapeOf<T> extends Shape<T, Refinement> {
  /** The guards that it was made of, to spread into another shape. */
  readonly fields: {
    [K in keyof T]-?: Present extends Pick<T, K> ? OptionalShape<T[K], Refinement>
      : MayRefuse & Guard<T[K]>;
  };
}

/** @internal A guard that may refuse any value, so that a direct call of it narrows nothing. */
export interface MayRefuse {
  (value: unknown): boolean;
  "~refines"?(why: Refinement): void;
}

/** @internal What `rest` returns, for `tuple` alone. */
export interface Rest<G> {
  /** The guard of the further items. */
  readonly "~rest": G;
}

/** @internal Guards by key. */
export type Fields = { readonly [key: PropertyKey]: GuardLike };

/** @internal An object shape of the fields `F`, or a wrapper around one. */
export type WithFields<F> = Shape<ObjectOf<F>> & {
  readonly fields: F;
};

/** @internal The keys whose guards let them be absent. */
export type OptionalKey<F> = {
  [K in keyof F]: F[K] extends { "~optional": true } ? K : never;
}[keyof F];

/**
 * The object that the fields describe. As a conditional, it shows in a hover as its keys.
 * @internal
 */
export type ObjectOf<F> =
  & { -readonly [K in keyof F]?: unknown }
  & { -readonly [K in Exclude<keyof F, OptionalKey<F>>]: unknown } extends infer Keys
  ? { [K in keyof Keys]: Infer<F[K & keyof F]> }
  : never;

/** @internal The fields of `partial`. */
export type OptionalFields<F, Chosen = keyof F> = {
  [K in keyof F]: F[K] extends { "~optional": true } ? F[K]
    : K extends Chosen ? OptionalShape<Infer<F[K]> | undefined, RefinesOf<F[K]>>
    : F[K];
};

/** @internal The fields of `required`. */
export type RequiredFields<F, Chosen = keyof F> = {
  [K in keyof F]: [K, F[K]] extends [Chosen, { "~optional": true }]
    ? Shape<Exclude<Infer<F[K]>, undefined>, RefinesOf<F[K]>>
    : F[K];
};

/** @internal A shape of `T` that is optional if the guard is. */
export type AsOptionalAs<G, T> = G extends { "~optional": true } ? OptionalShape<T, RefinesOf<G>>
  : Shape<T, RefinesOf<G>>;

/**
 * The guard as a shape. One that is a shape already keeps its type, and so its fields.
 * @internal
 */
export type SameShape<G> = [G] extends [ShapeBase<unknown, never>] ? G
  : Shape<Infer<G>, RefinesOf<G>>;

/** @internal The object of `record`. It need not have every one of a few literal keys. */
export type RecordOf<K, V> = string extends K ? Record<string, V>
  : unknown extends K ? Record<string, V>
  : Partial<Record<K & (string | number), V>>;

/** @internal The items that a tuple of guards passes. */
export type ItemsOf<G extends readonly unknown[]> = { [I in keyof G]: Infer<G[I]> };

/** @internal The type that passes every one of the guards. */
export type AllOf<G extends readonly unknown[]> =
  { [I in keyof G]: (value: Infer<G[I]>) => void }[number] extends (value: infer T) => void ? T
    : never;

/**
 * The keys that `refine` may need. The compiler asks once before it has read an inline shape, when
 * `T` is still `unknown`.
 * @internal
 */
export type NeededKey<T> = keyof T | (unknown extends T ? PropertyKey : never);

/** @internal Each member of `T` with only the keys `K`, so that a tag still tells them apart. */
export type Needed<T, K> = T extends unknown ? Pick<T, K & keyof T> : never;

/**
 * The keys `K` that the list `L` surely holds. `L` is `never` where `K` is an explicit type argument.
 * @internal
 */
export type SureIn<K, L> = [L] extends [never] ? K : Listed<L>;

/**
 * A shape made from a list that may hold less than its type says refuses some values of that type.
 * @internal
 */
export type UnlessAll<All, Sure> = [All] extends [Sure] ? never : "refined";

/** @internal A tuple that is spread from an array has a length that its type does not know. */
export type UnlessFixed<G extends unknown[]> = number extends G["length"] ? "refined" : never;
