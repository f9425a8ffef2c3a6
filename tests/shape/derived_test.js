// Shapes made from an enum, from another shape's fields, or around a guard.

import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { answer, coded, testTable, told } from "./ways.js";

const { describe, enumValue, exactOptional, from, literal, nullable, object, omit } = shape;
const { optional, partial, pick, required, strictObject, union, withMessage } = shape;
const { isEmail, isInteger, isString } = check;

const symbol = Symbol("key");
const fields = { id: isInteger, name: isString, nick: optional(isString) };
const Level = { Low: 0, High: 1, 0: "Low", 1: "High" };

testTable([
  ["enumValue of text", enumValue({ Small: "s", Large: "l", Big: "l" }), ["s", "l"], [
    "Small",
    "literal s l",
  ]],
  ["enumValue of numbers", enumValue(Level), [0, 1], ["Low", "literal 0 1"], ["0", "literal 0 1"]],
  [
    "enumValue as a tag",
    union(object({ t: enumValue(Level), a: isString }), object({ t: literal(2), b: isString })),
    [{ t: 1, a: "" }, { t: 2, b: "" }],
    [{ t: 0, b: "" }, "a missingKey"],
    [{ t: 3 }, "t literal 0 1 2"],
  ],
  ["pick", pick(object(fields), ["nick", "id"]), [{ id: 1 }, { id: 1, name: 1 }], [
    { nick: 1 },
    "id missingKey, nick isString",
  ]],
  ["pick of a strict shape", pick(strictObject(fields), ["id"]), [{ id: 1 }], [
    { id: 1, name: "" },
    "name unknownKey",
  ]],
  ["pick of nothing", pick(strictObject(fields), []), [{}], [{ id: 1 }, "id unknownKey"]],
  [
    "pick of unusual keys",
    pick(object({ 1: isString, [symbol]: isString, ["__proto__"]: isString, z: isString }), [
      1,
      symbol,
      "__proto__",
    ]),
    [{ 1: "", [symbol]: "", ["__proto__"]: "" }],
    [{}, "1 missingKey, __proto__ missingKey, Symbol(key) missingKey"],
  ],
  ["omit", omit(object(fields), ["id"]), [{ name: "", id: "" }], [{}, "name missingKey"]],
  ["omit of a strict shape", omit(strictObject(fields), ["id"]), [{ name: "" }], [
    { id: 1, name: "" },
    "id unknownKey",
  ]],
  [
    "required",
    required(object({ a: optional(isString), b: exactOptional(shape.unknown) })),
    [{ a: "", b: null, z: 1 }],
    [{}, "a missingKey, b missingKey"],
    [{ a: undefined, b: 1 }, "a isString"],
    [{ a: 1, b: 1 }, "a isString"],
    [{ a: "", b: undefined }, "b custom"],
  ],
  ["required keeps null", required(object({ a: nullable(optional(isString)) })), [{ a: null }], [
    { a: undefined },
    "a isString",
  ]],
  ["required leaves other fields", required(object({ a: shape.unknown })), [{ a: undefined }]],
  [
    "required undoes partial, and stays strict",
    required(partial(strictObject({ id: isInteger }))),
    [{ id: 1 }],
    [{ z: 1 }, "id missingKey, z unknownKey"],
  ],
  ["partial undoes required", partial(required(object(fields))), [{}, { nick: undefined }]],
  [
    "a required field is a tag",
    union(
      required(object({ t: optional(literal(1)), a: isString })),
      required(object({ t: optional(literal(2)), b: isString })),
    ),
    [{ t: 2, b: "" }],
    [{ t: 2, a: "" }, "b missingKey"],
    [{ t: 3 }, "t literal 1 2"],
    [{ t: undefined, a: "" }, "t literal 1 2"],
  ],
  ["from a check", from(isEmail), ["a@b.cd"], ["a", "isEmail"]],
  ["from a function", from((value) => value), [1], [0, "custom"]],
  ["from another library's schema", from(z.object({ a: z.string() })), [{ a: "" }], [
    {},
    "a foreign",
  ]],
]);

const wrappers = {
  from,
  describe: (guard) => describe(guard, "Words"),
  withMessage: (guard) => withMessage(guard, "Words"),
  withJsonSchema: shape.withJsonSchema,
  compile: shape.compile,
};

for (const [name, wrap] of Object.entries(wrappers)) {
  Deno.test(`${name} keeps a field optional, a tag a tag, and an object's fields`, () => {
    const isUser = object({ a: wrap(optional(isString)), b: wrap(exactOptional(isString)) });
    assertEquals([{}, { a: undefined }, { b: undefined }].map((one) => answer(isUser, one)), [
      true,
      true,
      false,
    ]);

    const ran = [];
    const member = (t) => wrap(object({ first: () => ran.push(t), t: wrap(literal(t)) }));
    const isTagged = union(member("a"), member("b"));
    assertEquals([answer(isTagged, { first: 1, t: "b" }), ran.includes("a")], [true, false]);
    assertEquals(coded({ t: "c" }, isTagged), "t literal a b");

    const wrapped = wrap(strictObject(fields));
    assertEquals(wrapped.fields, fields);
    assertEquals(coded({ name: "" }, pick(wrapped, ["id"])), "id missingKey, name unknownKey");
    assertEquals(coded({ id: 1, name: "" }, required(wrapped)), "nick missingKey");
  });
}

Deno.test("wrapping a guard leaves the guard itself as it was", () => {
  const isName = shape.string();
  for (const wrap of Object.values(wrappers)) [isString, isName].forEach((guard) => wrap(guard));
  assertEquals(["~standard" in isString, "jsonSchema" in isName["~standard"]], [false, false]);
  assertEquals(told(1, isName), [": Expected a string, got 1"]);
});

Deno.test("a shape does not follow later changes to what it was built from", () => {
  const given = {
    fields: { a: isString },
    limits: { maxLength: 1 },
    range: { max: 1 },
    keys: ["a"],
    path: ["a"],
    Enum: { A: "a" },
  };
  const isThing = object(given.fields);
  const rows = [
    [isThing, { a: 1 }, "a isString"],
    [shape.string(given.limits), "ab", "maxLength 1"],
    [shape.array(isString, given.limits), ["", ""], "maxLength 1"],
    [shape.number(given.range), 2, "max 1"],
    [pick(object({ a: isString, b: isString }), given.keys), {}, "a missingKey"],
    [
      shape.refine(isThing, () => false, { expectation: "", path: given.path }),
      { a: "" },
      "a custom",
    ],
    [enumValue(given.Enum), "b", "literal a"],
  ];
  Object.assign(given.fields, { a: isInteger, b: isInteger });
  given.limits.maxLength = given.range.max = 9;
  given.keys[0] = given.path[0] = given.Enum.A = "b";
  for (const [guard, value, codes] of rows) assertEquals(coded(value, guard), codes);
  assertEquals(isThing.fields, { a: isString });
  assertEquals(coded({ a: 1 }, partial(isThing)), "a isString");
});

Deno.test("a derived shape agrees with its source, even after a write to the source's fields", () => {
  const isThing = object({ a: isString });
  Reflect.set(isThing.fields, "a", isInteger);
  assertEquals([isThing, partial(isThing)].map((guard) => answer(guard, { a: "" })), [true, true]);
});

Deno.test("changing an issue changes no later issue", () => {
  const guard = shape.refine(object({ a: literal(1), b: shape.number({ min: 1 }) }), () => false, {
    expectation: "nothing",
    path: ["c"],
    needs: [],
  });
  const [first, second, third] = shape.issues({ a: 2, b: 0 }, guard, { details: true });
  first.params.values.push(2);
  second.params.limit = 0;
  third.path.push("d");
  assertEquals(coded({ a: 2, b: 0 }, guard), "a literal 1, b min 1, c custom");
});

Deno.test("partial and required change only the keys that they are given", () => {
  const isUser = shape.strictObject({ a: check.isString, b: check.isString });
  const isPatch = shape.partial(isUser, ["a"]);
  assertEquals([coded({}, isPatch), coded({}, shape.partial(isUser, []))], [
    "b missingKey",
    "a missingKey, b missingKey",
  ]);
  assertEquals(
    coded({ c: 1 }, shape.required(shape.partial(isUser), ["a"])),
    "a missingKey, c unknownKey",
  );
  for (const keys of [["c"], "a"]) {
    assertThrows(() => shape.partial(isUser, keys), TypeError, "keys");
  }
});
