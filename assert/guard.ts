import { isRecord } from "../check/_values/containers.ts";
import { indicesOf } from "../check/_values/holes.ts";
import * as check from "../check/guard.ts";
import { isArray, isObject } from "../check/kind.ts";
import { type Fault, faultsOf } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import type { ArraysOf, Kept, RecordsOf } from "../types/_inference/mod.ts";
import type { Infer } from "../types/guard.ts";
import type { Message } from "../types/vocabulary.ts";
import { failGuard, failWithFault } from "./_failure/fail.ts";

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

/** The first fault under any of the keys. */
function firstFault(
  parent: object,
  keys: Iterable<PropertyKey>,
  guard: GuardLike,
): Fault | undefined {
  for (const key of keys) {
    const member: unknown = Reflect.get(parent, key);
    if (check.is(member, guard)) continue;
    const [first] = faultsOf(guard, member);
    return { ...first, path: [key, ...first.path] };
  }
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
  const found = Array.isArray(value) && firstFault(value, indicesOf(value), guard) ||
    faultsOf(isArray, value)[0];
  failWithFault(isArrayOf, value, found, message);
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
  const found = isRecord(value) && firstFault(value, Object.keys(value), guard) ||
    faultsOf(isObject, value)[0];
  failWithFault(isRecordOf, value, found, message);
}
