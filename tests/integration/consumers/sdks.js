// What the model SDKs make of a shape before they send it.

import { assert } from "@std/assert";
import { shape } from "@surefoot/guards";
import { Ajv } from "ajv";

// Deno's type checker overflows on the SDKs' declarations, and does not follow a computed import.
const load = (name) => import(name);
const openai = await load("openai/helpers/standard-schema");
export const anthropic = await load("@anthropic-ai/sdk/helpers/beta/standard-schema");
const [ai, ai6] = [await load("ai"), await load("ai-6")];

const HELPERS = {
  "OpenAI": (guard) => openai.standardResponseFormat(guard, "answer").json_schema.schema,
  "Anthropic": (guard) => anthropic.betaStandardSchemaOutputFormat(guard).schema,
  "AI SDK": (guard) => ai.asSchema(guard).jsonSchema,
  "AI SDK 6": (guard) => ai6.asSchema(guard).jsonSchema,
};

export const SDKS = Object.keys(HELPERS);

/** The `schema` that the SDK would send, or the message of its `refusal`. */
export function send(sdk, guard) {
  // A fault of the exporter must not pass for a refusal.
  shape.toJsonSchema(guard);
  try {
    return { schema: HELPERS[sdk](shape.withJsonSchema(guard)) };
  } catch (error) {
    return { refusal: error.message };
  }
}

const options = { strict: false, validateSchema: false, validateFormats: false, meta: false };

/** What the SDK does to an example, in the words of the manual's table. */
export function outcome(sdk, [guard, good, bad]) {
  assert(guard(good) && !guard(bad), `The example is wrong: ${JSON.stringify([good, bad])}`);
  const { schema, refusal } = send(sdk, guard);
  if (refusal) return "Refused";
  const validate = new Ajv(options).compile(schema);
  if (!validate(good)) return "Stricter";
  return validate(bad) ? "Looser" : "Yes";
}

/** The example as the one field of an object, since the SDKs want an object at the root. */
export function asField([guard, good, bad]) {
  return [
    shape.strictObject({ value: guard }),
    { value: good },
    bad === undefined ? {} : { value: bad },
  ];
}
