import { answerOf } from "../internal/arguments.ts";
import { type GuardLike, passes, testOf } from "../internal/standard_schema.ts";
import type { Accepted, Passing, PassingArrays, RecordsOf } from "../types/_inference/mod.ts";
import type { Infer } from "../types/guard.ts";
import { isRecord } from "./_values/containers.ts";
import { walkable } from "./_values/holes.ts";

/**
 * Checks that the value passes a guard, a shape or a synchronous Standard Schema. A schema narrows
 * it to the schema's input type.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ id: check.isInteger });
 * assertEquals(check.is({ id: 7 }, isUser), true);
 * assertEquals(check.is({ id: "7" }, isUser), false);
 * ```
 */
export function is<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is Passing<T, Accepted<G, T>, Infer<G>> {
  return passes(guard, value);
}

/**
 * Checks for an array whose every item passes the guard. A hole is tested as `undefined`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isArrayOf(["a", "b"], check.isString), true);
 * assertEquals(check.isArrayOf(["a", 7], check.isString), false);
 * ```
 */
export function isArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is PassingArrays<T, Accepted<G>, Infer<G>> {
  const test = testOf(guard);
  if (!Array.isArray(value)) return false;
  const items = walkable(value);
  for (let index = 0; index < items.length; index++) {
    const result = test(items[index]);
    if (result !== true && !answerOf(result)) return false;
  }
  return true;
}

/**
 * Checks for an object whose every own enumerable value passes the guard. A Map, a Date or another
 * built-in whose content is not in its keys fails.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isRecordOf({ ada: 3, grace: 5 }, check.isNumber), true);
 * assertEquals(check.isRecordOf(new Map([["ada", 3]]), check.isNumber), false);
 * ```
 */
export function isRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
): value is RecordsOf<T, Infer<G>, true> {
  const test = testOf(guard);
  if (!isRecord(value)) return false;
  for (const key in value) {
    if (Object.prototype.hasOwnProperty.call(value, key) && !answerOf(test(value[key]))) {
      return false;
    }
  }
  return true;
}
