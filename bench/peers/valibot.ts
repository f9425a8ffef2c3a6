import * as v from "valibot";
import { hasNoRepeats, shapeEntries } from "../contenders/entries.ts";

const { is, safeParse } = v;
const FORMATS = {
  uuid: v.uuid(),
  email: v.email(),
  uri: v.url(),
  "date-time": v.isoTimestamp(),
  ipv4: v.ipv4(),
};

export const entries = shapeEntries<v.GenericSchema>("not compiled", {
  string: v.string,
  number: v.number,
  boolean: v.boolean,
  optional: v.optional,
  array: v.array,
  object: v.object,
  format: (name) => v.pipe(v.string(), FORMATS[name] as v.GenericValidation<string>),
  signup: () =>
    v.pipe(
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
    ),
  toCheck: (schema) => (value) => is(schema, value),
  toWrongKey: (schema) => (value) => safeParse(schema, value).issues?.[0].path?.at(-1)?.key,
});
