import { failUnequal } from "../../assert/_failure/difference.ts";
import { fail, failWithFault } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { firstDifference } from "../../check/_equality/run.ts";
import { isRecord, keysShowAll } from "../../check/_values/containers.ts";
import * as check from "../../check/mod.ts";
import { faultsOf } from "../../internal/faults.ts";
import { read } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import { misuse } from "../../internal/words.ts";
import type {
  Holding,
  Kept,
  LiteralKey,
  LiteralKeys,
  Objects,
  RecordsOf,
  UnknownObject,
} from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";
import type { Message } from "../../types/vocabulary.ts";

/** An argument that is read by its keys. A Map or a promise has none, and would ask for nothing. */
function keyed<T extends object>(argument: T): T {
  if (!keysShowAll(Object(argument))) throw misuse("an object with the keys to test", argument);
  return argument;
}

/**
 * Asserts an object that has the key. Keys of `Object.prototype` do not count. Core:
 * `assert.hasKey`.
 */
export function assertHasKey<T, const K extends PropertyKey>(
  value: T,
  key: LiteralKey<K>,
  message?: Message,
): asserts value is Holding<T, K>;
/**
 * Asserts an object that has the key. Keys of `Object.prototype` do not count. Core:
 * `assert.hasKey`.
 */
export function assertHasKey(value: unknown, key: PropertyKey, message?: Message): void;
export function assertHasKey(value: unknown, key: PropertyKey, message?: Message): void {
  core.isObject(value, message);
  core.hasKey(value, key, message);
}

/** Asserts an object that has all the keys. Core: `assert.hasKeys`. */
export function assertHasKeys<T, const L extends readonly PropertyKey[]>(
  value: T,
  ...keys: LiteralKeys<L>
): asserts value is Holding<T, L[number]>;
/** Asserts an object that has all the keys. Core: `assert.hasKeys`. */
export function assertHasKeys(value: unknown, ...keys: PropertyKey[]): void;
export function assertHasKeys(value: unknown, ...keys: PropertyKey[]): void {
  core.isObject(value);
  core.hasKeys(value, keys);
}

/** Asserts an object with this value under the key. Core: `assert.hasEntry`. */
export function assertKeyEquals<T, const K extends PropertyKey, const V>(
  value: T,
  key: LiteralKey<K>,
  expected: V,
  message?: Message,
): asserts value is Holding<T, K, V>;
/** Asserts an object with this value under the key. Core: `assert.hasEntry`. */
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
  core.isObject(value, message);
  core.hasEntry(value, key, expected, message);
}

/**
 * Asserts this value under the key, and so selects a member of a union. Core: `assert.hasEntry`.
 */
export function assertDiscriminant<T, const K extends PropertyKey, const V>(
  value: T,
  key: LiteralKey<K>,
  expected: V,
  message?: Message,
): asserts value is Holding<T, K, V>;
/**
 * Asserts this value under the key, and so selects a member of a union. Core: `assert.hasEntry`.
 */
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

/**
 * Asserts an object with exactly the keys of `other`. Core: `assert.hasKeys` and
 * `assert.hasOnlyKeys`.
 */
export function assertSameKeys<T>(
  value: T,
  other: object,
  message?: Message,
): asserts value is Objects<T> {
  const keys = Object.keys(keyed(other));
  core.isObject(value, message);
  core.hasKeys(value, keys, message);
  core.hasOnlyKeys(value, keys, message);
}

/**
 * Asserts an object with no key outside the list. Core: `assert.isObject` and `assert.hasOnlyKeys`.
 */
export function assertNoExtraKeys<T>(
  value: T,
  keys: readonly PropertyKey[],
  message?: Message,
): asserts value is Objects<T> {
  core.isObject(value, message);
  core.hasOnlyKeys(value, keys, message);
}

/** Asserts an object whose values are all falsy. Core: `assert.isRecordOf` with `check.isFalsy`. */
export function assertAllKeysFalsy<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isRecordOf(value, check.isFalsy, message);
}

/**
 * Asserts an object in which no value is `null` or `undefined`. Core: `assert.isRecordOf` with
 * `check.isDefined`.
 */
export function assertAllKeysSet<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isRecordOf(value, check.isDefined, message);
}

/** Asserts an object with a value that is `null`. Core: `assert.isObject` and `assert.hasValue`. */
export function assertAnyKeyNull<T>(value: T, message?: Message): asserts value is Objects<T> {
  core.isObject(value, message);
  core.hasValue(value, null, message);
}

/**
 * Asserts an object with at least one key. A Map fails. Core: `assert.isObject` and
 * `assert.isNotEmpty`.
 */
export function assertNonEmptyRecord<T>(value: T, message?: Message): asserts value is Objects<T> {
  if (!isRecord(value)) fail(assertNonEmptyRecord, value, "an object", message);
  core.isNotEmpty(value, message);
}

/** Asserts an object whose values all pass the guard. Core: `assert.isRecordOf`. */
export function assertRecordOf<T, G extends GuardLike>(
  value: T,
  guard: G,
  message?: Message,
): asserts value is RecordsOf<T, Infer<G>, false> {
  core.isRecordOf(value, guard, message);
}

/**
 * Asserts an object that has each key of `part`, with a deeply equal value. Core:
 * `assert.hasSubset`, which also lets nested objects have more keys.
 */
export function assertSubset<T>(
  value: T,
  part: object,
  message?: Message,
): asserts value is Objects<T> {
  const wanted = { ...keyed(part) };
  core.isObject(value, message);
  const keys = Reflect.ownKeys(wanted).filter((key) => check.hasKey(value, key));
  const actual = Object.fromEntries(keys.map((key) => [key, read(value, key)]));
  if (check.deepEquals(actual, wanted)) return;
  failUnequal(assertSubset, value, part, message, firstDifference(actual, wanted, false), actual);
}

/**
 * Asserts an object that contains `part`. Nested objects may have more keys too. Core:
 * `assert.hasSubset`.
 */
export function assertDeepSubset<T>(
  value: T,
  part: object,
  message?: Message,
): asserts value is Objects<T> {
  core.isObject(value, message);
  core.hasSubset(value, part, message);
}

/**
 * Asserts an object with a key at each step of a path such as `"a.b.0"` or `["a", "b", 0]`. Core:
 * `assert.hasPath`.
 */
export function assertHasPath<T>(
  value: T,
  path: string | readonly PropertyKey[],
  message?: Message,
): asserts value is NonNullable<T> {
  core.isObject(value, message);
  core.hasPath(value, path, message);
}

/** @internal */
type TypeByName = {
  string: string;
  number: number;
  boolean: boolean;
  object: UnknownObject;
  array: unknown[];
  date: Date;
};

/** @internal What `assertMatchesSchema` takes for one key. */
type Rule = keyof TypeByName | ((value: unknown) => boolean);

/** @internal */
type TypeOfRule<R> = R extends keyof TypeByName ? TypeByName[R] : Infer<R>;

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
 * Asserts an object in which each key meets its rule: a predicate, or a name such as `"string"`. An
 * absent key is tested as `undefined`. Core: `assert.is` with a `shape.object`.
 */
export function assertMatchesSchema<T, const R extends Record<string, Rule>>(
  value: T,
  rules: R,
  message?: Message,
): asserts value is Kept<T, { -readonly [K in keyof R]: TypeOfRule<R[K]> }> {
  const guards = Object.entries(keyed(rules)).map(([key, rule]) => [key, guardOf(rule)] as const);
  core.isObject(value, message);
  for (const [key, guard] of guards) {
    const field = read(value, key);
    if (check.is(field, guard)) continue;
    const [found] = faultsOf(guard, field);
    failWithFault(assertMatchesSchema, value, { ...found, path: [key, ...found.path] }, message);
  }
}
