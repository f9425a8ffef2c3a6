import { isTypedArray } from "../internal/built_ins.ts";
import type {
  AsEqual,
  EqualTo,
  Except,
  Narrowable,
  NowOf,
  Passing,
  Single,
} from "../types/_inference/mod.ts";
import { isCovered, isEqual } from "./_equality/run.ts";
import { isComparedByKeys } from "./_values/containers.ts";
import { asJson, isJson } from "./_values/json.ts";
import { differingKey } from "./_values/keys.ts";
import { commasIn } from "./_values/text.ts";
import { isMap, isSet } from "./instance.ts";
import { isDefined, isPrimitive } from "./kind.ts";

/**
 * Checks by `===`, so NaN equals nothing. The value narrows to the other's type.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.strictEquals("on", "on"), true);
 * assertEquals(check.strictEquals({}, {}), false);
 * ```
 */
export function strictEquals<T, U extends Narrowable>(
  value: T,
  other: U,
): value is AsEqual<NowOf<U>, T, U> {
  return value === other as unknown;
}

/** Checks by `!==`. A literal drops out of the value's type. See {@linkcode strictEquals}. */
export function notStrictEquals<T, U extends Narrowable>(
  value: T,
  other: U,
): value is Except<T, Single<U>, U> {
  return !strictEquals(value, other);
}

/**
 * Whether the object surely does not turn into the primitive: it turns into none, or it is an array
 * whose text has too many commas. A number has none.
 */
function cannotBecome(object: unknown, other: unknown): boolean {
  if (typeof object !== "object" || !object || !isPrimitive(other) || !isDefined(other)) {
    return false;
  }
  // `==` would throw on an object without a prototype, and a throw takes microseconds.
  if (!("valueOf" in object || "toString" in object || Symbol.toPrimitive in object)) return true;
  return commasIn(object) > (typeof other === "string" ? other.length : 0);
}

/**
 * Checks by `==`, which coerces. False where `==` would throw.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.looseEquals("1", 1), true);
 * assertEquals(check.looseEquals(null, 0), false);
 * ```
 */
export function looseEquals(value: unknown, other: unknown): boolean {
  try {
    return !cannotBecome(value, other) && !cannotBecome(other, value) && value == other;
  } catch {
    return false;
  }
}

/** Checks by `!=`, which coerces. True where `!=` would throw. See {@linkcode looseEquals}. */
export function notLooseEquals(value: unknown, other: unknown): boolean {
  return !looseEquals(value, other);
}

/**
 * Compares what built-ins hold apart from their keys. A Map's or Set's members must be identical.
 */
function hasSameHiddenEntries(a: object, b: object): boolean {
  const hidesNothing = (side: object): boolean =>
    Object.getPrototypeOf(side) === Object.prototype || isTypedArray(side) ||
    isComparedByKeys(side);
  if (a === b || (hidesNothing(a) && hidesNothing(b))) return true;
  if (isMap(a) && isMap(b)) {
    return a.size === b.size && [...a].every(([key, held]) => b.has(key) && b.get(key) === held);
  }
  if (isSet(a) && isSet(b)) return a.size === b.size && [...a].every((member) => b.has(member));
  return isEqual(a, b);
}

/**
 * Checks for two objects with the same own keys, symbols included, and `===` values. A Map, a Date
 * or another built-in must also hold the same.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const tags = ["news"];
 * assertEquals(check.entriesEqual({ id: 1, tags }, { tags, id: 1 }), true);
 * assertEquals(check.entriesEqual({ tags }, { tags: ["news"] }), false);
 * ```
 */
export function entriesEqual(value: unknown, other: unknown): boolean {
  if (isPrimitive(value) || isPrimitive(other)) return false;
  const [a, b] = [value as object, other as object];
  return differingKey(a, b) === undefined && hasSameHiddenEntries(a, b);
}

/**
 * Checks for a primitive on either side, or a difference in own keys or their values. See
 * {@linkcode entriesEqual}.
 */
export function notEntriesEqual(value: unknown, other: unknown): boolean {
  return !entriesEqual(value, other);
}

/**
 * Checks for the same content at every depth. NaN equals NaN, and 0 equals -0. Class instances need
 * the same prototype; their private fields cannot be seen. Cycles and any depth are fine.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.deepEquals(new Set([{ id: 1 }, NaN]), new Set([NaN, { id: 1 }])), true);
 * assertEquals(check.deepEquals({}, { id: undefined }), false);
 * ```
 */
export function deepEquals<T, U extends Narrowable>(
  value: T,
  other: U,
): value is Passing<T, Single<U>, EqualTo<U>> {
  return isEqual(value, other);
}

/** Checks for a difference at some depth. See {@linkcode deepEquals}. */
export function notDeepEquals(value: unknown, other: unknown): boolean {
  return !isEqual(value, other);
}

/**
 * Checks for the same JSON, key order aside. False where either side cannot be serialised.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.jsonEquals({ id: 1, note: undefined }, { id: 1 }), true);
 * assertEquals(check.jsonEquals(new Date(0), "1970-01-01T00:00:00.000Z"), true);
 * assertEquals(check.jsonEquals(1n, 1n), false);
 * ```
 */
export function jsonEquals(value: unknown, other: unknown): boolean {
  if (isJson(value) && isJson(other)) return isEqual(value, other);
  const json = asJson(value);
  return json !== undefined && isEqual(json, asJson(other));
}

/** Checks for different JSON, or a side that cannot be serialised. See {@linkcode jsonEquals}. */
export function notJsonEquals(value: unknown, other: unknown): boolean {
  return !jsonEquals(value, other);
}

/**
 * Checks that the value has each key of the subset, with a matching value. A nested plain object is
 * matched as a subset too. Anything else, arrays included, is compared by `deepEquals`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const post = { author: { id: 1, name: "Ada" }, tags: ["news", "maths"] };
 * assertEquals(check.hasSubset(post, { author: { name: "Ada" } }), true);
 * assertEquals(check.hasSubset(post, { tags: ["news"] }), false);
 * ```
 */
export function hasSubset(value: unknown, subset: unknown): boolean {
  return isCovered(value, subset);
}
