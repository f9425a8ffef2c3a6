// The five groups and their types. `_derive.ts` makes the functions.
//
// `assert` and `check` are the core's, with further signatures where that library narrows further.
// `assertWrap`, `checkWrap` and `waitUntil` are mapped from two tables, `NarrowedAlone` and
// `NarrowedBy`, which say what each guard leaves of its subject's type.
//
// The helper types must stay in this file, unexported. The compiler then writes them out in full in
// a user's declaration file. From a private module it would try to import them, and fail (TS2742).

import { check as coreCheck } from "../../assert/groups.ts";
import type * as assertions from "../../assert/mod.ts";
import type * as checks from "../../check/mod.ts";
import type * as t from "../../types/_inference/mod.ts";
import type { Message, Primitive, Uuid } from "../../types/vocabulary.ts";
import { makeAssert, makeAssertWrap, makeCheckWrap, makeWaitUntil } from "./_derive.ts";
import type { Falsy, FalsyValue, WaitUntilOptions } from "./types.ts";

/** @internal */
type EnumLike = Record<string, string | number>;

/** @internal An enum's values, and the plain strings that equal them. */
type EnumOrText<E> = t.SureMemberOf<E> | `${t.SureMemberOf<E> & string}`;

/**
 * `T` with the keys `K`. Where no member of a union declares them all, it keeps those that declare
 * some, so that the types under those keys are not lost.
 * @internal
 */
type WithKeys<T, K extends PropertyKey> = t.Within<
  T,
  [t.Declaring<T, K>] extends [never] ? ([DeclaringSome<T, K>] extends [never] ? t.Holding<T, K>
      : DeclaringSome<T, K> & Record<K, unknown>)
    : t.Holding<T, K>,
  { readonly [P in K]: unknown }
>;

/** @internal */
type DeclaringSome<T, K> = T extends unknown ? ([K & keyof T] extends [never] ? never : T) : never;

/** @internal `T`, which can now be indexed by a key that is not one literal. */
type IndexedBy<T, K extends PropertyKey> =
  & T
  & Record<K, [K] extends [keyof T] ? Required<T>[K] : unknown>;

/** @internal The same for a check, whose false branch must keep all of `T`. */
type MarkedIndexedBy<T, K extends PropertyKey> = IndexedBy<T, K> & t.Mark<T>;

/** @internal The objects in `T` that can have no entry, such as `Record<string, never>`. */
type AlwaysEmpty<T> = T extends object
  ? [keyof T] extends [never] ? never : [Required<T>[keyof T]] extends [never] ? T : never
  : never;

/** @internal */
type NotEmpty<T, Marked extends boolean> = t.Within<
  T,
  Exclude<t.Filled<T, Marked>, AlwaysEmpty<T>>,
  string | object
>;

/**
 * The members of `T` that can be empty. An object with a required key stays only if nothing else
 * does: the key may be a method of its class.
 * @internal
 */
type Empty<T> = t.Within<
  T,
  [Exclude<t.Emptied<T, false>, Keyed<T>>] extends [never] ? t.Emptied<T, false>
    : Exclude<t.Emptied<T, false>, Keyed<T>>,
  "" | object
>;

/** @internal */
type Keyed<T> = T extends Primitive | Iterable<unknown> ? never
  : [t.SureKeyOf<T>] extends [never] ? never
  : T;

/**
 * An empty array is also a `[]`. It keeps its own type too, so that items can be pushed.
 * @internal
 */
type WithoutItems<T, Marked extends boolean> = T extends readonly [] | "" | AlwaysEmpty<T> ? T
  : T extends readonly unknown[] ? T & t.AsWritableAs<T, []>
  : t.MarkIf<T, Marked>;

/**
 * The arrays in `T`. Where one of them is writable, that library lets the value be written to.
 * @internal
 */
type Writable<T> = t.Within<
  T,
  Unfrozen<t.Arrays<T>, Extract<T, unknown[]> | Extract<unknown[], T>>,
  t.Arrays<T>
>;

/** @internal */
type Unfrozen<List, Others> = List extends unknown[] ? List
  : [Others] extends [never] ? List
  : List & List[number & keyof List][];

/**
 * The functions in `T`. One of which nothing is known returns `any`, as it does in that library.
 * @internal
 */
// deno-lint-ignore no-explicit-any
type Loose<T, Known> = t.Within<T, unknown extends T ? (...args: any[]) => any : Known, Known>;

/**
 * Last arguments that rule a signature out unless `T` is `any`, which must not be narrowed.
 * @internal
 */
type IfAny<T> = t.IsAny<T> extends true ? [] : [never];

/** @internal Last arguments that rule a signature out if `T` is `any`, or if `U` says nothing. */
type IfComparable<T, U, Last extends unknown[]> = t.IsAny<T> extends true ? [never]
  : t.Present extends U ? [never]
  : Last;

/**
 * The signatures by which this entry's `assert` narrows further than the core's. It does not narrow
 * an array to `[]` or a number to `0`, because that would outlast a later change of the value.
 * @internal
 */
type FurtherAssertions = {
  hasKey: {
    <T, const K extends PropertyKey>(
      parent: T,
      key: t.LiteralKey<K>,
      message?: Message,
    ): asserts parent is t.Holding<T, K>;
    <T, K extends PropertyKey>(
      parent: T,
      key: K,
      message?: Message,
    ): asserts parent is IndexedBy<T, K>;
  };
  hasKeys: {
    <T, const L extends KeyList>(
      parent: T,
      keys: t.LiteralKeys<L>,
      message?: Message,
    ): asserts parent is WithKeys<T, L[number]>;
    <T, K extends PropertyKey>(
      parent: T,
      keys: readonly K[],
      message?: Message,
    ): asserts parent is IndexedBy<T, K>;
  };

  isEnumValue<T, const E extends EnumLike>(
    value: T,
    Enum: E,
    message?: Message,
  ): asserts value is t.Within<T, t.Kept<T, t.EnumValueOf<E>>, E[keyof E]>;
  isNotEnumValue<T, const E extends object>(
    value: T,
    Enum: E,
    message?: Message,
  ): asserts value is t.Without<T, EnumOrText<E>>;
  isArray<T>(
    value: T,
    ...last: t.Arrays<T> extends unknown[] ? [never] : [message?: Message]
  ): asserts value is Writable<T>;
  isFunction<T>(
    value: T,
    ...last: unknown extends T ? [message?: Message] : [never]
  ): asserts value is Loose<T, never>;
  isEmpty<T>(value: T, message?: Message): asserts value is Empty<T>;
  isNotEmpty<T>(
    value: T,
    message?: Message,
  ): asserts value is NotEmpty<T, false>;
  jsonEquals<T, U extends T>(
    value: T,
    other: U,
    ...last: IfComparable<T, U, [message?: Message]>
  ): asserts value is t.Kept<T, t.EqualTo<U>>;
  entriesEqual: FurtherAssertions["jsonEquals"];
};

/** @internal The same for `check`. */
type FurtherChecks = {
  hasKey: {
    <T, const K extends PropertyKey>(parent: T, key: t.LiteralKey<K>): parent is t.Holding<T, K>;
    <T>(parent: T, key: PropertyKey, ...none: IfAny<T>): boolean;
    <T, K extends PropertyKey>(parent: T, key: K): parent is MarkedIndexedBy<T, K>;
  };
  hasKeys: {
    <T, const L extends KeyList>(
      parent: T,
      keys: t.LiteralKeys<L>,
    ): parent is WithKeys<T, L[number]>;
    <T>(parent: T, keys: KeyList, ...none: IfAny<T>): boolean;
    <T, K extends PropertyKey>(parent: T, keys: readonly K[]): parent is MarkedIndexedBy<T, K>;
  };
  isFalsy<T>(value: T): value is t.Passing<T, FalsyValue>;
  // With other members beside the arrays, a readonly one would be left in the false branch.
  isArray<T, Now = unknown>(
    value: T,
  ): value is t.Within<
    T,
    t.ExactOr<
      Now,
      [T] extends [readonly unknown[]] ? (t.IsAny<T> extends true ? T[] : Writable<T>)
        : t.AsArray<Now, T>,
      t.AsArray<Now, T>,
      T
    >,
    unknown[]
  >;
  isFunction<T, Now = unknown>(
    value: T,
  ): value is t.Within<
    T,
    t.ExactOr<Now, Loose<T, t.AsFunction<Now, T>>, t.AsFunction<Now, T>, T>,
    t.Callable
  >;
  lacksKeys<T, const L extends KeyList>(
    parent: t.SplitByKey<T, NoInfer<L[number]>>,
    keys: t.LiteralKeys<L>,
  ): parent is t.SplitByKey<T, L[number]> & t.MarkedLacking<T, L[number]>;
  isEnumValue<T, const E extends EnumLike>(
    value: T,
    Enum: E,
  ): value is t.Within<T, t.Passing<T, t.SureMemberOf<E>, t.EnumValueOf<E>>, E[keyof E]>;
  isNotEnumValue<T, const E extends object>(
    value: T,
    Enum: E,
  ): value is t.Except<T, EnumOrText<E>, t.EnumValueOf<E>>;
  isEmpty<T>(value: T): value is t.Within<T, WithoutItems<Empty<T>, true>, "" | object>;
  isNotEmpty<T>(value: T): value is NotEmpty<T, true>;
  jsonEquals<T, U extends T>(
    value: T,
    other: U,
    ...none: IfComparable<T, U, []>
  ): value is t.Passing<T, t.Single<U>, t.EqualTo<U>>;
  entriesEqual: FurtherChecks["jsonEquals"];
};

/**
 * The group, where each further signature is tried before the member's own. Some replace it
 * instead, because a `filter` callback with several signatures would lose the type of the items.
 * @internal
 */
type Extended<Group, Further, Replaced = "isEmpty" | "isNotEmpty"> = {
  readonly [N in keyof Group]: N extends keyof Further
    ? (N extends Replaced ? Further[N] : Further[N] & Group[N])
    : Group[N];
};

/** @internal What each guard without further arguments leaves of a `T`. */
interface NarrowedAlone<T> extends
  Record<
    "isInteger" | "isNaN" | "isFinite" | "isInfinite" | "isHttpStatus" | "isNumber",
    t.Kept<T, number>
  > {
  isTrue: true;
  isFalse: false;
  isTruthy: Exclude<NonNullable<T>, FalsyValue>;
  isFalsy: Falsy<T>;
  isDefined: NonNullable<T>;
  isNullish: t.Kept<T, null | undefined>;
  isUndefined: undefined;
  isNotUndefined: T & (t.Present | null);
  isNull: null;
  isNotNull: T & (t.Present | undefined);
  isString: t.Kept<T, string>;
  isNotString: Exclude<T, string>;
  isNotNumber: Exclude<T, number>;
  isNotInteger: T;
  isBoolean: t.Kept<T, boolean>;
  isNotBoolean: Exclude<T, boolean>;
  isBigInt: t.Kept<T, bigint>;
  isNotBigInt: Exclude<T, bigint>;
  isSymbol: t.Kept<T, symbol>;
  isNotSymbol: Exclude<T, symbol>;
  isFunction: Loose<T, t.Functions<T>>;
  isNotFunction: Exclude<T, t.Callable>;
  isArray: Writable<T>;
  isNotArray: Exclude<T, readonly unknown[]>;
  isObject: t.Objects<T>;
  isNotObject: Exclude<T, t.SurelyObjects<T>>;
  isPlainObject: t.PlainObjects<T>;
  isNotPlainObject: Exclude<T, t.UnknownObject>;
  isPrimitive: t.Kept<T, Primitive>;
  isNotPrimitive: Exclude<T, Primitive>;
  isPropertyKey: t.Kept<T, PropertyKey>;
  isNotPropertyKey: Exclude<T, PropertyKey>;
  isPromise: t.Kept<T, Promise<unknown>>;
  isNotPromise: Exclude<T, Promise<unknown>>;
  isPromiseLike: t.Kept<T, PromiseLike<unknown>>;
  isNotPromiseLike: Exclude<T, PromiseLike<unknown>>;
  isUuid: t.Kept<T, Uuid>;
  isNotUuid: Exclude<T, Uuid>;
  isEmpty: t.Within<T, WithoutItems<Empty<T>, false>, "" | object>;
  isNotEmpty: NotEmpty<T, false>;
}

/**
 * For each guard with one further argument: what that may be, and what an `A` there leaves of a `T`.
 * @internal
 */
interface NarrowedBy<T, A>
  extends
    Record<"isAbove" | "isAtLeast" | "isBelow" | "isAtMost", [number, t.Kept<T, number>]>,
    Record<"isInBounds" | "isOutBounds", [t.Bounds, t.Kept<T, number>]>,
    Record<"matches" | "mismatches", [RegExp, t.Kept<T, string>]>,
    Record<`${"starts" | "ends"}With${"" | "out"}` | "hasValue" | "lacksValue", [unknown, T]>,
    Record<"hasValues" | "lacksValues", [readonly unknown[], T]>,
    Record<
      "looseEquals" | `not${"Loose" | "Deep" | "Json"}Equals` | "notEntriesEqual",
      [unknown, T]
    > {
  strictEquals: [unknown, t.Kept<T, A>];
  notStrictEquals: [unknown, t.Without<T, t.Single<A>>];
  instanceOf: [t.Callable, t.Kept<T, t.InstanceOf<A>>];
  notInstanceOf: [t.Callable, t.Without<T, t.SureInstances<T, A>>];
  isHttpStatusCategory: [Parameters<typeof checks.isHttpStatusCategory>[1], t.Kept<T, number>];
  isLengthExactly: [number, t.OfLength<T, A & number, true, false>];
  isLengthAtLeast: [number, t.OfLength<T, A & number, false, false>];
  hasKey: [PropertyKey, t.Holding<T, A & PropertyKey>];
  lacksKey: [PropertyKey, t.Lacking<T, t.Single<A> & PropertyKey>];
  hasKeys: [KeyList, WithKeys<T, KeyIn<A>>];
  lacksKeys: [KeyList, t.Lacking<T, t.Listed<A> & PropertyKey>];
  hasDefinedProperty: [PropertyKey, t.Holding<T, A & PropertyKey, t.Present>];
  hasDefinedProperties: [KeyList, t.Holding<T, KeyIn<A>, t.Present>];
  isKeyOf: [unknown, t.Kept<T, keyof A | t.Respelled<keyof A> & T>];
  isNotKeyOf: [unknown, t.Without<T, t.SureKeyOf<A>>];
  isIn: [string | object, t.Kept<T, t.MemberOf<A>>];
  isNotIn: [string | object, t.Without<T, t.SureMemberOf<A>>];
  isEnumValue: [object, t.Within<T, t.Kept<T, t.EnumValueOf<A>>, A[keyof A]>];
  isNotEnumValue: [object, t.Without<T, EnumOrText<A>>];
}

/**
 * These are not in the table, whose `const` would make the other value's arrays readonly.
 * @internal
 */
type ContentEquality = "deepEquals" | "jsonEquals" | "entriesEqual";

/** @internal */
type KeyList = readonly PropertyKey[];

/** @internal */
type KeyIn<L> = L extends readonly (infer K extends PropertyKey)[] ? K : never;

/**
 * The members of `assertWrap` or `checkWrap`. `Failed` is what a failure returns, and `Last` holds the
 * arguments that follow the guard's own.
 * @internal
 */
type Wrapping<Failed, Last extends unknown[]> =
  & {
    readonly [N in keyof NarrowedAlone<never>]: <T>(
      value: T,
      ...last: Last
    ) => NarrowedAlone<T>[N] | Failed;
  }
  & {
    readonly [N in keyof NarrowedBy<never, never>]: <
      T,
      const A extends NarrowedBy<never, never>[N][0],
    >(
      value: T,
      argument: A,
      ...last: Last
    ) => NarrowedBy<T, A>[N][1] | Failed;
  }
  & Record<
    "isApproximately" | "isNotApproximately",
    <T>(value: T, expected: number, delta: number, ...last: Last) => t.Kept<T, number> | Failed
  >
  & Record<
    ContentEquality,
    <T, U>(value: T, other: U, ...last: Last) => t.Kept<T, t.EqualTo<U>> | Failed
  >
  & {
    isError<T, M extends t.ErrorMatch | undefined = undefined>(
      value: T,
      match?: M,
      ...last: Last
    ): t.Kept<T, t.Matched<M>> | Failed;
    throws<S extends t.Runnable, M extends t.ErrorMatch | undefined = undefined>(
      subject: S,
      match?: M,
      message?: Message,
    ): t.AfterRunning<S, t.Matched<M> | Failed>;
    doesNotThrow<R>(subject: PromiseLike<R>, message?: Message): Promise<R | Failed>;
    doesNotThrow<R>(subject: () => R, message?: Message): t.After<R, Awaited<R> | Failed>;
    output<A extends unknown[], R>(
      ...args: [...OutputCall<A, R>, message?: Message]
    ): t.After<R, Awaited<R> | Failed>;
    output<A extends unknown[], R>(
      asserter: Asserter<R>,
      ...args: [...OutputCall<A, R>, message?: Message]
    ): t.After<R, Awaited<R> | Failed>;
  };

/** @internal */
type OutputCall<A extends unknown[], R> = [
  fn: (...args: A) => R,
  args: Readonly<NoInfer<A>>,
  expected: NoInfer<Awaited<R>>,
];

/** @internal */
type Asserter<R> = (actual: NoInfer<Awaited<R>>, expected: NoInfer<Awaited<R>>) => void;

/** @internal */
type Timing = [options?: WaitUntilOptions | undefined, message?: Message | undefined];

/** @internal */
type Waiting<T> = [callback: () => T | PromiseLike<T>, ...Timing];

/** @internal The members of `waitUntil`. */
type WaitingMembers =
  & {
    readonly [N in keyof NarrowedAlone<never>]: N extends `${string}Promise${string}`
      ? <T>(callback: () => T, ...timing: Timing) => Promise<NarrowedAlone<T>[N]>
      : <T>(...waiting: Waiting<T>) => Promise<NarrowedAlone<T>[N]>;
  }
  & {
    readonly [N in keyof NarrowedBy<never, never>]: <
      T,
      const A extends NarrowedBy<never, never>[N][0],
    >(
      argument: A,
      ...waiting: Waiting<T>
    ) => Promise<NarrowedBy<T, A>[N][1]>;
  }
  & Record<
    "isApproximately" | "isNotApproximately",
    <T>(expected: number, delta: number, ...waiting: Waiting<T>) => Promise<t.Kept<T, number>>
  >
  & Record<
    ContentEquality,
    <T, U>(other: U, ...waiting: Waiting<T>) => Promise<t.Kept<T, t.EqualTo<U>>>
  >
  & {
    isError<T, M extends t.ErrorMatch | undefined>(
      match: M,
      ...waiting: Waiting<T>
    ): Promise<t.Kept<T, t.Matched<M>>>;
    throws(...waiting: Waiting<unknown>): Promise<Error>;
    throws<M extends t.ErrorMatch>(match: M, ...waiting: Waiting<unknown>): Promise<t.Matched<M>>;
    doesNotThrow<T>(...waiting: Waiting<T>): Promise<T>;
    output<A extends unknown[], R>(...args: [...OutputCall<A, R>, ...Timing]): Promise<Awaited<R>>;
    output<A extends unknown[], R>(
      asserter: Asserter<R>,
      ...args: [...OutputCall<A, R>, ...Timing]
    ): Promise<Awaited<R>>;
  };

/** @internal */
type TypeClaims<T> = assertions.TypeClaims<T> & {
  /** Compiles only if `T` and `U` can each be assigned to the other. */
  slowEquals<U>(this: [T, U] extends [U, T] ? unknown : never, other?: U): void;
};

/** Every assertion of the core. Here `never` takes only a message, as the core's `fail` does. */
export const assert:
  & typeof assertions.ok
  & Extended<Omit<typeof assertions, "never" | "tsType">, FurtherAssertions>
  & {
    readonly never: typeof assertions.fail;
    readonly tsType: { <T>(value: T): TypeClaims<T>; <T>(): TypeClaims<T> };
  } = /* @__PURE__ */ makeAssert() as never;

/** Every check of the core. A few narrow further here, as they do in `@augment-vir/assert`. */
export const check:
  & typeof checks.ok
  & Extended<
    typeof checks,
    FurtherChecks,
    `is${"Falsy" | "Empty" | "NotEmpty" | "Array" | "Function"}`
  > = coreCheck as never;

/** Assertions that return their subject. The bare call asserts a truthy value. Core: `asserted`. */
export const assertWrap:
  & (<T>(value: T, message?: Message) => NarrowedAlone<T>["isTruthy"])
  & Wrapping<never, [message?: Message | undefined]> = /* @__PURE__ */ makeAssertWrap() as never;

/** Checks that return their subject, or `undefined` if it fails. The bare call tests truthiness. */
export const checkWrap:
  & (<T>(value: T) => NarrowedAlone<T>["isTruthy"] | undefined)
  & Omit<Wrapping<undefined, []>, "isDefined" | "isNullish" | "isUndefined" | "isNotUndefined"> =
    /* @__PURE__ */ makeCheckWrap() as never;

/**
 * Guards that call a callback until its result passes, and resolve to that result. Each takes the
 * guard's further arguments, the callback, the options and a message, in that order. A callback that
 * throws is tried again, and one that hangs still times out. Core: `asserted.eventually`.
 */
export const waitUntil:
  & (<T>(...waiting: Waiting<T>) => Promise<NarrowedAlone<T>["isTruthy"]>)
  & WaitingMembers = /* @__PURE__ */ makeWaitUntil() as never;
