// Every way to run a shape gives the same answer and the same issues, on seeded random shapes.

import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { holds } from "../../support/property.js";
import { modelsWithValues, passesModel } from "../models.js";
import { details } from "../ways.js";
import { wrappers } from "../wrappers.js";

const { compile, intersection, object, union } = shape;

const keys = ["a", "b", "__proto__", "toString", "constructor", `q"'\\`, "line\nbreak"];
const models = modelsWithValues(["a", "b", "c"]);
const issues = (value, guard, limit) => shape.issues(value, guard, { details: true, limit });

Deno.test("a shape, its compiled form, its issues, its Standard Schema and Ajv agree", () => {
  const counts = { true: 0, false: 0 };
  const builders = new Set();
  holds(600, modelsWithValues(keys), ([one, values]) => {
    // A bare check is no Standard Schema.
    const guard = "~standard" in one.guard ? one.guard : shape.from(one.guard);
    const compiled = shape.compile(guard);
    for (const value of values) {
      const wanted = passesModel(one, value);
      assertEquals([value, !details(value, guard, compiled).length], [value, wanted]);
      counts[wanted]++;
    }
    for (const name of one.text.match(/\w+/g)) builders.add(name);
  });
  // Both answers must be common, or the agreement shows little.
  assert(Math.min(counts.true, counts.false) > (counts.true + counts.false) / 5);
  assertEquals(
    Object.keys(shape).filter((name) => !builders.has(name)),
    ["instance", "issues", "map", "set", "summarize", "toComponents", "toJsonSchema"],
    "Every builder that JSON can pass belongs in models.js",
  );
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
