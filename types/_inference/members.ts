import type { Listed, Single, SureKeyOf } from "./basics.ts";

// What a list, a Set, a Map or an enum holds.

/** @internal What a parent of this type can hold. */
export type MemberOf<P> = P extends readonly (infer V)[] ? V
  : P extends string ? string
  : P extends ReadonlyMap<unknown, infer V> ? V
  : P extends ReadonlySet<infer V> ? V
  : P extends ArrayLike<infer V> ? V
  : P extends Iterable<infer Item> ? (P extends { values(): Iterable<infer V> } ? V : Item)
  : [keyof P] extends [never] ? unknown
  : P[keyof P];

/** @internal What a parent of this type is certain to hold. */
export type SureMemberOf<P> = [P] extends [readonly unknown[]] ? Listed<P>
  : [P] extends [string | Iterable<unknown>] ? never
  : { [K in SureKeyOf<P>]: Single<P[K]> }[SureKeyOf<P>];

/** @internal An enum's values, without the names that a numeric enum maps back to. */
export type EnumValueOf<E> = [keyof E] extends [never] ? unknown
  : E[number extends keyof E ? keyof E & string : keyof E];

/**
 * The values that an enum of this type is certain to have. A number key may be a reverse mapping.
 * @internal
 */
export type SureEnumValueOf<E> = SureMemberOf<Pick<E, keyof E & string>>;
