// Laws that the issues of every shape obey, tried on seeded random shapes.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { holds } from "../support/property.js";
import { modelsWithValues } from "./models.js";

const { array, compile, intersection, lazy, nullable, object, refine, union } = shape;
const models = modelsWithValues(["a", "b", "c"]);
const issues = (value, guard, limit) => shape.issues(value, guard, { details: true, limit });
const refused = ([{ guard }, values]) => values.filter((value) => !guard(value));

/** Wrappers that add no rule. */
const wrappers = fc.constantFrom(
  shape.from,
  compile,
  shape.withJsonSchema,
  (guard) => shape.describe(guard, "Words"),
  (guard) => shape.withMessage(guard, () => undefined),
  (guard) => lazy(() => guard),
);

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

Deno.test("a union with one member of the value's kind reports that member's issues", () => {
  holds(150, models, (model) => {
    const member = object({ a: model[0].guard });
    const guard = union(check.isString, array(member), member, shape.literal(null));
    for (const a of refused(model)) assertEquals(issues({ a }, guard), issues({ a }, member));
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

Deno.test("no two issues are the same, and a low limit gives the first ones", () => {
  holds(200, models, models, (first, second) => {
    const guard = intersection(first[0].guard, second[0].guard, first[0].guard);
    for (const value of [...first[1], ...second[1]]) {
      const found = issues(value, guard);
      assertEquals(new Set(found.map((issue) => JSON.stringify(issue))).size, found.length);
      assertEquals(issues(value, guard, 1), found.slice(0, 1));
    }
  });
});

/** The value, where each object is a proxy that only answers reads, as some environments are. */
function readOnlyThroughGet(value) {
  if (Array.isArray(value)) return value.map(readOnlyThroughGet);
  if (!check.isObject(value)) return value;
  const parts = Object.entries(value).map(([key, part]) => [key, readOnlyThroughGet(part)]);
  return new Proxy({}, { get: (_, key) => new Map(parts).get(key) });
}

Deno.test("a compiled shape gives the same answer, and calls a user's test at the same places", () => {
  const fields = fc.constantFrom(
    (test) => test,
    shape.optional,
    shape.exactOptional,
    (test) => shape.required(object({ a: shape.exactOptional(test) })).fields.a,
  );
  holds(200, models, fields, wrappers, ([model, values], asField, wrap) => {
    let calls;
    const test = (name) => (value) => {
      calls.push(name);
      return Object.hasOwn(value, "length") || value.toString().length % 2 === 0;
    };
    const member = (tag) =>
      wrap(intersection(
        test(`whole ${tag}`),
        object({ a: asField(test(tag)), tag: shape.literal(tag), b: model.guard }),
      ));
    const guard = union(member(1), member(2));
    const compiled = compile(guard);
    const outcome = (form, value) => {
      calls = [];
      try {
        return [form(value), calls];
      } catch (error) {
        return [error.name, calls];
      }
    };
    for (const [index, b] of values.entries()) {
      const plain = {
        ...[{}, { a: undefined }, { a: "" }, { a: b }][index % 4],
        tag: index % 3,
        b,
      };
      for (const value of [plain, readOnlyThroughGet(plain), Object.assign([], plain)]) {
        assertEquals(outcome(compiled, value), outcome(guard, value));
      }
    }
  });
});
