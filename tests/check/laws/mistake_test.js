// A wrong argument, other than the subject, is a TypeError that names it.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, route } from "@surefoot/guards";

const NO_NUMBERS = ["3", "", null, undefined, true, 3n, [3], new Date(3), Object(3), Symbol()];
const alone = (limit) => [[limit]];
const asBounds = (limit) => [[{ min: limit, max: 9 }], [{ min: 0, max: limit }], [limit]];
const asEither = (limit) => [[limit, 1], [3, limit]];

Deno.test("a programmer's mistake is a TypeError that names it", () => {
  const mistakes = [
    [() => check.instanceOf({}, undefined), "a class"],
    [() => check.matches("a", "a"), "a RegExp"],
    [() => check.isHttpStatusCategory(200, "ok"), "HttpStatusCategory"],
    [() => check.hasKeys({}, "ab"), "an array of keys"],
    [() => check.hasValues([], "ab"), "an array of values"],
    [() => check.hasPath({}, 1), "a path"],
    [() => check.isEnumValue(1, undefined), "an enum"],
    [() => check.hasSome([], undefined), "a function"],
    [() => check.isSorted([], "asc"), "a function"],
    [() => check.is(1, undefined), "a guard function or a Standard Schema"],
    [() => check.isArrayOf([], {}), "a guard function or a Standard Schema"],
    [() => check.is(1, () => Promise.reject(new Error())), "synchronous"],
    [() => assert.isArrayOf([1], () => Promise.resolve(true)), "synchronous"],
    [() => check.isError(new Error(), TypeError), "matchConstructor"],
    [() => assert.throws(() => {}, /boom/), "matchMessage"],
    [() => check.throws(() => {}, { message: "boom" }), "matchMessage"],
    [() => check.output(() => 1, 1, 1), "an array of arguments"],
    [() => check.output(null, () => 1, [], 1), "a function"],
    [() => check.output(async () => {}, () => 1, [], 1), "synchronous"],
  ];
  for (const [mistake, words] of mistakes) assertThrows(mistake, TypeError, words);
});

/** The arguments after the subject, for each place where a guard takes a number. */
const GUARDS = {
  isAbove: alone,
  isAtLeast: alone,
  isBelow: alone,
  isAtMost: alone,
  isLengthExactly: alone,
  isLengthAtLeast: alone,
  isLengthAtMost: alone,
  isInBounds: asBounds,
  isOutBounds: asBounds,
  isLengthInBounds: asBounds,
  isApproximately: asEither,
  isNotApproximately: asEither,
};

for (const [name, argumentsOf] of Object.entries(GUARDS)) {
  Deno.test(`${name} with a limit that is no number is a TypeError, whatever the subject`, () => {
    for (const guard of [check[name], assert[name], asserted[name]].filter(Boolean)) {
      for (const rest of NO_NUMBERS.flatMap(argumentsOf)) {
        for (const subject of [3, "abc", null]) {
          assertThrows(
            () => route(0, () => guard(subject, ...rest)),
            TypeError,
            "Expected a number",
          );
        }
      }
    }
  });
}

Deno.test("a limit of a date that is no Date is a TypeError", () => {
  const now = new Date(5);
  for (const limit of [9, "2024-01-01", null, undefined]) {
    assertThrows(() => check.isBefore(now, limit), TypeError, "a Date");
    assertThrows(() => check.isAfter(now, limit), TypeError, "a Date");
    assertThrows(() => check.isDateInBounds(now, { min: now, max: limit }), TypeError, "a Date");
  }
});

Deno.test("an infinite limit is a number", () => {
  const open = { min: -Infinity, max: Infinity };
  assertEquals([check.isInBounds(3, open), check.isLengthAtMost("abc", Infinity)], [true, true]);
});
