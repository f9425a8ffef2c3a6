// Each of these functions compiles while its claim is true. Otherwise it requires a `this` of a
// type that cannot be given. The compiler prints that type in its error, so the type spells out the
// reason.

import type { Callable, Identical } from "./_inference/basics.ts";

/** @internal The `this` of a compile-time claim: anything while it holds, otherwise the reason. */
export type Claim<Holds extends boolean, Reason> = [Holds] extends [true] ? unknown : Reason;

/** @internal */
export type Extends<A, B> = [A] extends [B] ? true : false;

/**
 * The keys of `A`, at any depth, that `B` lacks. For a union, one member with no extras is enough.
 * @internal
 */
type ExtraKeys<A, B, Seen = never> = unknown extends B ? never
  : A extends Callable ? never
  : A extends object ? true extends (Seen extends unknown ? Identical<Seen, [A, B]> : never) ? never
    : ExtrasByMember<A, B, Seen | [A, B]> extends infer Found
      ? [Extract<Found, [never]>] extends [never] ? (Found extends [infer Keys] ? Keys : never)
      : never
    : never
  : never;

/** @internal */
type ExtrasByMember<A, B, Seen> = B extends unknown ? [A] extends [B] ? [
      Identical<A, B> extends true ? never
        : [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
          ? ExtraKeys<ItemA, ItemB, Seen>
        : {
          [K in keyof A]-?: K extends keyof B ? ExtraKeys<A[K], B[K], Seen> : K;
        }[keyof A],
    ]
  : never
  : never;

/** @internal */
type KeysOfAny<T> = T extends unknown ? keyof T : never;

/**
 * Compiles only if `A` and `B` are the same type.
 *
 * @example
 * ```ts
 * import { tsAssertIsEqual } from "@surefoot/guards/types";
 *
 * tsAssertIsEqual<keyof { id: 1 }, "id">();
 * // @ts-expect-error: a literal is not its wide type
 * tsAssertIsEqual<"id", string>();
 * ```
 */
export function tsAssertIsEqual<A, B>(
  this: Claim<Identical<A, B>, { notIdentical: [A, B] }>,
): void {}

/** Compiles only if every `A` can be assigned to `B`. */
export function tsAssertExtends<A, B>(
  this: Claim<Extends<A, B>, { notAssignable: Exclude<A, B>; to: B }>,
): void {}

/** Compiles only if `A` can be assigned to `B` and has no key, at any depth, that `B` lacks. */
export function tsAssertExtendsExact<A, B>(
  this: [A] extends [B] ? Claim<Extends<ExtraKeys<A, B>, never>, { extraKeys: ExtraKeys<A, B> }>
    : { notAssignable: Exclude<A, B>; to: B },
): void {}

/** Compiles only if the tuple `Keys` lists every key of `T`. The message names those it misses. */
export function tsAssertExhaustiveKeys<T, Keys extends readonly (keyof T)[]>(
  this: Claim<Extends<keyof T, Keys[number]>, { missingKeys: Exclude<keyof T, Keys[number]> }>,
): void {}

/** Compiles only if `T` has no keys. The message names those it has. */
export function tsAssertEmptyObj<T extends object>(
  this: Claim<Extends<KeysOfAny<T>, never>, { unexpectedKeys: KeysOfAny<T> }>,
): void {}
