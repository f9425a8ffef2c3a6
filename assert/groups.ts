// The callable groups of the root entry. Each needs its explicit type, because an assertion narrows
// only through names that have one (TS2775).

import * as checks from "../check/mod.ts";
import { infoOf } from "../internal/described.ts";
import { group } from "../internal/group.ts";
import { hide } from "../internal/keys.ts";
import type { Message } from "../types/vocabulary.ts";
import { failCheck } from "./_failure/fail.ts";
import * as returning from "./asserted/mod.ts";
import * as assertions from "./mod.ts";

// Each group is built on a function of its own, so that the `ok` that the subpaths export does not
// gain the group's members.

function bareCheck(): typeof checks.ok {
  // Not `described`: it redefines `name`, after which V8 stores the group as a slow dictionary.
  return hide(
    function ok(value: unknown): boolean {
      return !!value;
    },
    "~info",
    infoOf(checks.ok),
  ) as unknown as typeof checks.ok;
}

/** A new function that does what `assert.ok` does, to build a group on. */
export function bareAssert(): typeof assertions.ok {
  return function assert(value: unknown, message?: Message): void {
    if (!value) failCheck(assert, value, checks.ok, message);
  };
}

function bareAsserted<T>(value: T, message?: Message): NonNullable<T> {
  return value ?? failCheck(bareAsserted, value, checks.isDefined, message);
}

/**
 * Every check, such as `check.isString(value)`. A check returns a boolean, and narrows the type of
 * its subject where it can. The bare call, `check(value)`, tests for a truthy value.
 *
 * Each is documented in the {@link [check]} entry:
 *
 * - Kinds of value: `ok`, `isTruthy`, `isFalsy`, `isTrue`, `isFalse`, `isString`, `isNotString`,
 *   `isNumber`, `isNotNumber`, `isBoolean`, `isNotBoolean`, `isBigInt`, `isNotBigInt`, `isSymbol`,
 *   `isNotSymbol`, `isFunction`, `isNotFunction`, `isNull`, `isNotNull`, `isUndefined`,
 *   `isNotUndefined`, `isNullish`, `isDefined`, `isArray`, `isNotArray`, `isObject`, `isNotObject`,
 *   `isPlainObject`, `isNotPlainObject`, `isPrimitive`, `isNotPrimitive`, `isPropertyKey`,
 *   `isNotPropertyKey`
 * - Classes and built-ins: `instanceOf`, `notInstanceOf`, `isDate`, `isRegExp`, `isMap`, `isSet`,
 *   `isPromise`, `isNotPromise`, `isPromiseLike`, `isNotPromiseLike`, `isIterable`,
 *   `isAsyncIterable`
 * - Numbers: `isFinite`, `isInfinite`, `isNaN`, `isInteger`, `isNotInteger`, `isSafeInteger`,
 *   `isPositive`, `isNegative`, `isNonNegative`, `isNonPositive`, `isNonZero`, `isAbove`,
 *   `isAtLeast`, `isBelow`, `isAtMost`, `isInBounds`, `isOutBounds`, `isApproximately`,
 *   `isNotApproximately`
 * - Text: `isNonEmptyString`, `isNonBlankString`, `matches`, `mismatches`, `equalsIgnoringCase`,
 *   `startsWith`, `startsWithout`, `endsWith`, `endsWithout`
 * - Formats: `isUuid`, `isNotUuid`, `isEmail`, `isUrl`, `isHttpUrl`, `isIpv4`, `isIpv6`,
 *   `isJsonString`, `isJsonValue`, `isHttpStatus`, `isHttpStatusCategory`
 * - Dates: `isIsoDate`, `isIsoDateTime`, `isBefore`, `isAfter`, `isDateInBounds`
 * - Sizes: `isEmpty`, `isNotEmpty`, `isNonEmptyArray`, `isLengthExactly`, `isLengthAtLeast`,
 *   `isLengthAtMost`, `isLengthInBounds`
 * - Arrays: `hasSome`, `isUnique`, `isSorted`
 * - Members: `hasValue`, `lacksValue`, `isIn`, `isNotIn`, `hasValues`, `hasAnyValue`,
 *   `lacksValues`, `isEnumValue`, `isNotEnumValue`
 * - Keys: `hasKey`, `lacksKey`, `isKeyOf`, `isNotKeyOf`, `hasKeys`, `lacksKeys`, `hasOnlyKeys`,
 *   `hasDefinedProperty`, `hasDefinedProperties`, `hasEntry`, `hasPath`
 * - Equality: `strictEquals`, `notStrictEquals`, `looseEquals`, `notLooseEquals`, `entriesEqual`,
 *   `notEntriesEqual`, `deepEquals`, `notDeepEquals`, `jsonEquals`, `notJsonEquals`, `hasSubset`
 * - Errors and calls: `isError`, `throws`, `doesNotThrow`, `output`
 * - Other guards and schemas: `is`, `isArrayOf`, `isRecordOf`
 * - DOM elements: `isElement`, `hasChildren`, `hasChildMatching`, `hasDescendant`, `hasAttribute`,
 *   `attributeEquals`, `isVisible`, `isHidden`
 */
export const check: typeof checks.ok & typeof checks = /* @__PURE__ */ group(
  /* @__PURE__ */ bareCheck(),
  checks,
);

/**
 * Every assertion, such as `assert.isString(value)`. An assertion throws an `AssertError`, or
 * narrows its subject. The bare call, `assert(value)`, asserts a truthy value.
 *
 * Each is documented in the {@link [assert]} entry:
 *
 * - Kinds of value: `ok`, `isTruthy`, `isFalsy`, `isTrue`, `isFalse`, `isString`, `isNotString`,
 *   `isNumber`, `isNotNumber`, `isBoolean`, `isNotBoolean`, `isBigInt`, `isNotBigInt`, `isSymbol`,
 *   `isNotSymbol`, `isFunction`, `isNotFunction`, `isNull`, `isNotNull`, `isUndefined`,
 *   `isNotUndefined`, `isNullish`, `isDefined`, `isArray`, `isNotArray`, `isObject`, `isNotObject`,
 *   `isPlainObject`, `isNotPlainObject`, `isPrimitive`, `isNotPrimitive`, `isPropertyKey`,
 *   `isNotPropertyKey`
 * - Classes and built-ins: `instanceOf`, `notInstanceOf`, `isDate`, `isRegExp`, `isMap`, `isSet`,
 *   `isPromise`, `isNotPromise`, `isPromiseLike`, `isNotPromiseLike`, `isIterable`,
 *   `isAsyncIterable`
 * - Numbers: `isFinite`, `isInfinite`, `isNaN`, `isInteger`, `isNotInteger`, `isSafeInteger`,
 *   `isPositive`, `isNegative`, `isNonNegative`, `isNonPositive`, `isNonZero`, `isAbove`,
 *   `isAtLeast`, `isBelow`, `isAtMost`, `isInBounds`, `isOutBounds`, `isApproximately`,
 *   `isNotApproximately`
 * - Text: `isNonEmptyString`, `isNonBlankString`, `matches`, `mismatches`, `equalsIgnoringCase`,
 *   `startsWith`, `startsWithout`, `endsWith`, `endsWithout`
 * - Formats: `isUuid`, `isNotUuid`, `isEmail`, `isUrl`, `isHttpUrl`, `isIpv4`, `isIpv6`,
 *   `isJsonString`, `isJsonValue`, `isHttpStatus`, `isHttpStatusCategory`
 * - Dates: `isIsoDate`, `isIsoDateTime`, `isBefore`, `isAfter`, `isDateInBounds`
 * - Sizes: `isEmpty`, `isNotEmpty`, `isNonEmptyArray`, `isLengthExactly`, `isLengthAtLeast`,
 *   `isLengthAtMost`, `isLengthInBounds`
 * - Arrays: `hasSome`, `isUnique`, `isSorted`
 * - Members: `hasValue`, `lacksValue`, `isIn`, `isNotIn`, `hasValues`, `hasAnyValue`,
 *   `lacksValues`, `isEnumValue`, `isNotEnumValue`
 * - Keys: `hasKey`, `lacksKey`, `isKeyOf`, `isNotKeyOf`, `hasKeys`, `lacksKeys`, `hasOnlyKeys`,
 *   `hasDefinedProperty`, `hasDefinedProperties`, `hasEntry`, `hasPath`
 * - Equality: `strictEquals`, `notStrictEquals`, `looseEquals`, `notLooseEquals`, `entriesEqual`,
 *   `notEntriesEqual`, `deepEquals`, `notDeepEquals`, `jsonEquals`, `notJsonEquals`, `hasSubset`
 * - Errors and calls: `isError`, `throws`, `doesNotThrow`, `output`
 * - Other guards and schemas: `is`, `isArrayOf`, `isRecordOf`
 * - DOM elements: `isElement`, `hasChildren`, `hasChildMatching`, `hasDescendant`, `hasAttribute`,
 *   `attributeEquals`, `isVisible`, `isHidden`
 * - Without a check: `fail`, `never`, `tsType`
 */
export const assert: typeof assertions.ok & typeof assertions = /* @__PURE__ */ group(
  /* @__PURE__ */ bareAssert(),
  assertions,
);

/**
 * The assertions that return their subject, such as `asserted.isString(value)`. The bare call,
 * `asserted(value)`, returns anything but `null` and `undefined`.
 *
 * Each is documented in the {@link [asserted]} entry:
 *
 * - Kinds of value: `ok`, `isTruthy`, `isString`, `isNumber`, `isBoolean`, `isBigInt`, `isSymbol`,
 *   `isFunction`, `isNotNull`, `isNotUndefined`, `isDefined`, `isArray`, `isObject`,
 *   `isPlainObject`
 * - Classes and built-ins: `instanceOf`, `isDate`, `isMap`, `isSet`
 * - Numbers: `isFinite`, `isInteger`, `isSafeInteger`, `isPositive`, `isNonNegative`, `isInBounds`
 * - Text: `isNonEmptyString`, `isNonBlankString`, `matches`
 * - Formats: `isUuid`, `isEmail`, `isUrl`, `isHttpUrl`, `isJsonValue`
 * - Dates: `isIsoDate`, `isIsoDateTime`
 * - Sizes: `isNotEmpty`, `isNonEmptyArray`, `isLengthExactly`, `isLengthAtLeast`
 * - Members: `isIn`, `isEnumValue`
 * - Keys: `hasKey`, `isKeyOf`, `hasKeys`, `hasDefinedProperty`, `hasEntry`
 * - Equality: `strictEquals`, `deepEquals`
 * - Errors and calls: `isError`, `throws`
 * - Other guards and schemas: `is`, `isArrayOf`, `isRecordOf`
 * - DOM elements: `isElement`
 * - Without a check: `property`, `eventually`
 */
export const asserted: typeof returning.ok & typeof returning = /* @__PURE__ */ group(
  bareAsserted,
  returning,
);
