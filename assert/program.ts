// Assertions about the program itself, and not about a value. They have no check.

import type { Identical } from "../types/_inference/mod.ts";
import type { Claim, Extends } from "../types/compile_time.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail as raise } from "./_failure/fail.ts";

/** Always fails. TypeScript treats the code after it as unreachable. */
export function fail(message?: Message): never {
  raise(fail, undefined, "this line not to be reached", message, { received: "here" });
}

/**
 * Marks the end of an exhaustive `switch`. It is a compile error while a case is unhandled, and
 * fails if a value gets here all the same.
 *
 * @example
 * ```ts
 * import { assert } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * function sides(figure: "line" | "square"): number {
 *   switch (figure) {
 *     case "line":
 *       return 1;
 *     case "square":
 *       return 4;
 *     default:
 *       assert.never(figure);
 *   }
 * }
 * assertEquals(sides("square"), 4);
 * ```
 */
export function never(value: never, message?: Message): never {
  raise(never, value, "one of the handled cases", message);
}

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
