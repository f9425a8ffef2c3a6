import * as S from "sury";
import type { Fields } from "../cases/data.ts";
import { hasNoRepeats, shapeEntries } from "../contenders/entries.ts";

type Schema = S.Schema<unknown, unknown>;

// Deno's compiler reports the result type of this as circular, so it gets a plain one.
const object = S.schema as unknown as (fields: Record<string, Schema>) => S.Schema<Fields, Fields>;

export const entries = shapeEntries<Schema>("compiled", {
  string: () => S.string,
  number: () => S.number,
  boolean: () => S.boolean,
  optional: (inner) => S.optional(inner),
  array: (item) => S.array(item),
  object,
  format: (name) => S[name === "date-time" ? "isoDateTime" : name],
  signup: () =>
    S.refine(
      S.strict(object({
        name: S.maxLength(S.minLength(S.string, 1), 40),
        email: S.email,
        age: S.optional(S.gte(S.integer, 13)),
        tags: S.refine(S.maxLength(S.array(S.pattern(S.string, /\S/)), 5), hasNoRepeats),
        password: S.minLength(S.string, 12),
        again: S.string,
      })),
      ({ password, again }) => password === again,
    ),
  toCheck: (schema) => S.isInput(schema),
});
