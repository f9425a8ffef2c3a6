import { assert, assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { holds } from "../support/property.js";
import { modelsWithValues, passesModel } from "./models.js";
import { details } from "./ways.js";

const keys = ["a", "b", "__proto__", "toString", "constructor", `q"'\\`, "line\nbreak"];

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
