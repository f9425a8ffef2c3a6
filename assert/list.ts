import * as check from "../check/list.ts";
import type { Arrays } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts an array with an item that passes the test. See {@linkcode [check].hasSome}. */
export function hasSome<T>(
  items: readonly T[],
  test: (item: T) => unknown,
  message?: Message,
): void;
/** Asserts an array with an item that passes the test. */
export function hasSome<T>(
  items: T,
  test: (item: unknown) => unknown,
  message?: Message,
): asserts items is Arrays<T>;
export function hasSome(items: unknown, test: (item: unknown) => unknown, message?: Message): void {
  if (!check.hasSome(items, test)) {
    fail(hasSome, items, "an array with an item that passes the test", message);
  }
}

/** Asserts an array in which no item occurs twice. */
export function isUnique<T>(items: T, message?: Message): asserts items is Arrays<T> {
  if (!check.isUnique(items)) failCheck(isUnique, items, check.isUnique, message);
}

/**
 * Asserts an array in the order that `compare` gives; by default ascending numbers, strings or
 * dates. See {@linkcode [check].isSorted}.
 */
export function isSorted<T>(
  items: readonly T[],
  compare?: (a: T, b: T) => number,
  message?: Message,
): void;
/** Asserts an array in the order that `compare` gives; by default ascending numbers, strings or dates. */
export function isSorted<T>(
  items: T,
  compare?: (a: unknown, b: unknown) => number,
  message?: Message,
): asserts items is Arrays<T>;
export function isSorted(
  items: unknown,
  compare?: (a: unknown, b: unknown) => number,
  message?: Message,
): void {
  if (!check.isSorted(items, compare)) failCheck(isSorted, items, check.isSorted, message);
}
