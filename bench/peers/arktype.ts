import { type Type, type } from "arktype";
import { hasNoRepeats, shapeEntries } from "../contenders/entries.ts";

const KEYWORDS = {
  uuid: "uuid",
  email: "email",
  uri: "url",
  "date-time": "date.iso",
  ipv4: "ip.v4",
};

// ArkType's types parse a definition that is written out in full, so built ones go through `raw`.
export const entries = shapeEntries<unknown>("compiled", {
  string: () => "string",
  number: () => "number",
  boolean: () => "boolean",
  optional: (inner) => [inner, "?"],
  array: (item) => type.raw(item).array(),
  object: (fields) => type.raw(fields),
  format: (name) => `string.${KEYWORDS[name]}`,
  signup: () =>
    type({
      "+": "reject",
      name: "1 <= string <= 40",
      email: "string.email",
      "age?": "number.integer >= 13",
      tags: type(/\S/).array().atMostLength(5).narrow(hasNoRepeats),
      password: "string >= 12",
      again: "string",
    }).narrow(({ password, again }) => password === again),
  toCheck: (schema) => (schema as Type).allows,
});
