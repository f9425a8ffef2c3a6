import type { Guard, GuardLike, Infer, Predicated, Shape } from "../types/guard.ts";

/** The shape of a field that may be absent. */
export interface OptionalShape<T> extends Shape<T> {
  /** Tells `object` that the key may be absent. */
  readonly "~optional": true;
}

/** The shape of an object, which also shows its fields. */
export interface ObjectShape<F> extends Shape<ObjectOf<F>> {
  /** The guards that it was made of, to spread into another shape. */
  readonly fields: F;
}

/** @internal */
export type Fields = { readonly [key: PropertyKey]: GuardLike };

/**
 * The fields, with each plain check as a `Guard`. A hover then shows that, and not its overloads.
 * @internal
 */
export type Tidy<F> = F extends unknown ? {
    [K in keyof F]: F[K] extends { "~standard": unknown } ? F[K]
      : unknown extends Predicated<F[K]> ? F[K]
      : Guard<Predicated<F[K]>>;
  }
  : never;

/** @internal */
type OptionalKey<F> = { [K in keyof F]: F[K] extends { "~optional": true } ? K : never }[keyof F];

/**
 * Written as a conditional, so that a hover shows the keys and not this name.
 * @internal
 */
export type ObjectOf<F> =
  & { -readonly [K in keyof F]?: unknown }
  & { -readonly [K in Exclude<keyof F, OptionalKey<F>>]: unknown } extends infer Keys
  ? { [K in keyof Keys]: Infer<F[K & keyof F]> }
  : never;

/**
 * A record need not have every one of a few literal keys.
 * @internal
 */
export type RecordOf<K, V> = string extends K ? Record<string, V> : Partial<Record<K & string, V>>;

/**
 * The type that passes every one of the guards.
 * @internal
 */
export type AllOf<G extends readonly unknown[]> =
  { [I in keyof G]: (value: Infer<G[I]>) => void }[number] extends (value: infer T) => void ? T
    : never;
