import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { TARGETS } from "./validators.js";

const { describe, literal, nullable, object, toJsonSchema, withJsonSchema } = shape;
const { isDate, isString } = check;

Deno.test("each call gives new data, which shares nothing with the shape or within itself", () => {
  const examples = [{ a: "a@b.cd" }];
  const guard = describe(object({ a: check.isEmail, b: check.isEmail, c: literal(1) }), {
    examples,
  });
  const before = structuredClone(toJsonSchema(guard));
  const seen = new Set();
  const spoil = (part) => {
    if (!part || typeof part !== "object") return;
    assertEquals(seen.has(part), false);
    seen.add(part);
    for (const key of Object.keys(part)) spoil(part[key]), part[key] = 0;
  };
  [examples, toJsonSchema(guard), toJsonSchema(guard)].forEach(spoil);
  assertEquals(toJsonSchema(guard), before);
});

Deno.test("withJsonSchema gives the schema as input and output, through later wrappers", () => {
  const inner = object({ a: nullable(isString) });
  const wrappers = [
    shape.from,
    shape.compile,
    (one) => describe(one, "Words"),
    (one) => shape.withMessage(one, "x"),
  ];
  for (
    const guard of [
      withJsonSchema(isString),
      ...wrappers.map((wrap) => wrap(withJsonSchema(inner))),
    ]
  ) {
    const { input, output } = guard["~standard"].jsonSchema;
    for (const target of TARGETS) {
      const schema = toJsonSchema(guard, { target });
      assertEquals([input({ target }), output({ target, libraryOptions: {} })], [schema, schema]);
    }
    assertThrows(() => input({ target: "draft-04" }), TypeError, '"draft-07"');
  }
});

Deno.test("withJsonSchema exports nothing until it is asked", () => {
  const guard = withJsonSchema(object({ when: isDate }));
  assertEquals(guard({ when: new Date(0) }), true);
  assertThrows(
    () => guard["~standard"].jsonSchema.input({ target: "draft-07" }),
    TypeError,
    "when",
  );
});
