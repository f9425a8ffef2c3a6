import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { edgeStrings, inexact, withSchema } from "../leaves.js";
import { disagreements, TARGETS } from "../validators.js";

const { array, describe, intersection, literal, object, optional, record, rest } = shape;
const { strictObject, string, tuple, union, unknown } = shape;
const { isInteger, isString } = check;

Deno.test("schemas that are hard to join still agree with their shapes", () => {
  const [hasA, hasB] = [string({ pattern: /a/ }), string({ pattern: /b/ })];
  const isEither = union(hasA, hasB);
  const guards = [
    string({ minLength: 2, maxLength: 2 }),
    array(intersection(describe(hasA, { jsonSchema: { default: "a" } }), hasB), { unique: true }),
    record(string({ maxLength: 1, format: isEither }), unknown),
    record(intersection(isEither, string({ maxLength: 1 })), unknown),
    record(intersection(literal("a", "ab"), string({ maxLength: 1 })), unknown),
    record(union(hasA, isInteger), unknown),
    record(union(), unknown),
    intersection(strictObject({ a: isInteger }), object({ b: optional(isInteger) })),
    intersection(record(isInteger), object({ a: unknown })),
    intersection(tuple(isString, rest(unknown)), array(hasA)),
    intersection(check.isPropertyKey, union(isEither, isInteger)),
    intersection(isString, isInteger),
    intersection(literal("a"), literal("b")),
  ];
  const strings = ["a", "ab", "ba", "c", "1", "😀", "😀😀"];
  const values = [
    ...strings,
    ...strings.flatMap((one) => [{ [one]: 1 }, { a: one }, [one, "ab"]]),
    ...[{}, { a: 1, b: 1 }, 1],
  ];
  for (const [index, guard] of guards.entries()) {
    for (const target of TARGETS) {
      const wrong = disagreements(guard, target, values, target !== "openapi-3.0");
      assertEquals([index, target, wrong], [index, target, []]);
    }
  }
});

Deno.test("as a record's key, a check's schema refuses no key that passes", () => {
  const keys = [...edgeStrings, "NaN", "Infinity", "-Infinity", "-0.5", "1e-7", "404", "false"];
  const records = keys.map((key) => ({ [key]: 1 }));
  for (const name of withSchema) {
    // The form of a number is said, but not its limits.
    const isExact = !inexact.includes(name) &&
      !/Finite|Integer|Positive|Negative|Zero|Status/.test(name);
    const guard = shape.record(check[name], shape.unknown);
    assertEquals([name, disagreements(guard, TARGETS[0], records, isExact)], [name, []]);
  }
});

Deno.test("a nullable shape's schema takes null, whatever else stands beside its type", () => {
  const kind = (type) => shape.object({ type: shape.literal(type) });
  const isRow = shape.object({ id: check.isString });
  const inner = [
    shape.intersection(isRow, shape.union(kind("a"), kind("b"))),
    shape.intersection(isRow, check.isNotNull),
    shape.intersection(check.isArray, shape.union(shape.tuple(), shape.array(isRow))),
    shape.describe(isRow, { jsonSchema: { enum: [{ id: "" }] } }),
  ];
  for (const target of TARGETS) {
    for (const guard of inner) {
      assertEquals(disagreements(shape.nullable(guard), target, [null, 1, { id: 1 }]), []);
    }
  }
});

Deno.test("a record's key with a least value of 0 has no minus sign", () => {
  const keys = ["0", "1", "-1"].map((key) => ({ [key]: 1 }));
  const guard = shape.record(shape.integer({ min: 0 }), shape.unknown);
  assertEquals(disagreements(guard, TARGETS[0], keys), []);
});
