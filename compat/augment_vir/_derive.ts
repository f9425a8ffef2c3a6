// How the groups are made at run time. A member of `assertWrap` is the core's member of `asserted`,
// and one of `checkWrap` or `waitUntil` is the core's guard in a wrapper. Only the guards that run a
// function have code of their own, because they return what came of the call. `groups.ts` gives the
// groups their types.

import { assertThrow, watch } from "../../assert/_failure/calls.ts";
import * as asserted from "../../assert/asserted/mod.ts";
import { bareAssert, group } from "../../assert/groups.ts";
import * as assertions from "../../assert/mod.ts";
import { attempt, isRunnable, outputCall, throwing } from "../../check/_values/calls.ts";
import * as checks from "../../check/mod.ts";
import { matchOf } from "../../internal/arguments.ts";
import { read } from "../../internal/keys.ts";
import { describe, misuse } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { retry } from "./_retry.ts";

type Member = (...args: unknown[]) => unknown;

/** The guards of `@augment-vir/assert` that look at a value. The core has more. */
const NAMES = `
  isTrue isFalse isTruthy isFalsy isDefined isNullish isUndefined isNotUndefined isNull isNotNull
  isString isNotString isNumber isNotNumber isBoolean isNotBoolean isBigInt isNotBigInt isSymbol
  isNotSymbol isFunction isNotFunction isArray isNotArray isObject isNotObject isPlainObject
  isNotPlainObject isPrimitive isNotPrimitive isPropertyKey isNotPropertyKey isPromise isNotPromise
  isPromiseLike isNotPromiseLike instanceOf notInstanceOf isError isUuid isNotUuid isHttpStatus
  isHttpStatusCategory isInteger isNotInteger isNaN isFinite isInfinite isAbove isAtLeast isBelow
  isAtMost isInBounds isOutBounds isApproximately isNotApproximately matches mismatches startsWith
  startsWithout endsWith endsWithout isEmpty isNotEmpty isLengthExactly isLengthAtLeast hasKey
  lacksKey hasKeys lacksKeys isKeyOf isNotKeyOf hasDefinedProperty hasDefinedProperties hasValue
  lacksValue hasValues lacksValues isIn isNotIn isEnumValue isNotEnumValue strictEquals
  notStrictEquals looseEquals notLooseEquals deepEquals notDeepEquals entriesEqual notEntriesEqual
  jsonEquals notJsonEquals`;

/** A wrapper for each of the names. The core's `ok` gives the one for the bare call. */
function deriveGroup(
  wrap: (assertion: Member, check: Member, name: string) => Member,
  irregular: Record<"throws" | "doesNotThrow" | "output", Member>,
  omitted: readonly string[] = [],
): object {
  const derive = (name: string) =>
    wrap(read(assertions, name) as Member, read(checks, name) as Member, name);
  const names = NAMES.trim().split(/\s+/).filter((name) => !omitted.includes(name));
  const regular = Object.fromEntries(names.map((name) => [name, derive(name)]));
  return group(derive("ok"), { ...regular, ...irregular });
}

/** The types promise an `Error` or the match's class. Anything else becomes the cause of an error. */
function toError(thrown: unknown, match: unknown): unknown {
  if (checks.isError(thrown) || matchOf(match).matchConstructor) return thrown;
  const text = checks.isPrimitive(thrown) ? String(thrown ?? "") : read(thrown, "message");
  return new Error(typeof text === "string" ? text : describe(thrown), { cause: thrown });
}

/** Asserts `throws`, and returns the error. */
function assertThrows(subject: unknown, match?: unknown, message?: unknown): unknown {
  return assertThrow(
    assertThrows,
    subject,
    match,
    message as Message,
    (thrown) => toError(thrown, match),
  );
}

/** The core's assertions, with the two that this library spells differently. */
export function makeAssert(): object {
  function tsType(): object {
    const claims = assertions.tsType();
    return { ...claims, slowEquals: claims.equals };
  }
  return group(bareAssert(), { ...assertions, never: assertions.fail, tsType });
}

/** Each member asserts, and then returns its subject. */
export function makeAssertWrap(): object {
  // The bare call asserts a truthy value, and needs a function of its own to carry the members.
  const bare: Member = (value, message) => asserted.isTruthy(value, message as Message);
  return deriveGroup((_, __, name) => name === "ok" ? bare : read(asserted, name) as Member, {
    throws: assertThrows,
    doesNotThrow: asserted.doesNotThrow as Member,
    output: asserted.output as Member,
  });
}

/** Each member returns its subject if that passes the check, and otherwise `undefined`. */
export function makeCheckWrap(): object {
  return deriveGroup((_, check) => (...args) => check(...args) ? args[0] : undefined, {
    throws(subject, match) {
      const passes = throwing(match);
      return watch(
        checks.throws,
        subject,
        (result) => passes(result) ? toError(result.value, match) : undefined,
      );
    },
    doesNotThrow: (subject) =>
      isRunnable(subject)
        ? attempt(subject, ({ threw, value }) => threw ? undefined : value)
        : undefined,
    output(...args) {
      const { run, judge } = outputCall(args);
      return attempt(run, ({ threw, value }) => threw || judge(value).threw ? undefined : value);
    },
    // The library leaves these out, since `undefined` could not tell a pass from a failure.
  }, ["isDefined", "isNullish", "isUndefined", "isNotUndefined"]);
}

/** The callback itself, or a `TypeError`. */
function callbackOf(callback: unknown): () => unknown {
  if (typeof callback !== "function") throw misuse("a callback that gives the value", callback);
  return callback as () => unknown;
}

/** The arguments of `isError` or `throws`, with `undefined` in place of a match that was left out. */
function withMatch(args: unknown[]): unknown[] {
  return typeof args[0] === "function" ? [undefined, ...args] : args;
}

/** A member of `waitUntil`. It takes the guard's further arguments, and then the callback. */
function waitingFor(assertion: Member, check: Member, name: string): Member {
  return async (...given) => {
    const args = name === "isError" ? withMatch(given) : given;
    const further = args.splice(0, check.length - 1);
    const callback = callbackOf(args.shift());
    // The guards of promises look at what the callback returns, so a box keeps it from being awaited.
    const produce = name.includes("Promise") ? () => [callback()] : async () => [await callback()];
    const judge = (box: unknown) => assertion((box as unknown[])[0], ...further);
    return (await retry(produce, judge, args) as unknown[])[0];
  };
}

/** Each member calls a callback until its result passes, and resolves to that result. */
export function makeWaitUntil(): object {
  return deriveGroup(waitingFor, {
    async throws(...args) {
      const [match, callback, ...rest] = withMatch(args);
      const subject = callbackOf(callback);
      matchOf(match);
      return await retry(() => assertThrows(subject, match), () => {}, rest);
    },
    doesNotThrow: async (callback, ...rest) => await retry(callbackOf(callback), () => {}, rest),
    async output(...args) {
      const call = args.splice(0, outputCall(args).hasAsserter ? 4 : 3);
      return await retry(() => (asserted.output as Member)(...call), () => {}, args);
    },
  });
}
