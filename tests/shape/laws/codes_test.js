// Every kind of issue has a code and params, and can be given a message.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { table } from "../../support/table.js";
import { coded, details } from "../ways.js";

const { array, integer, lazy, literal, nullable, object, optional, record, refine } = shape;
const { strictObject, string, tuple, union, withMessage } = shape;
const { isEmail, isInteger, isString } = check;

const never = (guard, options) => refine(guard, () => false, { expectation: "x", ...options });

const cycle = {};
cycle.next = cycle;
const isChain = object({ next: lazy(() => isChain) });

/** One value and shape for each code: `[value, shape, path, code, params]`. */
const SECRET = "hunter2";
const codes = [
  [SECRET, shape.from(isEmail), [], "isEmail"],
  [SECRET, string({ format: check.isUuid }), [], "isUuid"],
  [[SECRET], string(), [], "isString"],
  [SECRET, shape.number(), [], "isFinite"],
  [SECRET, integer(), [], "isInteger"],
  [SECRET, array(isString), [], "isArray"],
  [SECRET, tuple(), [], "isArray"],
  [SECRET, object({}), [], "isObject"],
  [SECRET, record(isString), [], "isObject"],
  [SECRET, shape.set(isString), [], "isSet"],
  [SECRET, shape.map(isString, isString), [], "isMap"],
  [SECRET, shape.instance(URL), [], "instanceOf"],
  [SECRET, nullable(isInteger), [], "isInteger"],
  [SECRET, nullable(string({ minLength: 9 })), [], "minLength", { limit: 9 }],
  [SECRET, optional(string({ maxLength: 2 })), [], "maxLength", { limit: 2 }],
  [SECRET, string({ pattern: /^\d$/u }), [], "pattern", { pattern: "^\\d$" }],
  [0, integer({ min: 1 }), [], "min", { limit: 1 }],
  [[SECRET, SECRET], array(isString, { unique: true }), [1], "unique"],
  [SECRET, literal("a", 1, null), [], "literal", { values: ["a", 1, null] }],
  [SECRET, literal(-0, NaN, 1n), [], "literal", { values: [0, "NaN", "1n"] }],
  [{ t: SECRET }, union(object({ t: literal(1) }), object({ t: literal(2) })), ["t"], "literal", {
    values: [1, 2],
  }],
  [{}, union(object({ t: literal(1) }), object({ t: literal(2) })), ["t"], "missingKey"],
  [{}, object({ a: string({ minLength: 1 }) }), ["a"], "missingKey"],
  [{ a: SECRET }, strictObject({}), ["a"], "unknownKey"],
  [{ ab: SECRET }, record(string({ maxLength: 1 }), isString), ["ab"], "maxLength", { limit: 1 }],
  [SECRET, union(isInteger, array(isString)), [], "union"],
  [cycle, isChain, [], "depth"],
  [SECRET, shape.from(z.number()), [], "foreign"],
  [SECRET, shape.from(function isString() {}), [], "custom"],
  [SECRET, never(isString), [], "custom"],
  [SECRET, never(isString, { code: "taken" }), [], "taken"],
];

Deno.test("each rule has its code and params, and the data is in neither them nor the message", () => {
  for (const [value, guard, path, code, params = {}] of codes) {
    const found = details(value, guard);
    assertEquals(found, [{ message: found[0].message, path, code, params }]);
    assertEquals(found[0].message.includes(SECRET), false, code);
  }
});

Deno.test("a message function is given each kind of issue, with its default message", () => {
  for (const [value, guard] of codes) {
    const [plain] = details(value, guard);
    const [worded] = details(value, withMessage(guard, JSON.stringify));
    assertEquals({ ...worded, message: JSON.parse(worded.message) }, { ...plain, message: plain });
  }
});

Deno.test("a message words each kind of issue, however deep its shape lies", () => {
  // Data that is too deep fails as a whole, so that issue lies under no field.
  const lost = codes.filter(([value, guard, , code]) =>
    code !== "depth" &&
    details({ a: [value] }, object({ a: array(withMessage(guard, "Mine")) }))[0].message !== "Mine"
  );
  assertEquals(lost.map(([, , , code]) => code), []);
});

Deno.test("every check of one argument has its own name as its code", () => {
  const names = table.filter(({ args }) => !args.length).map(({ name }) => name);
  const candidates = [undefined, null, 0, 1, "", "a", [], {}, () => {}, 1n, Symbol(), true];
  candidates.push(Promise.resolve(), crypto.randomUUID());
  for (const name of names) {
    const value = candidates.find((one) => !check[name](one));
    assertEquals(coded(value, shape.from(check[name])), name);
  }
});
