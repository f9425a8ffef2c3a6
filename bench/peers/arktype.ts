import { type Type, type } from "arktype";
import { hasNoRepeats } from "../cases/signup.ts";
import { shapeEntries } from "../cases/schemas.ts";
import type { Entries } from "../cases/types.ts";

// ArkType's types parse a definition that is written out in full, so built ones go through `raw`.
export const entries: Entries = {
  ...shapeEntries<unknown>("compiled", {
    string: () => "string",
    number: () => "number",
    boolean: () => "boolean",
    literal: (value) => type.unit(value),
    optional: (inner) => [inner, "?"],
    array: (item) => type.raw(item).array(),
    object: (fields) => type.raw(fields),
    strictObject: (fields) => type.raw({ "+": "reject", ...fields }),
    taggedUnion: (members) => type.or(...members as Type[]),
    toCheck: (schema) => (schema as Type).allows,
  }),
  "Sign-up form, compiled": () =>
    type({
      "+": "reject",
      name: "1 <= string <= 40",
      email: "string.email",
      "age?": "number.integer >= 13",
      tags: type(/\S/).array().atMostLength(5).narrow(hasNoRepeats),
      password: "string >= 12",
      again: "string",
    }).narrow(({ password, again }) => password === again).allows,
};
