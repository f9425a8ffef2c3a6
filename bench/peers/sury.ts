import * as S from "sury";
import { shapeEntries } from "../cases/schemas.ts";
import type { Fields } from "../cases/data.ts";
import { hasNoRepeats } from "../cases/signup.ts";
import type { Entries } from "../cases/types.ts";

type Schema = S.Schema<unknown, unknown>;

// Deno's compiler reports the result types of these two as circular, so they get plain ones.
const object = S.schema as unknown as (fields: Record<string, Schema>) => S.Schema<Fields, Fields>;
const taggedUnion = S.union as unknown as (members: Schema[]) => Schema;

const signup = () =>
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
  );

export const entries: Entries = {
  ...shapeEntries<Schema>("compiled", {
    string: () => S.string,
    number: () => S.number,
    boolean: () => S.boolean,
    literal: (value) => S.schema(value),
    optional: (inner) => S.optional(inner),
    array: (item) => S.array(item),
    object,
    strictObject: (fields) => S.strict(object(fields)),
    taggedUnion,
    toCheck: (schema) => S.isInput(schema),
  }),
  "Sign-up form, compiled": () => S.isInput(signup()),
};
