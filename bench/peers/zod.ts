import { z } from "zod";
import { type Builders, shapeEntries } from "../cases/schemas.ts";
import { hasNoRepeats } from "../cases/signup.ts";
import type { Entries } from "../cases/types.ts";

const { validate } = z;
const toCheck = (schema: z.ZodType) => (value: unknown) => validate(schema, value);
// Without `strict`, a schema that zod cannot compile would be timed uncompiled, with no warning.
const toCompiledCheck = (schema: z.ZodType) => toCheck(z.compile(schema, { strict: true }));

const builders: Builders<z.ZodType> = {
  string: z.string,
  number: z.number,
  boolean: z.boolean,
  literal: z.literal,
  optional: z.optional,
  array: z.array,
  object: z.object,
  strictObject: z.strictObject,
  taggedUnion: (members) => z.discriminatedUnion("type", members as [z.ZodObject]),
  toCheck,
};

const signup = () =>
  z.strictObject({
    name: z.string().min(1).max(40),
    email: z.email(),
    age: z.int().min(13).optional(),
    tags: z.array(z.string().regex(/\S/)).max(5).refine(hasNoRepeats),
    password: z.string().min(12),
    again: z.string(),
  }).refine(({ password, again }) => password === again, { path: ["again"] });

export const entries: Entries = {
  ...shapeEntries("not compiled", {
    ...builders,
    toWrongKey: (schema) => (value) => schema.safeParse(value).error?.issues[0]?.path.at(-1),
  }),
  "Sign-up form, not compiled": () => toCheck(signup()),
};

export const compiledEntries: Entries = {
  ...shapeEntries("compiled", { ...builders, toCheck: toCompiledCheck }),
  "Sign-up form, compiled": () => toCompiledCheck(signup()),
};
