import { fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { indicesOf } from "../../check/_values/walking.ts";
import * as check from "../../check/mod.ts";
import { builtInName } from "../../internal/built_ins.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type {
  Arrays,
  ArraysOf,
  LiteralKeys,
  OfLength,
  UnknownObject,
  Within,
} from "../../types/_inference/mod.ts";
import type { Infer, NonEmptyArray } from "../../types/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** Asserts an array with at least one item. Core: `assert.isNonEmptyArray`. */
export function assertArrayNotEmpty<T>(
  value: T,
  message?: Message,
): asserts value is Within<T, OfLength<Arrays<T>, 1, false, false>>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayNotEmpty<Item>(
  value: unknown,
  message?: Message,
): asserts value is NonEmptyArray<Item>;
export function assertArrayNotEmpty(value: unknown, message?: Message): void {
  core.isNonEmptyArray(value, message);
}
export { assertArrayNotEmpty as assertIsArrayNotEmpty };

/** Asserts an array of exactly this length. Core: `assert.isArray` and `assert.isLengthExactly`. */
export function assertArrayLength<T, N extends number>(
  value: T,
  length: N,
  message?: Message,
): asserts value is Within<T, OfLength<Arrays<T>, N, true, false>>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayLength<Item>(
  value: unknown,
  length: number,
  message?: Message,
): asserts value is Item[];
export function assertArrayLength(value: unknown, length: number, message?: Message): void {
  core.isArray(value, message);
  core.isLengthExactly(value, length, message);
}

/**
 * Asserts an array whose items are all objects, and not arrays. Core: `assert.isArrayOf` with
 * `check.isObject`.
 */
export function assertArrayOnlyHasObjects<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, UnknownObject> {
  core.isArrayOf(value, check.isObject, message);
}

/** Asserts an array of strings. Core: `assert.isArrayOf` with `check.isString`. */
export function assertArrayOnlyHasStrings<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, string> {
  core.isArrayOf(value, check.isString, message);
}

/** Asserts an array of finite numbers. Core: `assert.isArrayOf` with `check.isFinite`. */
export function assertArrayOnlyHasNumbers<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, number> {
  core.isArrayOf(value, check.isFinite, message);
}

/** Asserts an array whose items are all falsy. Core: `assert.isArrayOf` with `check.isFalsy`. */
export function assertArrayEveryIsFalsy<T>(value: T, message?: Message): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayEveryIsFalsy<Item>(
  value: unknown,
  message?: Message,
): asserts value is Item[];
export function assertArrayEveryIsFalsy(value: unknown, message?: Message): void {
  core.isArrayOf(value, check.isFalsy, message);
}

/** Asserts an array whose items are all truthy. Core: `assert.isArrayOf` with `check.isTruthy`. */
export function assertArrayEveryIsTruthy<T>(
  value: T,
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayEveryIsTruthy<Item>(
  value: unknown,
  message?: Message,
): asserts value is Item[];
export function assertArrayEveryIsTruthy(value: unknown, message?: Message): void {
  core.isArrayOf(value, check.isTruthy, message);
}

/** Asserts an array in which no item occurs twice. Core: `assert.isUnique`. */
export function assertArrayUnique<T>(value: T, message?: Message): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayUnique<Item>(value: unknown, message?: Message): asserts value is Item[];
export function assertArrayUnique(value: unknown, message?: Message): void {
  core.isUnique(value, message);
}

/** Asserts an array whose items all pass the guard. Core: `assert.isArrayOf`. */
export function assertArrayOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is ArraysOf<T, Infer<G>> {
  core.isArrayOf(value, guard, message);
}

/**
 * Asserts an array of finite numbers in ascending order. Core: `assert.isArrayOf` and
 * `assert.isSorted`.
 */
export function assertArraySortedNumber<T>(
  value: T,
  message?: Message,
): asserts value is ArraysOf<T, number> {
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
 * Asserts an array whose items are of one kind, and whose objects have the same keys. Core:
 * `assert.isArrayOf` with a `shape.strictObject`.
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

/**
 * Asserts an array of objects that each have all the keys. Core: `assert.isArrayOf` with a
 * `shape.object`.
 */
export function assertObjectArrayEveryHasKeys<T, const L extends readonly PropertyKey[]>(
  value: T,
  ...keys: LiteralKeys<L>
): asserts value is ArraysOf<T, Record<L[number], unknown>>;
/**
 * Asserts an array of objects that each have all the keys. Core: `assert.isArrayOf` with a
 * `shape.object`.
 */
export function assertObjectArrayEveryHasKeys(value: unknown, ...keys: PropertyKey[]): void;
/** The same, with the type of the items as a type argument. Only the keys are checked. */
export function assertObjectArrayEveryHasKeys<Item>(
  value: unknown,
  ...keys: PropertyKey[]
): asserts value is Item[];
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
