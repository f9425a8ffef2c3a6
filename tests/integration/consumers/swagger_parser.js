// What `toComponents` gives is valid OpenAPI, with no reference to edit by hand.

import SwaggerParser from "@apidevtools/swagger-parser";
import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { withSchema } from "../../shape/leaves.js";
import { modelsWithValues } from "../../shape/models.js";
import { holds } from "../../support/property.js";
import { documentOf, VERSIONS } from "./documents.js";
import { freeForm, ordinary } from "./ordinary.js";

async function assertValid(version, guards) {
  const document = documentOf(version, guards);
  const { schemas } = document.components;
  assertEquals(Object.keys(guards).filter((id) => !schemas[id] || schemas[id].$schema), []);
  // The parser would follow "#" to the whole document, and not complain.
  const references = JSON.stringify(schemas).match(/(?<="\$ref":")[^"]*/g) ?? [];
  assertEquals(references.filter((ref) => !ref.startsWith("#/components/schemas/")), []);
  await SwaggerParser.validate(document, { resolve: { external: false } });
}

const byName = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));

/** Keywords of draft 2020-12 that OpenAPI 3.0 lacks, or writes in another way. */
const NEWER_KEYWORDS = {
  $comment: "A note",
  const: "a",
  contains: { type: "string" },
  contentEncoding: "base64",
  contentMediaType: "image/png",
  dependentRequired: { a: ["b"] },
  examples: ["a"],
  exclusiveMinimum: 0,
  if: { type: "string" },
  patternProperties: { "^a": { type: "string" } },
  prefixItems: [{ type: "string" }],
  propertyNames: { maxLength: 3 },
  type: ["string", "null"],
  unevaluatedProperties: false,
};

for (const version of Object.keys(VERSIONS)) {
  Deno.test(`ordinary and recursive shapes are valid OpenAPI ${version}`, () => {
    const examples = { ...ordinary, ...freeForm };
    return assertValid(version, {
      ...byName(withSchema, (name) => check[name]),
      ...byName(Object.keys(examples), (name) => shape.object({ value: examples[name][0] })),
    });
  });

  Deno.test(`keywords given by hand are valid OpenAPI ${version}`, () => {
    const guards = Object.entries(NEWER_KEYWORDS).map(([keyword, value]) => [
      keyword.replace("$", ""),
      shape.describe(shape.unknown, { jsonSchema: { [keyword]: value } }),
    ]);
    return assertValid(version, Object.fromEntries(guards));
  });

  Deno.test(`a ring of 150 shapes is valid OpenAPI ${version}`, () => {
    const ids = Array.from({ length: 150 }, (_, at) => `Link${at}`);
    const ring = ids.map((_, at) =>
      shape.object({ next: shape.optional(shape.lazy(() => ring[(at + 1) % ids.length])) })
    );
    return assertValid(version, { Ring: ring[0] });
  });

  Deno.test(`random shapes are valid OpenAPI ${version}`, async () => {
    // The parser is slow to start, so they share one document.
    const models = [];
    holds(300, modelsWithValues(["a", "type", "items"]), ([model]) => void models.push(model));
    try {
      await assertValid(
        version,
        Object.fromEntries(models.map(({ guard }, at) => [`Random${at}`, guard])),
      );
    } catch (cause) {
      const [id, at] = cause.message.match(/Random(\d+)/) ?? [];
      throw id ? new Error(`${id} is ${models[at].text}`, { cause }) : cause;
    }
  });
}
