import { assertEquals, assertThrows } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import { z } from "zod";
import { failure } from "../support/failure.js";
import { testTable, told } from "./ways.js";

const { array, from, intersection, issues, lazy, literal, nullable, object, optional } = shape;
const { record, refine, strictObject, string, tuple, union, withMessage } = shape;
const { isEmail, isInteger, isNumber, isString, isUuid } = check;

const never = (guard, options) => refine(guard, () => false, { expectation: "x", ...options });

testTable([
  ["from a check", from(isEmail), ["a@b.cd"], ["a", "isEmail"]],
  ["from a function", from((value) => value), [1], [0, "custom"]],
  ["from another library's schema", from(z.object({ a: z.string() })), [{ a: "" }], [
    {},
    "a foreign",
  ]],
]);

Deno.test("the nearest message wins, and undefined leaves it to the next one out", () => {
  const isUser = withMessage(
    strictObject({
      a: withMessage(withMessage(isString, "Inner"), "Middle"),
      b: withMessage(string({ minLength: 2 }), ({ code }) => code === "minLength" ? "" : undefined),
      c: isString,
    }),
    ({ code, path }) => code === "unknownKey" ? undefined : `Outer ${path}`,
  );
  assertEquals(told({ a: 1, b: "", c: 1, d: 1 }, isUser), [
    "a: Inner",
    "b: ",
    "c: Outer c",
    "d: Expected a known key, got an unknown one",
  ]);
  assertEquals(told({}, isUser), ["a: Inner", "b: Outer b", "c: Outer c"]);
});

Deno.test("a message holds inside other builders, for a wrong value and for a missing key", () => {
  const isName = withMessage(isString, "Mine");
  const guards = {
    nullable: nullable(isName),
    lazy: lazy(() => isName),
    refine: never(isName),
    from: shape.from(isName),
    describe: shape.describe(isName, "x"),
    compile: shape.compile(isName),
    intersection: intersection(isName, shape.unknown),
    required: shape.required(object({ a: optional(isName) })).fields.a,
  };
  for (const [name, a] of Object.entries(guards)) {
    const found = [{ a: 1 }, { a: undefined }, {}].flatMap((value) => told(value, object({ a })));
    assertEquals([name, ...found], [name, "a: Mine", "a: Mine", "a: Mine"]);
  }
  assertEquals(told(1, optional(isName)), [": Mine"]);
  assertEquals(told("a", string({ format: withMessage(isEmail, "Mine") })), [": Mine"]);
  assertEquals(told({ a: 1 }, record(withMessage(isEmail, "Mine"), isInteger)), ["a: Mine"]);
  assertEquals(told("a", union(withMessage(isEmail, "Mine"), isInteger)), [": Mine"]);
  const tagged = (t) => object({ t: withMessage(literal(t), "Mine") });
  assertEquals(told({ t: 3 }, union(tagged(1), tagged(2))), ["t: Mine"]);
});

Deno.test("a message does not reach a sibling, or a refinement around it", () => {
  const isName = withMessage(isString, "Mine");
  assertEquals(told([1, 1, 1], tuple(isString, isName, isString)), [
    "0: Expected a string, got 1",
    "1: Mine",
    "2: Expected a string, got 1",
  ]);
  assertEquals(told("", never(isName)), [": Expected x, got a string of length 0"]);
});

Deno.test("assert.is uses the message", () => {
  const isUser = object({ email: withMessage(isEmail, "Enter your address") });
  const error = failure(() => assert.is({ email: "" }, isUser));
  assertEquals([error.message, error.path, error.issues], ["Enter your address", ["email"], [{
    message: "Enter your address",
    path: ["email"],
  }]]);
});

Deno.test("a message function runs only for an issue that is listed", () => {
  let calls = 0;
  const guard = array(withMessage(isString, () => `Call ${++calls}`));
  assertEquals([guard([1]), issues(["a"], guard), calls], [false, [], 0]);
  assertEquals([issues([1, 1, 1], guard, { limit: 2 }).length, calls], [2, 2]);
  assertThrows(() => issues(1, withMessage(isString, () => 5)), TypeError, "message function");
});

Deno.test("a message is used where it speaks of the fault, and nowhere else", () => {
  const isAddress = withMessage(isEmail, "Mine");
  const rows = [
    ["nobody", union(isAddress, literal("")), ": Mine"],
    ["nobody", union(literal(""), string({ format: isAddress })), ": Mine"],
    [{}, object({ a: union(isAddress, literal("")) }), "a: Mine"],
    [{ ab: 1 }, record(string({ format: isAddress }), isNumber), "ab: Mine"],
    [{ a: 1 }, intersection(object({ a: isEmail }), object({ a: isAddress })), "a: Mine"],
    [5, intersection(isString, withMessage(check.isDefined, "No")), ": Expected a string, got 5"],
    [
      5,
      union(isAddress, withMessage(isUuid, "Other")),
      ": Expected an email address or a UUID, got 5",
    ],
    [
      { a: 1 },
      record(z.uuid(), isNumber),
      "a: Expected a value that the zod schema accepts as the key, got a string of length 1",
    ],
    ["🌱🌱🌱🌱", string({ maxLength: 3 }), ": Expected a string of at most 3 characters, got 4"],
  ];
  for (const [value, guard, words] of rows) assertEquals(told(value, guard), [words]);
});
