// The model SDKs rewrite a schema before they send it. Nothing that matters may get lost on the way.

import { assert, assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { modelsWithValues } from "../../shape/models.js";
import { holds } from "../../support/property.js";
import { freeForm, isCommand, ordinary } from "./ordinary.js";
import { anthropic, asField, outcome, SDKS, send } from "./sdks.js";

/** The names of the examples that have another outcome, each with the one that it has. */
function otherThan(expected, sdk, examples) {
  return Object.entries(examples)
    .map(([name, example]) => `${name}: ${outcome(sdk, asField(example))}`)
    .filter((line) => !line.endsWith(expected));
}

/** Every object inside the value, and the value itself. */
const partsOf = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(partsOf)] : [];

const takesNoKey = (part) => part.additionalProperties === false && !part.properties;
// Anthropic's helper moves the keywords that it does not send into the description.
const hasItemsAsText = (part) => /[{ ]items: \{"/.test(part.description ?? "");

for (const sdk of SDKS) {
  Deno.test(`${sdk} keeps the meaning of ordinary shapes`, () => {
    assertEquals(otherThan("Yes", sdk, ordinary), []);
  });

  Deno.test(`${sdk} keeps the meaning of a recursive root`, () => {
    for (const name of ["tree", "namedChain", "namedCycle"]) {
      assertEquals(outcome(sdk, ordinary[name]), "Yes", name);
    }
  });

  Deno.test(`${sdk} loses no items and empties no object of a random shape`, () => {
    const counts = { sent: 0, all: 0 };
    holds(600, modelsWithValues(["a", "b", "c"]), ([{ guard, text }]) => {
      // Random parts that must all hold mostly contradict each other, and leave nothing to lose.
      if (/intersection|format: is/.test(text)) return;
      const { schema } = send(sdk, shape.strictObject({ value: guard }));
      assertEquals(partsOf(schema).filter(sdk === "Anthropic" ? hasItemsAsText : takesNoKey), []);
      counts.all++;
      if (schema) counts.sent++;
    });
    assert(counts.sent > counts.all / 4, JSON.stringify(counts));
  });
}

// Anthropic's helper closes every object, whatever the schema says. The manual warns of that.
for (const [sdk, expected] of [["OpenAI", "Refused"], ["AI SDK", "Yes"], ["AI SDK 6", "Yes"]]) {
  Deno.test(`${sdk} does not close a free-form object silently`, () => {
    assertEquals(otherThan(expected, sdk, freeForm), []);
  });
}

Deno.test("a union of objects can be the input of Anthropic's tool", () => {
  const inputSchema = shape.withJsonSchema(isCommand);
  const tool = anthropic.betaStandardSchemaTool({
    name: "run",
    description: "",
    inputSchema,
    run: () => "",
  });
  assertEquals([tool.input_schema.type, tool.input_schema.anyOf.length], ["object", 2]);
});
