// A wrapper changes no more than it says.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { holds } from "../../support/property.js";
import { modelsWithValues } from "../models.js";
import { answer, coded, told } from "../ways.js";
import { wrappers } from "../wrappers.js";

const { compile, describe, exactOptional, from, intersection, literal, nullable, object } = shape;
const { optional, pick, refine, required, strictObject, union, withMessage } = shape;
const { isInteger, isString } = check;

const models = modelsWithValues(["a", "b", "c"]);
const issues = (value, guard, limit) => shape.issues(value, guard, { details: true, limit });
const refused = ([{ guard }, values]) => values.filter((value) => !guard(value));
const fields = { id: isInteger, name: isString, nick: optional(isString) };

Deno.test("a wrapper that adds no rule changes no issue", () => {
  const alone = [shape.optional, union, intersection, (guard) => refine(guard, () => true, "x")];
  holds(200, models, fc.oneof(wrappers, fc.constantFrom(...alone)), (model, wrap) => {
    const { guard } = model[0];
    for (const value of refused(model)) {
      assertEquals(issues(value, wrap(guard)), issues(value, guard));
      assertEquals(issues(value, intersection(shape.unknown, guard)), issues(value, guard));
    }
  });
});

Deno.test("nor does it change what a union around it reports", () => {
  holds(200, models, models, models, wrappers, (first, second, third, wrap) => {
    const [a, b, c] = [first, second, third].map(([{ guard }]) => guard);
    for (const value of [first, second, third].flatMap(refused)) {
      assertEquals(issues(value, union(wrap(union(a, wrap(b))), c)), issues(value, union(a, b, c)));
    }
  });
});

/** Every wrapper. Some add a value or a word, but none may change where the issues lie. */
const anyWrapper = fc.oneof(
  wrappers,
  fc.constantFrom(
    nullable,
    shape.optional,
    shape.exactOptional,
    (guard) => refine(guard, () => true, "anything"),
    (guard) => shape.required(object({ a: shape.optional(guard) })).fields.a,
  ),
);

/** Objects with or without a tag, which may be `isTrue` or `isFalse`, and values near them. */
const tagValue = fc.constantFrom("a", "b", true, false);
const members = fc.array(
  fc.tuple(
    fc.option(tagValue),
    fc.subarray(["x", "y", "z"], { minLength: 1 }),
    anyWrapper,
    anyWrapper,
  ),
  { minLength: 2, maxLength: 4 },
);
const nearValue = fc.record(
  {
    tag: fc.oneof(tagValue, fc.constant("other")),
    x: fc.constantFrom(1, ""),
    y: fc.constantFrom(1, ""),
    z: fc.constant(""),
  },
  { requiredKeys: [], noNullPrototype: true },
);

Deno.test("no wrapper changes which member of a union is chosen", () => {
  const places = (value, guard) => issues(value, guard).map(({ path, code }) => [path, code]);
  const member = (tag, keys, asTag) =>
    object({
      ...tag !== null && { tag: asTag(tag) },
      ...Object.fromEntries(keys.map((key) => [key, check.isNumber])),
    });
  const checkOf = (tag) =>
    tag === true ? check.isTrue : tag === false ? check.isFalse : shape.literal(tag);
  // On a tag, these would let it be absent.
  const isOptional = (guard) => "~optional" in guard;
  holds(600, members, anyWrapper, nearValue, (list, wrapTwo, value) => {
    const plain = list.map(([tag, keys]) => member(tag, keys, shape.literal));
    const [first, second, ...others] = list.map(([tag, keys, wrap, wrapTag]) =>
      wrap(
        member(tag, keys, (one) =>
          isOptional(wrapTag(checkOf(one))) ? checkOf(one) : wrapTag(checkOf(one))),
      )
    );
    const wrapped = union(wrapTwo(union(first, second)), ...others);
    const asLiteral = ([path, code]) => [path, /^is(True|False)$/.test(code) ? "literal" : code];
    assertEquals(places(value, wrapped).map(asLiteral), places(value, union(...plain)));
    for (const one of [value, null, undefined]) {
      const passes = [wrapTwo(union(first, second)), ...others].some((guard) => guard(one));
      assertEquals([wrapped(one), compile(wrapped)(one)], [passes, passes]);
    }
  });
});

Deno.test("nullable changes no code, params or path", () => {
  const withoutWords = (list) => list.map(({ message: _, ...rest }) => rest);
  holds(150, models, (model) => {
    const { guard } = model[0];
    for (const value of refused(model).filter(check.isNotNull)) {
      assertEquals(
        withoutWords(issues(value, nullable(guard))),
        withoutWords(issues(value, guard)),
      );
    }
  });
});

const namedWrappers = {
  from,
  describe: (guard) => describe(guard, "Words"),
  withMessage: (guard) => withMessage(guard, "Words"),
  withJsonSchema: shape.withJsonSchema,
  compile: shape.compile,
};

for (const [name, wrap] of Object.entries(namedWrappers)) {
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
  for (const wrap of Object.values(namedWrappers)) {
    [isString, isName].forEach((guard) => wrap(guard));
  }
  assertEquals(["~standard" in isString, "jsonSchema" in isName["~standard"]], [false, false]);
  assertEquals(told(1, isName), [": Expected a string, got 1"]);
});
