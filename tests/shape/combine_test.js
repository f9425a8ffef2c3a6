// Which member a failed union reports is tested in engine/closest_test.js.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { coded, testTable, told } from "./ways.js";

const { array, intersection, nullable, object, refine } = shape;
const { isDate, isNumber, isString, isUuid } = check;

const isLate = refine(isDate, (date) => +date > 1, { expectation: "a later date", code: "later" });

testTable([
  ["nullable keeps a refinement's code", nullable(isLate), [null], [new Date(0), "later"]],
  ["so does intersection", intersection(isDate, isLate), [], [new Date(0), "later"]],
  [
    "an intersection lists a shared field once",
    intersection(object({ id: isUuid, n: isNumber }), object({ id: isString, n: isNumber })),
    [],
    [{ n: "" }, "id missingKey, n isNumber"],
  ],
  [
    "an intersection keeps each message of another library",
    intersection(z.string().min(5), z.string().startsWith("a")),
    ["abcde"],
    ["b", "foreign, foreign"],
  ],
]);

Deno.test("an intersection's issue has the code of a member that failed", () => {
  assertEquals(coded(1, intersection(check.isDefined, check.isObject)), "isObject");
});

Deno.test("an intersection of nothing is still a field that must be there", () => {
  assertEquals(coded({}, object({ a: intersection() })), "a missingKey");
});

Deno.test("an intersection names only the kinds that the value is not", () => {
  assertEquals(told(1, intersection(check.isDefined, isString, array(isString))), [
    ": Expected a string and an array, got 1",
  ]);
});
