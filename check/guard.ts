import { answerOf } from "../internal/arguments.ts";
import { isOrdinary } from "../internal/built_ins.ts";
import { type GuardLike, passes, testOf } from "../internal/standard_schema.ts";
import type { ArraysOf, RecordsOf } from "../types/_inference/members.ts";
import type { Passing } from "../types/_inference/narrowing.ts";
import type { Accepted, Infer } from "../types/guard.ts";
import { walkable } from "./_values/holes.ts";

/** Checks by any guard, shape or synchronous Standard Schema. A schema narrows to its input type. */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is Passing<T, Accepted<G>, Infer<G>> {
  return passes(guard, value);
}

/** Checks for an array whose every item passes the guard. A hole is tested as `undefined`. */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is ArraysOf<T, Accepted<G>, Infer<G>, true> {
  const test = testOf(guard);
  if (!Array.isArray(value)) return false;
  const items = walkable(value);
  for (let index = 0; index < items.length; index++) {
    if (!answerOf(test(items[index]))) return false;
  }
  return true;
}

/**
 * Checks for an object whose every own enumerable value passes the guard. A Map or another built-in
 * that keeps its content out of sight fails.
 */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is RecordsOf<T, Infer<G>, true> {
  const test = testOf(guard);
  if (!isOrdinary(value)) return false;
  for (const key in value) {
    if (Object.prototype.hasOwnProperty.call(value, key) && !answerOf(test(value[key]))) {
      return false;
    }
  }
  return true;
}
