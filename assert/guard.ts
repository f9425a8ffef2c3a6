import * as check from "../check/guard.ts";
import { isOrdinary } from "../internal/built_ins.ts";
import { type Fault, fault, faultsOf, toIssue } from "../internal/faults.ts";
import { indicesOf } from "../check/_values/holes.ts";
import { has } from "../internal/keys.ts";
import type { Kept } from "../types/_inference/narrowing.ts";
import type { ArraysOf, RecordsOf } from "../types/_inference/members.ts";
import type { GuardLike, Infer } from "../types/guard.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail } from "./_failure/fail.ts";

/**
 * Asserts by any guard, shape or synchronous Standard Schema. The message gives the first fault and
 * its path; with a shape or schema, the error's `issues` lists them all.
 */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is Kept<T, Infer<G>> {
  if (check.is(value, guard)) return;
  const faults = faultsOf(guard, value);
  const issues = {
    value: faults.map(toIssue),
    enumerable: faults.every((one) => one.foreign === undefined),
  };
  fail(is, value, faults[0].expectation, message, {
    ...faults[0],
    extra: has(guard, "~standard") ? { issues } : {},
  });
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

/** Asserts an array whose every item passes the guard. The error's path names the first that fails. */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is ArraysOf<T, Infer<G>, Infer<G>, false> {
  if (check.isArrayOf(value, guard)) return;
  const found = Array.isArray(value) && firstFault(value, indicesOf(value), guard) ||
    fault("an array", value);
  fail(isArrayOf, value, found.expectation, message, found);
}

/** Asserts an object whose every value passes the guard. The error's path names the first that fails. */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is RecordsOf<T, Infer<G>, false> {
  if (check.isRecordOf(value, guard)) return;
  const found = isOrdinary(value) && firstFault(value, Object.keys(value), guard) ||
    fault("an object", value);
  fail(isRecordOf, value, found.expectation, message, found);
}
