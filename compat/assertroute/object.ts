import { failUnequal } from "../../assert/_failure/difference.ts";
import { fail, failWithFault } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { firstDifference } from "../../check/_equality/run.ts";
import * as check from "../../check/mod.ts";
import { isOrdinary } from "../../internal/built_ins.ts";
import { faultsOf } from "../../internal/faults.ts";
import { read } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import { misuse } from "../../internal/words.ts";
import type {
  Holding,
  LiteralKey,
  LiteralKeys,
  RecordsOf,
} from "../../types/_inference/members.ts";
import type { Kept, Objects } from "../../types/_inference/narrowing.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";
import type { Rule, Ruled } from "./_types.ts";

/** A key that is not inherited from `Object.prototype`. Core: `assert.hasKey`. */
export function assertHasKey<T, const K extends PropertyKey>(
  value: T,
  key: LiteralKey<K>,
  message?: Message,
): asserts value is Holding<T, K>;
/** A key that is not inherited from `Object.prototype`. Core: `assert.hasKey`. */
export function assertHasKey(value: unknown, key: PropertyKey, message?: Message): void;
export function assertHasKey(value: unknown, key: PropertyKey, message?: Message): void {
  core.hasKey(value, key, message);
}

/** Every one of the keys. Core: `assert.hasKeys`. */
export function assertHasKeys<T, const L extends readonly PropertyKey[]>(
  value: T,
  ...keys: LiteralKeys<L>
): asserts value is Holding<T, L[number]>;
/** Every one of the keys. Core: `assert.hasKeys`. */
export function assertHasKeys(value: unknown, ...keys: PropertyKey[]): void;
export function assertHasKeys(value: unknown, ...keys: PropertyKey[]): void {
  core.hasKeys(value, keys);
}

/** The key holds this value. Core: `assert.hasEntry`. */
export function assertKeyEquals<T, const K extends PropertyKey, const V>(
  value: T,
  key: LiteralKey<K>,
  expected: V,
  message?: Message,
): asserts value is Holding<T, K, V>;
/** The key holds this value. Core: `assert.hasEntry`. */
export function assertKeyEquals(
  value: unknown,
  key: PropertyKey,
  expected: unknown,
  message?: Message,
): void;
export function assertKeyEquals(
  value: unknown,
  key: PropertyKey,
  expected: unknown,
  message?: Message,
): void {
  core.hasEntry(value, key, expected, message);
}

/** Selects a member of a discriminated union. Core: `assert.hasEntry`. */
export function assertDiscriminant<T, const K extends PropertyKey, const V>(
  value: T,
  key: LiteralKey<K>,
  expected: V,
  message?: Message,
): asserts value is Holding<T, K, V>;
/** Selects a member of a discriminated union. Core: `assert.hasEntry`. */
export function assertDiscriminant(
  value: unknown,
  key: PropertyKey,
  expected: unknown,
  message?: Message,
): void;
export function assertDiscriminant(
  value: unknown,
  key: PropertyKey,
  expected: unknown,
  message?: Message,
): void {
  core.hasEntry(value, key, expected, message);
}

/** An object with the other's keys and no more. Core: `assert.hasKeys` and `assert.hasOnlyKeys`. */
export function assertSameKeys<T>(
  value: T,
  other: object,
  message?: Message,
): asserts value is Objects<T> {
  core.isObject(value, message);
  const keys = Object.keys(other);
  core.hasKeys(value, keys, message);
  core.hasOnlyKeys(value, keys, message);
}

/** No key outside the list. Core: `assert.isObject` and `assert.hasOnlyKeys`. */
export function assertNoExtraKeys<T>(
  value: T,
  keys: readonly PropertyKey[],
  message?: Message,
): asserts value is Objects<T> {
  core.isObject(value, message);
  core.hasOnlyKeys(value, keys, message);
}

/** Every value is falsy. Core: `assert.isRecordOf` with `check.isFalsy`. */
export function assertAllKeysFalsy<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isRecordOf(value, check.isFalsy, message);
}

/** No value is `null` or `undefined`. Core: `assert.isRecordOf` with `check.isDefined`. */
export function assertAllKeysSet<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isRecordOf(value, check.isDefined, message);
}

/** An object with a value that is `null`. Core: `assert.isObject` and `assert.hasValue`. */
export function assertAnyKeyNull<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isObject(value, message);
  core.hasValue(value, null, message);
}

/** An object with a key. A Map fails. Core: `assert.isObject` and `assert.isNotEmpty`. */
export function assertNonEmptyRecord<T>(value: T, message?: Message): asserts value is Objects<T> {
  if (!isOrdinary(value)) fail(assertNonEmptyRecord, value, "an object", message);
  core.isNotEmpty(value, message);
}

/** Every value passes the guard. Core: `assert.isRecordOf`. */
export function assertRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is RecordsOf<T, Infer<G>, false> {
  core.isRecordOf(value, guard, message);
}

/**
 * Each given key is there and deeply equal. Core: `assert.hasSubset`, which also lets nested
 * objects have more keys.
 */
export function assertSubset<T>(
  value: T,
  part: object,
  message?: Message,
): asserts value is Objects<T> {
  core.isObject(value, message);
  const wanted = { ...part };
  const held = Object.fromEntries(
    Reflect.ownKeys(wanted).filter((key) => check.hasKey(value, key)).map((
      key,
    ) => [key, read(value, key)]),
  );
  if (check.deepEquals(held, wanted)) return;
  failUnequal(assertSubset, value, part, message, firstDifference(held, wanted, false));
}

/** Each given key matches, and nested objects may have more. Core: `assert.hasSubset`. */
export function assertDeepSubset<T>(
  value: T,
  part: object,
  message?: Message,
): asserts value is Objects<T> {
  core.isObject(value, message);
  core.hasSubset(value, part, message);
}

/** A key at each step of `"a.b.0"` or `["a", "b", 0]`. Core: `assert.hasPath`. */
export function assertHasPath<T>(
  value: T,
  path: string | readonly PropertyKey[],
  message?: Message,
): asserts value is NonNullable<T> {
  core.isDefined(value, message);
  core.hasPath(value, path, message);
}

function guardOf(rule: Rule): GuardLike {
  if (typeof rule === "function") return rule;
  const guard = read({
    string: check.isString,
    number: check.isFinite,
    boolean: check.isBoolean,
    object: check.isObject,
    array: check.isArray,
    date: check.isDate,
  }, rule);
  if (!guard) {
    throw misuse('a predicate, "string", "number", "boolean", "object", "array" or "date"', rule);
  }
  return guard as GuardLike;
}

/**
 * Each key meets its rule: a predicate, or the name of a kind. An absent key is tested as
 * `undefined`. Core: `assert.is` with a `shape.object`.
 */
export function assertMatchesSchema<T, const R extends Record<string, Rule>>(
  value: T,
  rules: R,
  message?: Message,
): asserts value is Kept<T, Ruled<R>> {
  const guards = Object.entries(rules).map(([key, rule]) => [key, guardOf(rule)] as const);
  core.isObject(value, message);
  for (const [key, guard] of guards) {
    const held = read(value, key);
    if (check.is(held, guard)) continue;
    const [found] = faultsOf(guard, held);
    failWithFault(assertMatchesSchema, value, { ...found, path: [key, ...found.path] }, message);
  }
}
