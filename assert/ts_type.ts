import type { Identical } from "../types/_inference/mod.ts";
import type { Claim, Extends } from "../types/compile_time.ts";

/**
 * Compile-time assertions about the type `T`. Each takes a type argument, or a value of that type.
 * @internal
 */
export interface TypeClaims<T> {
  /** Compiles only if `T` and `U` are the same type. */
  equals<U>(this: Claim<Identical<T, U>, { notIdentical: [T, U] }>, other?: U): void;
  /** Compiles only if `T` and `U` are different types. */
  notEquals<U>(this: Claim<Extends<Identical<T, U>, false>, { identical: T }>, other?: U): void;
  /** Compiles only if every `T` can be assigned to `U`. */
  matches<U>(this: Claim<Extends<T, U>, { notAssignable: Exclude<T, U>; to: U }>, other?: U): void;
  /** Compiles only if some `T` cannot be assigned to `U`. */
  notMatches<U>(
    this: Claim<Extends<Extends<T, U>, false>, { assignable: T; to: U }>,
    other?: U,
  ): void;
}

/**
 * Starts a claim about a type, or about a value's type. Only the compiler checks it.
 *
 * @example
 * ```ts
 * import { assert } from "@surefoot/guards";
 *
 * assert.tsType("a,b".split(",")).equals<string[]>();
 * assert.tsType<"id">().matches<string>();
 * ```
 */
export function tsType<T>(value: T): TypeClaims<T>;
/** Starts a claim about a type. Only the compiler checks it. */
export function tsType<T>(): TypeClaims<T>;
export function tsType(): TypeClaims<unknown> {
  const holds = (): void => {};
  return { equals: holds, notEquals: holds, matches: holds, notMatches: holds };
}
