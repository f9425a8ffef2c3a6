// Reduces two values to what the assertion compared, so that the diff omits differences it ignores.

import { hasSubset, jsonEquals } from "../../assert/equality.ts";
import { isPlainObject, isPrimitive } from "../../check/kind.ts";
import { isOrdinary } from "../../internal/built_ins.ts";
import { has, keysOf, read } from "../../internal/keys.ts";

/** The value without the keys that the subset leaves out. */
function picked(value: unknown, subset: unknown): unknown {
  if (isPrimitive(value) || !isPlainObject(subset)) return value;
  const keys = keysOf(subset).filter((key) => has(value, key));
  return Object.fromEntries(keys.map((key) => [key, picked(read(value, key), subset[key])]));
}

/** The two sides as the assertion saw them. */
export function compared(actual: unknown, expected: unknown, assertion: unknown): unknown[] {
  if (assertion === jsonEquals) {
    return [actual, expected].map((side) => JSON.parse(JSON.stringify(side)));
  }
  if (assertion !== hasSubset) return [actual, expected];
  // At the top level, `hasSubset` also compares a class instance by its keys alone.
  const subset = isOrdinary(expected) && Object.keys(expected).length ? { ...expected } : expected;
  return [picked(actual, subset), subset];
}
