// The array assertions that look for one item.

import { type Caller, fail } from "../../assert/_failure/fail.ts";
import * as core from "../../assert/mod.ts";
import { HUGE_LENGTH, walkable } from "../../check/_values/holes.ts";
import { commasIn } from "../../check/_values/text.ts";
import * as check from "../../check/mod.ts";
import { own } from "../../internal/keys.ts";
import { describe, phrase, show } from "../../internal/words.ts";
import type { UnknownObject } from "../../types/_inference/narrowing.ts";
import type { Message } from "../../types/vocabulary.ts";
import type { Arrays, ArraysWith, ItemOf } from "./_types.ts";

/** An item as text, or `undefined` for one that has none or a vast one. */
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

function failAt(
  caller: Caller,
  items: unknown,
  index: number,
  expectation: string,
  message: Message | undefined,
): never {
  fail(caller, items, expectation, message, {
    path: [index],
    received: describe(own(items, index)),
  });
}

/**
 * One of the texts is there; items are compared as text. Core: `assert.hasAnyValue`, which does not
 * convert.
 */
export function assertArrayHasAnyOf<T>(
  value: T,
  texts: readonly string[],
  message?: Message,
): asserts value is Arrays<T> {
  core.isArray(value, message);
  if (!check.hasAnyValue(textsOf(value), texts)) {
    fail(assertArrayHasAnyOf, value, `an array with ${phrase(texts, show, "or")}`, message);
  }
}

/**
 * All the texts are there; items are compared as text. Core: `assert.hasValues`, which does not
 * convert.
 */
export function assertArrayHasEveryOf<T>(
  value: T,
  texts: readonly string[],
  message?: Message,
): asserts value is Arrays<T> {
  core.isArray(value, message);
  if (!check.hasValues(textsOf(value), texts)) {
    fail(assertArrayHasEveryOf, value, `an array with ${phrase(texts, show, "and")}`, message);
  }
}

/** A boolean at this index. Core: `assert.isBoolean` on the item. */
export function assertArrayItemIsBoolean<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, boolean> {
  core.isArray(value, message);
  if (!check.isBoolean((value as unknown[])[index])) {
    failAt(assertArrayItemIsBoolean, value, index, "a boolean", message);
  }
}

/** A string at this index. Core: `assert.isString` on the item. */
export function assertArrayItemIsString<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, string> {
  core.isArray(value, message);
  if (!check.isString((value as unknown[])[index])) {
    failAt(assertArrayItemIsString, value, index, "a string", message);
  }
}

/** A finite number at this index. Core: `assert.isFinite` on the item. */
export function assertArrayItemIsNumber<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, number> {
  core.isArray(value, message);
  if (!check.isFinite((value as unknown[])[index])) {
    failAt(assertArrayItemIsNumber, value, index, "a finite number", message);
  }
}

/** An object at this index. Core: `assert.isObject` on the item. */
export function assertArrayItemIsObject<T, I extends number>(
  value: T,
  index: I,
  message?: Message,
): asserts value is ArraysWith<T, I, UnknownObject> {
  core.isArray(value, message);
  if (!check.isObject((value as unknown[])[index])) {
    failAt(assertArrayItemIsObject, value, index, "an object", message);
  }
}

/** An item's text contains the part. Core: `assert.hasSome`. */
export function assertArrayIncludesString<T>(
  value: T,
  part: string,
  message?: Message,
): asserts value is Arrays<T> {
  if (!check.hasSome(value, (item) => check.hasValue(textOf(item), part))) {
    fail(
      assertArrayIncludesString,
      value,
      `an array with an item whose text contains ${show(part)}`,
      message,
    );
  }
}

/** This number is an item. Core: `assert.isArray` and `assert.hasValue`. */
export function assertArrayIncludesNumber<T>(
  value: T,
  wanted: number,
  message?: Message,
): asserts value is Arrays<T> {
  core.isArray(value, message);
  core.hasValue(value, wanted, message);
}

/** An item has the same JSON. Core: `assert.hasSome` with `check.jsonEquals`. */
export function assertArrayIncludesObject<T>(
  value: T,
  wanted: object,
  message?: Message,
): asserts value is Arrays<T> {
  if (!check.hasSome(value, (item) => check.jsonEquals(item, wanted))) {
    fail(
      assertArrayIncludesObject,
      value,
      "an array with an item of the same JSON as the given one",
      message,
    );
  }
}

/** An item passes the test. Core: `assert.hasSome`. */
export function assertArrayIncludesCondition<T>(
  value: T,
  test: (item: ItemOf<T>) => unknown,
  message?: Message,
): asserts value is Arrays<T> {
  core.hasSome(value, test as (item: unknown) => unknown, message);
}
