import { z } from "zod";
import { type Builders, hasNoRepeats, shapeEntries } from "../contenders/entries.ts";

const { validate } = z;

const builders: Builders<z.ZodType> = {
  string: z.string,
  number: z.number,
  boolean: z.boolean,
  optional: z.optional,
  array: z.array,
  object: z.object,
  format: (name) => name === "date-time" ? z.iso.datetime() : z[name === "uri" ? "url" : name](),
  signup: () =>
    z.strictObject({
      name: z.string().min(1).max(40),
      email: z.email(),
      age: z.int().min(13).optional(),
      tags: z.array(z.string().regex(/\S/)).max(5).refine(hasNoRepeats),
      password: z.string().min(12),
      again: z.string(),
    }).refine(({ password, again }) => password === again, { path: ["again"] }),
  toCheck: (schema) => (value) => validate(schema, value),
};

export const entries = shapeEntries("not compiled", builders);
// zod takes over twenty times as long as valibot to build a shape, which is too slow to warm up.
delete entries["Building a shape"];

export const compiledEntries = shapeEntries("compiled", {
  ...builders,
  // Without `strict`, a schema that zod cannot compile would be timed uncompiled, with no warning.
  toCheck: (schema) => builders.toCheck(z.compile(schema, { strict: true })),
});
