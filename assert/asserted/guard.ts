import * as check from "../../check/guard.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Arrays, ArraysOf, Kept, RecordsOf } from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import { fail, failAs, failGuard } from "../_failure/fail.ts";
import * as assert from "../guard.ts";

/**
 * Returns a value that passes the guard, shape or Standard Schema, as it came. See
 * {@linkcode [check].is}.
 */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): Kept<T, Infer<G>> {
  if (!check.is(value, guard)) failGuard(is, value, guard, message);
  return value as never;
}

/** Returns an array whose every item passes the guard. See {@linkcode [check].isArrayOf}. */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): ArraysOf<T, Infer<G>> {
  if (!check.isArrayOf(value, guard)) failAs(isArrayOf, assert.isArrayOf, value, guard, message);
  return value as never;
}

/** Returns an object whose every value passes the guard. See {@linkcode [check].isRecordOf}. */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): RecordsOf<T, Infer<G>, false> {
  if (!check.isRecordOf(value, guard)) failAs(isRecordOf, assert.isRecordOf, value, guard, message);
  return value as never;
}

/** Returns an array with an item that passes the test. See {@linkcode [check].hasSome}. */
export function hasSome<L extends readonly unknown[]>(
  items: L,
  test: (item: L[number]) => unknown,
  message?: Message,
): L;
/** Returns an array with an item that passes the test. */
export function hasSome<T>(
  items: T,
  test: (item: unknown) => unknown,
  message?: Message,
): Arrays<T>;
export function hasSome(
  items: unknown,
  test: (item: unknown) => unknown,
  message?: Message,
): unknown {
  if (!check.hasSome(items, test)) failAs(hasSome, assert.hasSome, items, test, message);
  return items;
}

/** Returns an array in which no item occurs twice. */
export function isUnique<T>(items: T, message?: Message): Arrays<T> {
  if (!check.isUnique(items)) fail(isUnique, items, check.isUnique, message);
  return items as never;
}

/**
 * Returns an array in the order that `compare` gives; by default ascending numbers, strings or
 * dates. See {@linkcode [check].isSorted}.
 */
export function isSorted<L extends readonly unknown[]>(
  items: L,
  compare?: (a: L[number], b: L[number]) => number,
  message?: Message,
): L;
/**
 * Returns an array in the order that `compare` gives; by default ascending numbers, strings or
 * dates.
 */
export function isSorted<T>(
  items: T,
  compare?: (a: unknown, b: unknown) => number,
  message?: Message,
): Arrays<T>;
export function isSorted(
  items: unknown,
  compare?: (a: unknown, b: unknown) => number,
  message?: Message,
): unknown {
  if (!check.isSorted(items, compare)) failAs(isSorted, assert.isSorted, items, compare, message);
  return items;
}
