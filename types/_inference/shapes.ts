// The types behind the builders of shapes.

import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Guard, Infer, Predicated, Shape } from "../guard.ts";
import type { EnumValueOf } from "./members.ts";

export interface OptionalShape<T> extends Shape<T> {
  readonly "~optional": true;
}
export interface ObjectShape<F> extends Shape<ObjectOf<F>> {
  readonly fields: F;
}
export type Fields = { readonly [key: PropertyKey]: GuardLike };
export type Tidy<F> = F extends unknown ? {
    [K in keyof F]: F[K] extends { "~standard": unknown } ? F[K]
      : unknown extends Predicated<F[K]> ? F[K]
      : Guard<Predicated<F[K]>>;
  }
  : never;
type OptionalKey<F> = { [K in keyof F]: F[K] extends { "~optional": true } ? K : never }[keyof F];
export type ObjectOf<F> =
  & { -readonly [K in keyof F]?: unknown }
  & { -readonly [K in Exclude<keyof F, OptionalKey<F>>]: unknown } extends infer Keys
  ? { [K in keyof Keys]: Infer<F[K & keyof F]> }
  : never;
export type RecordOf<K, V> = string extends K ? Record<string, V> : Partial<Record<K & string, V>>;
export type AllOf<G extends readonly unknown[]> =
  { [I in keyof G]: (value: Infer<G[I]>) => void }[number] extends (value: infer T) => void ? T
    : never;
export type RefiningShape<T> = Shape<T>;
export type ShapeOf<G, T> = Shape<T>;
export type UnionShape<G> = Shape<Infer<G>>;
export type EnumShape<E> = Shape<EnumValueOf<E>>;
export type RecordShape<K, V> = Shape<RecordOf<Infer<K>, Infer<V>>>;
export type ObjectShapeOf<F> = ObjectShape<F>;
export type OptionalShapeOf<G, T> = OptionalShape<T>;
export type AsOptionalAs<G, T> = G extends { "~optional": true } ? OptionalShape<T> : Shape<T>;
export type SameShape<G> = G extends { "~standard": unknown } ? G : Shape<Infer<G>>;
export type WithFields<F> = Shape<ObjectOf<F>> & { readonly fields: F };
export type OptionalFields<F> = {
  [K in keyof F]: F[K] extends { "~optional": true } ? F[K]
    : OptionalShape<Infer<F[K]> | undefined>;
};
export type RequiredFields<F> = {
  [K in keyof F]: F[K] extends { "~optional": true } ? Shape<Exclude<Infer<F[K]>, undefined>>
    : F[K];
};
export type ItemsOf<G extends unknown[]> = { [I in keyof G]: Infer<G[I]> };
export type TextOf<G> = string;
export interface Rest<G> {
  readonly "~rest": G;
}
