import { assertEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, route } from "@surefoot/guards";

const NO_NUMBERS = ["3", "", null, undefined, true, 3n, [3], new Date(3), Object(3), Symbol()];

const alone = (limit) => [[limit]];
const asBounds = (limit) => [[{ min: limit, max: 9 }], [{ min: 0, max: limit }], [limit]];
const asEither = (limit) => [[limit, 1], [3, limit]];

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
