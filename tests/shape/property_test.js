import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { check, shape } from "@surefoot/guards";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { holds } from "../support/property.js";

const key = fc.constantFrom(
  "a",
  "b",
  "__proto__",
  "toString",
  "constructor",
  `q"'\\`,
  "line\nbreak",
);
const primitive = fc.constantFrom("a", "b", "", 0, 1, 0.5, true, null);
const small = { maxLength: 3 };
const objectOf = (value) => fc.array(fc.tuple(key, value), small).map(Object.fromEntries);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 2 }, primitive, fc.array(tie("json"), small), objectOf(tie("json"))),
}));

// Ajv has rules of its own for the names on Object.prototype, so it is given every key renamed.
const rename = (key) => `_${encodeURIComponent(key)}`;
function renamed(value) {
  if (Array.isArray(value)) return value.map(renamed);
  if (!value || typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [rename(key), renamed(part)]),
  );
}

/** A guard, the same demand as a JSON Schema, and values that mostly meet it. */
const model = (guard, schema, likely) => ({
  guard,
  schema,
  values: fc.oneof({ weight: 9, arbitrary: likely }, { weight: 1, arbitrary: json }),
  [fc.toStringMethod]: () => JSON.stringify(schema),
});
const literal = (values) =>
  model(shape.literal(...values), { enum: values }, fc.constantFrom(...values));
const all = (models, part) => models.map((one) => one[part]);
const union = (members) =>
  model(
    shape.union(...all(members, "guard")),
    { anyOf: all(members, "schema") },
    fc.oneof(...all(members, "values")),
  );

function object(list, isStrict) {
  const fields = [...new Map(list.map((field) => [field[0], field])).values()];
  const guards = Object.fromEntries(
    fields.map(([key, { guard }, wrap]) => [key, wrap ? shape[wrap](guard) : guard]),
  );
  const entries = fields.map(([key, { values }, wrap]) =>
    fc.tuple(values, fc.nat(wrap ? 1 : 15)).map(([value, isKept]) => isKept ? [[key, value]] : [])
  );
  return model(
    shape[isStrict ? "strictObject" : "object"](guards),
    {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, { schema }]) => [rename(key), schema])),
      required: fields.filter(([, , wrap]) => !wrap).map(([key]) => rename(key)),
      additionalProperties: !isStrict,
    },
    fc.tuple(fc.array(fc.tuple(key, primitive), { maxLength: 1 }), ...entries).map((parts) =>
      Object.fromEntries(parts.flat())
    ),
  );
}

const { any } = fc.letrec((tie) => {
  const inner = tie("any");
  const several = fc.array(inner, { minLength: 1, ...small });
  const fields = fc.array(
    fc.tuple(key, inner, fc.constantFrom("", "", "optional", "exactOptional")),
    small,
  );
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.constantFrom(
          model(check.isString, { type: "string" }, fc.constant("a")),
          model(check.isNonEmptyString, { type: "string", minLength: 1 }, fc.constantFrom("a", "")),
          model(check.isNumber, { type: "number" }, fc.constant(0.5)),
          model(check.isInteger, { type: "integer" }, fc.constant(1)),
          model(check.isBoolean, { type: "boolean" }, fc.boolean()),
          model(shape.unknown, {}, json),
          model(shape.refine(check.isNumber, (n) => n > 0, "above 0"), {
            type: "number",
            exclusiveMinimum: 0,
          }, fc.nat(2)),
        ),
        fc.uniqueArray(primitive, { minLength: 1, ...small }).map(literal),
      ),
      fc.tuple(fields, fc.boolean()).map(([list, isStrict]) => object(list, isStrict)),
      inner.map(({ guard, schema, values }) =>
        model(shape.array(guard), { type: "array", items: schema }, fc.array(values, small))
      ),
      inner.map(({ guard, schema, values }) =>
        model(
          shape.record(guard),
          { type: "object", additionalProperties: schema },
          objectOf(values),
        )
      ),
      inner.map(({ guard, schema, values }) =>
        model(shape.nullable(guard), { anyOf: [schema, { type: "null" }] }, fc.option(values))
      ),
      inner.map(({ guard, schema, values }) => model(shape.lazy(() => guard), schema, values)),
      several.map((items) =>
        model(shape.tuple(...all(items, "guard")), {
          type: "array",
          prefixItems: all(items, "schema"),
          minItems: items.length,
          items: false,
        }, fc.tuple(...all(items, "values")))
      ),
      several.map(union),
      several.map((members) =>
        model(
          shape.intersection(...all(members, "guard")),
          { allOf: all(members, "schema") },
          members[0].values,
        )
      ),
      fc.tuple(
        key,
        fc.array(fc.tuple(primitive, fields, fc.boolean()), { minLength: 2, maxLength: 4 }),
      ).map(([tag, members]) =>
        union(
          members.map(([value, list, isStrict]) =>
            object([...list, [tag, literal([value]), ""]], isStrict)
          ),
        )
      ),
    ),
  };
});

Deno.test("a shape, its compiled form, its issues and Ajv agree", () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } });
  const counts = { true: 0, false: 0 };
  holds(
    600,
    any.chain((one) =>
      fc.tuple(fc.constant(one), fc.array(one.values, { minLength: 12, maxLength: 12 }))
    ),
    ([one, values]) => {
      const validate = ajv.compile(one.schema);
      const compiled = shape.compile(one.guard);
      for (const value of values) {
        const wanted = validate(renamed(value));
        assertEquals([one.guard(value), compiled(value), !shape.issues(value, one.guard).length], [
          wanted,
          wanted,
          wanted,
        ]);
        counts[wanted]++;
      }
    },
  );
  // Both answers must be common, or the agreement shows little.
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan((counts.true + counts.false) / 5);
});
