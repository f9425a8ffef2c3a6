import * as v from "valibot";
import { hasNoRepeats } from "../cases/signup.ts";
import { shapeEntries } from "../cases/schemas.ts";
import type { Entries } from "../cases/types.ts";

const { is, safeParse } = v;
const toCheck = (schema: v.GenericSchema) => (value: unknown) => is(schema, value);

export const entries: Entries = {
  ...shapeEntries<v.GenericSchema>("not compiled", {
    string: v.string,
    number: v.number,
    boolean: v.boolean,
    literal: v.literal,
    optional: v.optional,
    array: v.array,
    object: v.object,
    strictObject: v.strictObject,
    taggedUnion: (members) => v.variant("type", members as unknown as v.VariantOptions<"type">),
    toCheck,
    toWrongKey: (schema) => (value) => safeParse(schema, value).issues?.[0].path?.at(-1)?.key,
  }),
  "Sign-up form, not compiled": () =>
    toCheck(v.pipe(
      v.strictObject({
        name: v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
        email: v.pipe(v.string(), v.email()),
        age: v.optional(v.pipe(v.number(), v.integer(), v.minValue(13))),
        tags: v.pipe(
          v.array(v.pipe(v.string(), v.regex(/\S/))),
          v.maxLength(5),
          v.check(hasNoRepeats),
        ),
        password: v.pipe(v.string(), v.minLength(12)),
        again: v.string(),
      }),
      v.check(({ password, again }) => password === again),
    )),
};
