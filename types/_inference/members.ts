// Narrowing by what a value holds: its members, its keys and its length.

import type { AtLeastTuple, Primitive, Tuple } from "../vocabulary.ts";
import type {
  Both,
  IsAny,
  Listed,
  Mark,
  Objects,
  Present,
  Single,
  Units,
  Within,
} from "./narrowing.ts";

/**
 * What a parent of this type can hold.
 * @internal
 */
export type MemberOf<P> = P extends string ? string
  : P extends ReadonlyMap<unknown, infer V> ? V
  : P extends ReadonlySet<infer V> ? V
  : P extends ArrayLike<infer V> ? V
  : [keyof P] extends [never] ? unknown
  : P[keyof P];

/**
 * What a parent of this type is certain to hold.
 * @internal
 */
export type SureMemberOf<P> = [P] extends [readonly unknown[]] ? Listed<P>
  : [P] extends [string | Iterable<unknown>] ? never
  : { [K in SureKeyOf<P>]: Single<P[K]> }[SureKeyOf<P>];

/**
 * The keys that a parent of this type is certain to have.
 * @internal
 */
export type SureKeyOf<P> =
  & keyof P
  & keyof { [K in keyof P as Present extends Pick<P, K> ? never : K]: 0 };

/**
 * An enum's values, without the names that a numeric enum maps back to.
 * @internal
 */
export type EnumValueOf<E> = [keyof E] extends [never] ? unknown : E[keyof E & string];

/**
 * `K`, where it is one literal key. No other key tells the compiler anything.
 * @internal
 */
export type LiteralKey<K> = K & ([Single<K>] extends [never] ? never : unknown);

/**
 * `L`, where it is a tuple of literal keys.
 * @internal
 */
export type LiteralKeys<L extends readonly unknown[]> =
  & L
  & ([Listed<L>] extends [never] ? never : [L[number]] extends [Listed<L>] ? unknown : never);

/**
 * The members of `T` that hold a `V` under every key in `K`. Members that declare the keys are
 * selected; where none does, the keys are added.
 * @internal
 */
export type Holding<T, K extends PropertyKey, V = unknown> = Within<
  T,
  Within<
    Record<K, unknown>,
    unknown extends T ? Record<K, V>
      : [Declaring<T, K>] extends [never] ? NonNullable<T> & Record<K, V>
      : HoldingMembers<Declaring<T, K>, K, V>
  >
>;

/** @internal */
type Declaring<T, K> = T extends unknown
  ? ([K] extends [keyof T] ? T : [keyof T] extends [never] ? NonNullable<T> : never)
  : never;

/** @internal */
type HoldingMembers<T, K extends PropertyKey, V> = T extends Record<K, V> ? T
  : [K] extends [keyof T]
    ? ([{ [P in K]: [Both<T[P], V>] extends [never] ? P : never }[K]] extends [never]
      ? T & { [P in K]: unknown extends V ? Required<T>[P] : Both<T[P], V> }
      : never)
  : T & Record<K, V>;

/**
 * The true branch of `hasEntry`: exact for one literal value, marked for any other.
 * @internal
 */
export type WithEntry<T, K extends PropertyKey, V> = [Single<V>] extends [never]
  ? Within<T, Mark<Holding<T, K, V>>>
  : Holding<T, K, V>;

/**
 * The members of `T` that may be without every key in `K`.
 * @internal
 */
export type Lacking<T, K extends PropertyKey> = T extends unknown
  ? ([K & SureKeyOf<T>] extends [never] ? T : never)
  : never;

/**
 * The same, with a mark on those that may also have one.
 * @internal
 */
export type MarkedLacking<T, K extends PropertyKey> = Within<
  T,
  Lacking<T, K> extends infer U
    ? U extends unknown
      ? ([K & keyof U] extends [never] ? ([keyof U] extends [never] ? Mark<U> : U) : Mark<U>)
    : never
    : never
>;

/**
 * `T`, where some of its members have a key in `K` and some may not.
 * @internal
 */
export type SplitByKey<T, K extends PropertyKey> =
  & T
  & ([T] extends [Lacking<T, K>] ? never : [Lacking<T, K>] extends [never] ? never : unknown);

/** @internal */
type Like<T, List extends unknown[]> = T extends unknown[] ? List : Readonly<List>;

/** @internal */
type Fitted<T, List> = List extends T ? List : T & List;

/**
 * The members of `T` that can have exactly `N` items, or at least `N`. Where the length of a member
 * stays unknown, `Marked` says whether it gets the mark.
 * @internal
 */
export type OfLength<T, N extends number, Exactly extends boolean, Marked extends boolean> = Within<
  T,
  T extends readonly (infer Item)[]
    ? Like<T, Exactly extends true ? Tuple<Item, N> : AtLeastTuple<Item, N>> extends infer List
      ? [Single<N>] extends [never] ? MarkIf<T, Marked>
      : Item[] extends List ? MarkIf<T, Marked>
      : T extends List ? T
      : number extends T["length"] ? Fitted<T, List>
      : [Required<T>] extends [T] ? ([T] extends [Required<T>] ? never : Fitted<T, List>)
      : Fitted<T, List>
    : never
    : T extends string | object ? MarkIf<T, Marked>
    : never
>;

/** @internal */
type MarkIf<T, Marked extends boolean> = Marked extends true ? Mark<T> : T;

/**
 * The members of `T` that can have something in them.
 * @internal
 */
export type Filled<T, Marked extends boolean> = Within<
  T,
  unknown extends T ? MarkIf<string | object, Marked>
    : T extends string ? (T extends "" ? never : T extends Units<T> ? T : MarkIf<T, Marked>)
    : Present extends T
      ? ([keyof T] extends [never] ? MarkIf<Both<T, string | object>, Marked> : MarkIf<T, Marked>)
    : OfLength<T, 1, false, Marked>
>;

/**
 * The members of `T` that can have nothing in them.
 * @internal
 */
export type Emptied<T, Marked extends boolean> = Within<
  T,
  unknown extends T ? "" | MarkIf<object, Marked>
    : T extends string ? T & ""
    : T extends readonly [] ? T
    : T extends readonly [unknown, ...unknown[]] ? never
    : T extends Primitive ? never
    : MarkIf<T, Marked>
>;

/**
 * The members of `T` that can be arrays of `Item`. A readonly array stays readonly.
 * @internal
 */
export type ArraysOf<T, Sure, Item, Marked extends boolean> = Within<
  T,
  unknown extends T ? Item[]
    : [ArrayMembers<T, Sure, Item, Marked>] extends [never] ? T & Item[]
    : ArrayMembers<T, Sure, Item, Marked>
>;

/** @internal */
type ArrayMembers<T, Sure, Item, Marked extends boolean> = T extends readonly (infer Own)[]
  ? IsAny<Own> extends true ? MarkIf<Like<T, Item[]>, Marked>
  : [Own] extends [Sure] ? T
  : [Own] extends [Item] ? MarkIf<T, Marked>
  : [Both<Own, Item>] extends [never] ? never
  : Fitted<T, Like<T, Both<Own, Item>[]>>
  : Item[] extends T ? Item[]
  : never;

/**
 * The members of `T` that can be records of `Value`.
 * @internal
 */
export type RecordsOf<T, Value, Marked extends boolean> = Within<
  T,
  unknown extends T ? Record<string, Value>
    : Objects<T> extends infer U
      ? U extends Record<string, Value> ? MarkIf<U, Marked> : Fitted<U, Record<string, Value>>
    : never
>;

/**
 * What `T` holds under a key `K` that it is known to have.
 * @internal
 */
export type Property<T, K> = unknown extends T ? unknown
  : [Properties<T, K>] extends [never] ? unknown
  : Properties<T, K>;

/** @internal */
type Properties<T, K> = T extends unknown ? Required<T>[K & keyof T] : never;
