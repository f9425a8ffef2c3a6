// On JSON data, the exported schema accepts what the shape accepts, and more only where the manual
// says so.

import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { holds } from "../../../support/property.js";
import { edges, inexact, withSchema } from "../../leaves.js";
import { modelsWithValues } from "../../models.js";
import { disagreements, TARGETS, validatorOf } from "../../validators.js";

// Keys that are also keywords. Ajv skips a field named `__proto__`, which has a test of its own.
const keys = ["a", "b", "$ref", "type", "properties", "items", "constructor"];

for (const target of TARGETS) {
  Deno.test(`a random shape agrees with its schema for ${target}`, () => {
    const counts = { accepted: 0, refused: 0, all: 0 };
    holds(400, modelsWithValues(keys), ([{ guard, gaps }, values]) => {
      const isExact = !gaps.includes(target);
      assertEquals(disagreements(guard, target, values, isExact), []);
      counts.all += values.length;
      for (const value of isExact ? values : []) counts[guard(value) ? "accepted" : "refused"]++;
    });
    // Both answers must be common among the exact ones, or the agreement shows little.
    assert(Math.min(counts.accepted, counts.refused) > counts.all / 6, JSON.stringify(counts));
  });

  Deno.test(`ids do not change what a schema for ${target} accepts`, () => {
    holds(300, modelsWithValues(keys), ([{ guard, named }, values]) => {
      const [plain, withIds] = [guard, named].map((one) => validatorOf(one, target));
      assertEquals(values.map(withIds), values.map(plain));
    });
  });

  Deno.test(`nor do they for the items and keys that ${target} tests by their type`, () => {
    const withId = (guard, id = "Part") => shape.describe(guard, { id });
    const parts = [
      ...withSchema.map((name) => check[name]),
      shape.literal("en", "de"),
      shape.literal(1, "a"),
      shape.integer({ min: 0 }),
    ];
    const places = [
      (part) => part,
      shape.nullable,
      (part) => shape.union(part, shape.literal(2)),
      (part) => shape.intersection(part, check.isDefined),
      (part) => shape.describe(shape.lazy(() => part), "Words"),
    ];
    const texts = ["en", "a", "1", "2", "-1", "0.5", "NaN", "", "null"];
    const values = [...texts.map((key) => ({ [key]: 1 })), ...edges.map((one) => [one, one])];
    const both = (part) =>
      shape.union(shape.array(part, { unique: true }), shape.record(part, shape.unknown));
    for (const [at, part] of parts.entries()) {
      for (const place of at < withSchema.length ? [places[at % places.length]] : places) {
        const plain = validatorOf(both(place(part)), target);
        const withIds = validatorOf(both(withId(place(withId(part)), "Whole")), target);
        assertEquals(values.filter((value) => plain(value) !== withIds(value)), []);
      }
    }
  });

  Deno.test(`every check that JSON can pass agrees with its schema for ${target}`, () => {
    assert(withSchema.length > 50);
    for (const name of withSchema) {
      const wrong = disagreements(check[name], target, edges, !inexact.includes(name));
      assertEquals([name, wrong], [name, []]);
    }
  });
}
