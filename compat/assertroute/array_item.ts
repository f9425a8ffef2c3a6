// The array assertions that look for one item.

import { type Caller, fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { HUGE_LENGTH, walkable } from "../../check/_values/walking.ts";
import { commasIn } from "../../check/_values/text.ts";
import * as check from "../../check/mod.ts";
import { own } from "../../internal/keys.ts";
import { describe, phrase, show } from "../../internal/words.ts";
import type { Arrays, Single, UnknownObject, Within } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** @internal */
type ItemOf<T> = unknown extends T ? unknown : T extends readonly (infer Item)[] ? Item : never;

/**
 * The arrays in `T`, with an `Item` at the index. Only a literal index tells the compiler where.
 * @internal
 */
type ArraysWith<T, I extends number, Item> = Within<
  T,
  [Single<I>] extends [never] ? Arrays<T> : Arrays<T> & Record<I, Item>
>;

/** `String(item)`, or `undefined` if that throws or the item is an array of millions. */
function textOf(item: unknown): string | undefined {
  try {
    return commasIn(item) < HUGE_LENGTH ? String(item) : undefined;
  } catch {
    return undefined;
  }
}

function textsOf(items: unknown): unknown[] {
  return Array.from(walkable(items as unknown[]), textOf);
}

/** Fails unless the item at the index passes the check, whose expectation words the message. */
function assertItem(
  caller: Caller,
  items: readonly unknown[],
  index: number,
  passes: (item: unknown) => boolean,
  message: Message | undefined,
): void {
  if (passes(items[index])) return;
  fail(caller, items, passes, message, { path: [index], received: describe(own(items, index)) });
}

/**
 * Asserts an array with one of the texts. Items are converted to strings first. Core:
 * `assert.hasAnyValue`, which does not convert.
 */
export function assertArrayHasAnyOf<T>(
  value: T,
  texts: readonly string[],
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayHasAnyOf<Item>(
  value: unknown,
  texts: readonly string[],
  message?: Message,
): asserts value is Item[];
export function assertArrayHasAnyOf(
  value: unknown,
  texts: readonly string[],
  message?: Message,
): void {
  core.isArray(value, message);
  if (!check.hasAnyValue(textsOf(value), texts)) {
    fail(assertArrayHasAnyOf, value, `an array with ${phrase(texts, show, "or")}`, message);
  }
}

/**
 * Asserts an array with all of the texts. Items are converted to strings first. Core:
 * `assert.hasValues`, which does not convert.
 */
export function assertArrayHasEveryOf<T>(
  value: T,
  texts: readonly string[],
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayHasEveryOf<Item>(
  value: unknown,
  texts: readonly string[],
  message?: Message,
): asserts value is Item[];
export function assertArrayHasEveryOf(
  value: unknown,
  texts: readonly string[],
  message?: Message,
): void {
  core.isArray(value, message);
  if (!check.hasValues(textsOf(value), texts)) {
    fail(assertArrayHasEveryOf, value, `an array with ${phrase(texts, show, "and")}`, message);
  }
}

/** Asserts an array with a boolean at this index. Core: `assert.isBoolean` on the item. */
export function assertArrayItemIsBoolean<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, boolean>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayItemIsBoolean<Item>(
  value: unknown,
  index: number,
  message?: Message,
): asserts value is Item[];
export function assertArrayItemIsBoolean(value: unknown, index: number, message?: Message): void {
  core.isArray(value, message);
  assertItem(assertArrayItemIsBoolean, value, index, check.isBoolean, message);
}

/** Asserts an array with a string at this index. Core: `assert.isString` on the item. */
export function assertArrayItemIsString<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, string>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayItemIsString<Item>(
  value: unknown,
  index: number,
  message?: Message,
): asserts value is Item[];
export function assertArrayItemIsString(value: unknown, index: number, message?: Message): void {
  core.isArray(value, message);
  assertItem(assertArrayItemIsString, value, index, check.isString, message);
}

/** Asserts an array with a finite number at this index. Core: `assert.isFinite` on the item. */
export function assertArrayItemIsNumber<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, number>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayItemIsNumber<Item>(
  value: unknown,
  index: number,
  message?: Message,
): asserts value is Item[];
export function assertArrayItemIsNumber(value: unknown, index: number, message?: Message): void {
  core.isArray(value, message);
  assertItem(assertArrayItemIsNumber, value, index, check.isFinite, message);
}

/** Asserts an array with an object at this index. Core: `assert.isObject` on the item. */
export function assertArrayItemIsObject<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, UnknownObject>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayItemIsObject<Item>(
  value: unknown,
  index: number,
  message?: Message,
): asserts value is Item[];
export function assertArrayItemIsObject(value: unknown, index: number, message?: Message): void {
  core.isArray(value, message);
  assertItem(assertArrayItemIsObject, value, index, check.isObject, message);
}

/** Asserts an array with an item that, as a string, contains `part`. Core: `assert.hasSome`. */
export function assertArrayIncludesString<T>(
  value: T,
  part: string,
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayIncludesString<Item>(
  value: unknown,
  part: string,
  message?: Message,
): asserts value is Item[];
export function assertArrayIncludesString(value: unknown, part: string, message?: Message): void {
  if (!check.hasSome(value, (item) => check.hasValue(textOf(item), part))) {
    fail(
      assertArrayIncludesString,
      value,
      `an array with an item whose text contains ${show(part)}`,
      message,
    );
  }
}

/** Asserts an array that includes this number. Core: `assert.isArray` and `assert.hasValue`. */
export function assertArrayIncludesNumber<T>(
  value: T,
  wanted: number,
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayIncludesNumber<Item>(
  value: unknown,
  wanted: number,
  message?: Message,
): asserts value is Item[];
export function assertArrayIncludesNumber(value: unknown, wanted: number, message?: Message): void {
  core.isArray(value, message);
  core.hasValue(value, wanted, message);
}

/**
 * Asserts an array with an item that has the same JSON as `wanted`. Core: `assert.hasSome` with
 * `check.jsonEquals`.
 */
export function assertArrayIncludesObject<T>(
  value: T,
  wanted: object,
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayIncludesObject<Item>(
  value: unknown,
  wanted: object,
  message?: Message,
): asserts value is Item[];
export function assertArrayIncludesObject(value: unknown, wanted: object, message?: Message): void {
  if (!check.hasSome(value, (item) => check.jsonEquals(item, wanted))) {
    fail(
      assertArrayIncludesObject,
      value,
      "an array with an item of the same JSON as the given one",
      message,
    );
  }
}

/** Asserts an array with an item that passes the test. Core: `assert.hasSome`. */
export function assertArrayIncludesCondition<T>(
  value: T,
  test: (item: ItemOf<T>) => unknown,
  message?: Message,
): asserts value is Arrays<T>;
/** The same, with the type of the items as a type argument. The items are not checked. */
export function assertArrayIncludesCondition<Item>(
  value: unknown,
  test: (item: Item) => unknown,
  message?: Message,
): asserts value is Item[];
export function assertArrayIncludesCondition(
  value: unknown,
  test: (item: never) => unknown,
  message?: Message,
): void {
  core.hasSome(value, test as (item: unknown) => unknown, message);
}
