// What each small check of one argument demands, for the messages of shapes, `is`, `isArrayOf` and
// `isRecordOf`. Checks are found by identity, so minifying does not lose them. A test holds these
// words to those of the assertions.

import type { Words } from "../internal/described.ts";
import { nameOf, own } from "../internal/words.ts";
import * as http from "./http.ts";
import * as instance from "./instance.ts";
import * as kind from "./kind.ts";
import * as number from "./number.ts";
import * as size from "./size.ts";
import * as text from "./text.ts";

let known: Map<unknown, Words> | undefined;

function gather(): Map<unknown, Words> {
  const words = new Map<unknown, Words>();
  const add = (type: string, entries: [unknown, string][]): void => {
    for (const [guard, expectation] of entries) words.set(guard, [expectation, type]);
  };
  add("string", [
    [kind.isString, "a string"],
    [text.isNonEmptyString, "a non-empty string"],
    [text.isNonBlankString, "a non-blank string"],
  ]);
  add("number", [
    [kind.isNumber, "a number"],
    [number.isFinite, "a finite number"],
    [number.isInfinite, "an infinite number"],
    [number.isNaN, "NaN"],
    [number.isInteger, "an integer"],
    [number.isSafeInteger, "a safe integer"],
    [number.isPositive, "a positive number"],
    [number.isNegative, "a negative number"],
    [number.isNonNegative, "a non-negative number"],
    [number.isNonPositive, "a non-positive number"],
    [number.isNonZero, "a non-zero number"],
    [http.isHttpStatus, "an HTTP status"],
  ]);
  add("", [
    [kind.ok, "a truthy value"],
    [kind.isTruthy, "a truthy value"],
    [kind.isFalsy, "a falsy value"],
    [kind.isTrue, "true"],
    [kind.isFalse, "false"],
    [kind.isBoolean, "a boolean"],
    [kind.isBigInt, "a bigint"],
    [kind.isSymbol, "a symbol"],
    [kind.isFunction, "a function"],
    [kind.isNull, "null"],
    [kind.isUndefined, "undefined"],
    [kind.isNullish, "null or undefined"],
    [kind.isDefined, "a defined value"],
    [kind.isArray, "an array"],
    [kind.isObject, "an object"],
    [kind.isPlainObject, "a plain object"],
    [kind.isPrimitive, "a primitive"],
    [kind.isPropertyKey, "a property key"],
    [instance.isPromiseLike, "a thenable"],
    [instance.isIterable, "an iterable"],
    [instance.isAsyncIterable, "an async iterable"],
    [size.isNonEmptyArray, "a non-empty array"],
    [kind.isNotString, "anything but a string"],
    [kind.isNotNumber, "anything but a number"],
    [kind.isNotBoolean, "anything but a boolean"],
    [kind.isNotBigInt, "anything but a bigint"],
    [kind.isNotSymbol, "anything but a symbol"],
    [kind.isNotFunction, "anything but a function"],
    [kind.isNotNull, "anything but null"],
    [kind.isNotUndefined, "anything but undefined"],
    [kind.isNotArray, "anything but an array"],
    [kind.isNotObject, "anything but an object"],
    [kind.isNotPlainObject, "anything but a plain object"],
    [kind.isNotPrimitive, "anything but a primitive"],
    [kind.isNotPropertyKey, "anything but a property key"],
    [instance.isNotPromiseLike, "anything but a thenable"],
    [number.isNotInteger, "anything but an integer"],
  ]);
  return words;
}

/** The words of one of our own checks; `undefined` for any other guard. */
export function builtInWords(guard: unknown): Words | undefined {
  return (known ??= gather()).get(guard) ?? own(guard, "~words") as Words | undefined;
}

/** What a guard function demands. One of the user's own goes by its name. */
export function wordsFor(guard: unknown): string {
  return builtInWords(guard)?.[0] ?? `a value that passes ${nameOf(guard) ?? "its guard"}`;
}
