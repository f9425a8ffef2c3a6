// Words for people and codes for programs: `refine`, `withMessage` and `details`.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import { z } from "zod";
import { failure } from "../support/failure.js";
import { table } from "../support/table.js";
import { coded, details, testTable, told } from "./ways.js";

const { array, integer, intersection, issues, lazy, literal, nullable, object, optional } = shape;
const { record, refine, strictObject, string, tuple, union, withMessage } = shape;
const { isEmail, isInteger, isString } = check;

const isForm = object({ email: isEmail, password: string({ minLength: 2 }), again: isString });
const needing = (guard, needs = ["password", "again"]) =>
  refine(guard, ({ password, again }) => password.trim() === again, {
    expectation: "the same password",
    path: ["again"],
    needs,
    code: "repeat",
  });
const differing = { email: "", password: "ab", again: "" };
const both = [differing, "email isEmail, again repeat"];
const never = (guard, options) => refine(guard, () => false, { expectation: "x", ...options });

testTable([
  ["refine with text", refine(isInteger, (n) => n > 0, "x"), [1], [0, "custom"], ["", "isInteger"]],
  ["refine with a deep path", object({ a: never(isString, { path: ["b", 0] }) }), [], [
    { a: "" },
    "a.b.0 custom",
  ]],
  ["refine without needs waits for every field", never(isForm), [], [differing, "email isEmail"]],
  [
    "refine with needs runs once those fields pass",
    needing(isForm),
    [{ email: "a@b.cd", password: "ab", again: "ab" }],
    both,
    [{ ...differing, again: "ab" }, "email isEmail"],
    [{ ...differing, password: 1 }, "email isEmail, password isString"],
    [{ email: "", again: "" }, "email isEmail, password missingKey"],
    [null, "isObject"],
  ],
  ["needs looks through a wrapper", needing(withMessage(shape.compile(isForm), "x")), [], both],
  ["needs looks through a lazy", needing(lazy(() => isForm)), [], both],
  ["needs looks through a refine", needing(needing(isForm)), [], [
    differing,
    "email isEmail, again repeat",
  ]],
  [
    "needs asks every member of an intersection",
    needing(intersection(isForm, object({ again: string({ maxLength: 1 }) }))),
    [],
    both,
    [{ ...differing, again: "xy" }, "email isEmail, again maxLength 1"],
  ],
  [
    "needs takes a field that every member of a union has",
    needing(union(
      object({ ...isForm.fields, t: literal(1) }),
      object({ ...isForm.fields, t: literal(2) }),
    )),
    [],
    [{ ...differing, t: 2 }, both[1]],
  ],
  [
    "needs counts an absent optional field as passing",
    never(object({ 1: optional(isString), b: isString }), { needs: [1] }),
    [],
    [{}, "b missingKey, custom"],
    [{ 1: 1 }, "1 isString, b missingKey"],
  ],
]);

Deno.test("a refinement's issue describes the field that it is put on", () => {
  assertEquals(told({ ...differing, email: "a@b.cd" }, needing(isForm)), [
    "again: Expected the same password, got a string of length 0",
  ]);
  assertEquals(told({}, object({ form: needing(isForm) })), [
    "form: Expected an object, got no such key",
  ]);
});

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

Deno.test("an intersection's issue has the code of a member that failed", () => {
  assertEquals(coded(1, intersection(check.isDefined, check.isObject)), "isObject");
});

Deno.test("an intersection of nothing is still a field that must be there", () => {
  assertEquals(coded({}, object({ a: intersection() })), "a missingKey");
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

Deno.test("pick, omit, partial and required keep a shape's messages", () => {
  const isUser = withMessage(object({ a: withMessage(isString, "Inner"), b: isString }), "Outer");
  const { pick, omit, partial, required } = shape;
  for (const guard of [pick(isUser, ["a", "b"]), omit(isUser, []), required(partial(isUser))]) {
    assertEquals(told({ a: 1 }, guard), ["a: Inner", "b: Outer"]);
  }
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

Deno.test("issues stop at 100, and have no details unless asked", () => {
  const keys = Array.from({ length: 150 }, (_, index) => [`k${index}`, 1]);
  const rows = [
    [keys, array(isString)],
    [new Set(keys), shape.set(isString)],
    [new Map(keys), shape.map(isString, isString)],
    [Object.fromEntries(keys), record(isString)],
    [Object.fromEntries(keys), strictObject({})],
    [{}, object(Object.fromEntries(keys.map(([key]) => [key, isString])))],
  ];
  for (const [value, guard] of rows) assertEquals(details(value, guard).length, 100);
  assertEquals(Object.keys(issues(1, isString, { details: false })[0]), ["message", "path"]);
});

Deno.test("validate takes the options of Standard Schema 1.1", () => {
  const { validate } = integer()["~standard"];
  for (const options of [undefined, {}, { libraryOptions: { other: true } }]) {
    assertEquals([validate(1, options), validate(null, options)], [{ value: 1 }, {
      issues: [{ message: "Expected an integer, got null", path: [] }],
    }]);
  }
});

Deno.test("a refinement's params reach its message, and are copied", () => {
  const params = { limit: 18, values: 1, units: ["years"] };
  const guard = never(isInteger, { params });
  details(1, guard)[0].params.units.pop();
  params.limit = 21;
  assertEquals(details(1, guard)[0].params, { limit: 18, values: 1, units: ["years"] });
  assertEquals(told(1, withMessage(guard, ({ params }) => `From ${params.limit}`)), [": From 18"]);
});
