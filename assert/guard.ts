import { describeNonRecord, isRecord } from "../check/_values/containers.ts";
import { indicesOf } from "../check/_values/walking.ts";
import * as check from "../check/guard.ts";
import { isArray, isObject } from "../check/kind.ts";
import { faultsOf } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { describe } from "../internal/words.ts";
import type { Arrays, ArraysOf, Kept, RecordsOf } from "../types/_inference/mod.ts";
import type { Infer } from "../types/guard.ts";
import type { Message } from "../types/vocabulary.ts";
import { type Caller, fail, failGuard, failUnsteady, failWithFault } from "./_failure/fail.ts";

/**
 * Asserts that the value passes a guard, a shape or a synchronous Standard Schema. The message
 * gives the first issue and its path, and counts the others. With a shape or schema, the error also lists the `issues`.
 * See {@linkcode [check].is}.
 */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is Kept<T, Infer<G>> {
  if (!check.is(value, guard)) failGuard(is, value, guard, message);
}

/** Fails with the first fault under any of the keys. */
function failInside(
  caller: Caller,
  parent: object,
  keys: Iterable<PropertyKey>,
  guard: GuardLike,
  message: Message | undefined,
): never {
  for (const key of keys) {
    const member: unknown = Reflect.get(parent, key);
    if (check.is(member, guard)) continue;
    const [first] = faultsOf(guard, member);
    failWithFault(caller, parent, { ...first, path: [key, ...first.path] }, message);
  }
  failUnsteady(caller, parent, message);
}

/**
 * Asserts an array whose every item passes the guard. The error's path names the first that fails.
 * See {@linkcode [check].isArrayOf}.
 */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is ArraysOf<T, Infer<G>> {
  if (check.isArrayOf(value, guard)) return;
  if (!Array.isArray(value)) fail(isArrayOf, value, isArray, message);
  failInside(isArrayOf, value, indicesOf(value), guard, message);
}

/**
 * Asserts an object whose every value passes the guard. The error's path names the first that
 * fails. See {@linkcode [check].isRecordOf}.
 */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is RecordsOf<T, Infer<G>, false> {
  if (check.isRecordOf(value, guard)) return;
  if (!isRecord(value)) {
    fail(isRecordOf, value, isObject, message, { received: describeNonRecord(describe(value)) });
  }
  failInside(isRecordOf, value, Object.keys(value), guard, message);
}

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
    fail(hasSome, items, "an array with an item that passes the test", message, {
      received: describe(items) + (Array.isArray(items) ? " without one" : ""),
    });
  }
}

/** Asserts an array in which no item occurs twice. */
export function isUnique<T>(items: T, message?: Message): asserts items is Arrays<T> {
  if (!check.isUnique(items)) fail(isUnique, items, check.isUnique, message);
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
  if (!check.isSorted(items, compare)) fail(isSorted, items, check.isSorted, message);
}
