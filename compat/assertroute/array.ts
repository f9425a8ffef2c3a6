import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { indicesOf } from "../../check/_values/holes.ts";
import * as check from "../../check/mod.ts";
import { builtInName } from "../../internal/built_ins.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type { ArraysOf, LiteralKeys, OfLength } from "../../types/_inference/members.ts";
import type { UnknownObject, Within } from "../../types/_inference/narrowing.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import type { Arrays } from "./_types.ts";

/** An array with an item. Core: `assert.isNonEmptyArray`. */
export function assertArrayNotEmpty<T>(
  value: T,
  message?: Message,
): asserts value is Within<T, OfLength<Arrays<T>, 1, false, false>> {
  core.isNonEmptyArray(value, message);
}
export { assertArrayNotEmpty as assertIsArrayNotEmpty };

/** An array of exactly this length. Core: `assert.isArray` and `assert.isLengthExactly`. */
export function assertArrayLength<T, N extends number>(
  value: T,
  length: N,
  message?: Message,
): asserts value is Within<T, OfLength<Arrays<T>, N, true, false>> {
  core.isArray(value, message);
  core.isLengthExactly(value as unknown, length, message);
}

/** Every item is an object that is not an array. Core: `assert.isArrayOf` with `check.isObject`. */
export function assertArrayOnlyHasObjects<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, UnknownObject, UnknownObject, false> {
  core.isArrayOf(value, check.isObject, message);
}

/** Every item is a string. Core: `assert.isArrayOf` with `check.isString`. */
export function assertArrayOnlyHasStrings<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, string, string, false> {
  core.isArrayOf(value, check.isString, message);
}

/** Every item is a finite number. Core: `assert.isArrayOf` with `check.isFinite`. */
export function assertArrayOnlyHasNumbers<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, number, number, false> {
  core.isArrayOf(value, check.isFinite, message);
}

/** Every item is falsy. Core: `assert.isArrayOf` with `check.isFalsy`. */
export function assertArrayEveryIsFalsy<T>(
  value: T,
  message?: Message,
): asserts value is Arrays<T> {
  core.isArrayOf(value, check.isFalsy, message);
}

/** Every item is truthy. Core: `assert.isArrayOf` with `check.isTruthy`. */
export function assertArrayEveryIsTruthy<T>(
  value: T,
  message?: Message,
): asserts value is Arrays<T> {
  core.isArrayOf(value, check.isTruthy, message);
}

/** No item occurs twice. Core: `assert.isUnique`. */
export function assertArrayUnique<T>(value: T, message?: Message): asserts value is Arrays<T> {
  core.isUnique(value, message);
}

/** Every item passes the guard. Core: `assert.isArrayOf`. */
export function assertArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is ArraysOf<T, Infer<G>, Infer<G>, false> {
  core.isArrayOf(value, guard, message);
}

/** Ascending finite numbers. Core: `assert.isArrayOf` and `assert.isSorted`. */
export function assertArraySortedNumber<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, number, number, false> {
  core.isArrayOf(value, check.isFinite, message);
  core.isSorted(value, undefined, message);
}

function kindOf(item: unknown): string {
  if (item === null) return "null";
  return typeof item === "object" ? builtInName(item) ?? "object" : typeof item;
}

/**
 * Checks for an array whose items are of one kind, and whose objects have the same keys. Core:
 * `check.isArrayOf` with a `shape.strictObject`.
 */
export function arrayIsConsistent(value: unknown): boolean {
  if (!check.isArray(value)) return false;
  const kind = kindOf(value[0]);
  const keys = kind === "object" ? Object.keys(value[0] as object) : undefined;
  return check.isArrayOf(
    value,
    (item) =>
      kindOf(item) === kind &&
      (!keys || (check.isLengthExactly(item, keys.length) && check.hasOnlyKeys(item, keys))),
  );
}

/**
 * Items of one kind, and objects with the same keys. Core: `assert.isArrayOf` with a
 * `shape.strictObject`.
 */
export function assertArrayConsistent<T>(value: T, message?: Message): asserts value is Arrays<T> {
  if (!arrayIsConsistent(value)) {
    fail(
      assertArrayConsistent,
      value,
      "an array of items of one kind, with the same keys",
      message,
    );
  }
}

/** Every item is an object with all the keys. Core: `assert.isArrayOf` with a `shape.object`. */
export function assertObjectArrayEveryHasKeys<T, const L extends readonly PropertyKey[]>(
  value: T,
  ...keys: LiteralKeys<L>
): asserts value is ArraysOf<T, Record<L[number], unknown>, Record<L[number], unknown>, false>;
/** Every item is an object with all the keys. Core: `assert.isArrayOf` with a `shape.object`. */
export function assertObjectArrayEveryHasKeys(value: unknown, ...keys: PropertyKey[]): void;
export function assertObjectArrayEveryHasKeys(value: unknown, ...keys: PropertyKey[]): void {
  core.isArrayOf(value, check.isObject);
  for (const index of indicesOf(value)) {
    const key = keys.find((key) => check.lacksKey(value[index], key));
    if (key === undefined) continue;
    fail(assertObjectArrayEveryHasKeys, value, "a value", undefined, {
      path: [index, key],
      received: "no such key",
    });
  }
}
