import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { answer, coded, testTable, told } from "./ways.js";

const { array, exactOptional, intersection, lazy, literal, nullable, object, omit } = shape;
const { optional, partial, pick, refine, required, strictObject, union, withMessage } = shape;
const { isInteger, isString } = check;

const symbol = Symbol("key");
const fields = { id: isInteger, name: isString, nick: optional(isString) };

testTable([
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
]);

Deno.test("a derived shape agrees with its source, even after a write to the source's fields", () => {
  const isThing = object({ a: isString });
  Reflect.set(isThing.fields, "a", isInteger);
  assertEquals([isThing, partial(isThing)].map((guard) => answer(guard, { a: "" })), [true, true]);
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

Deno.test("pick says why it cannot take a shape", () => {
  const isUser = object({ a: isString });
  const reasons = {
    refine: refine(isUser, () => true, "x"),
    nullable: nullable(isUser),
    lazy: lazy(() => isUser),
    union: union(isUser, isUser),
    intersection: intersection(isUser),
    "an array": array(isUser),
  };
  for (const [words, guard] of Object.entries(reasons)) {
    assertThrows(() => shape.pick(guard, ["a"]), TypeError, words);
  }
});

Deno.test("pick, omit, partial and required keep a shape's messages", () => {
  const isUser = withMessage(object({ a: withMessage(isString, "Inner"), b: isString }), "Outer");
  const { pick, omit, partial, required } = shape;
  for (const guard of [pick(isUser, ["a", "b"]), omit(isUser, []), required(partial(isUser))]) {
    assertEquals(told({ a: 1 }, guard), ["a: Inner", "b: Outer"]);
  }
});
