import { type TSchema, Type } from "typebox";
import { Compile } from "typebox/compile";
import { shapeEntries } from "../cases/schemas.ts";
import { hasNoRepeats } from "../cases/signup.ts";
import type { Entries } from "../cases/types.ts";

function toCheck(schema: TSchema) {
  const validator = Compile(schema);
  return (value: unknown) => validator.Check(value);
}

const signup = () =>
  Type.Refine(
    Type.Object({
      name: Type.String({ minLength: 1, maxLength: 40 }),
      email: Type.String({ format: "email" }),
      age: Type.Optional(Type.Integer({ minimum: 13 })),
      tags: Type.Refine(Type.Array(Type.String({ pattern: "\\S" }), { maxItems: 5 }), hasNoRepeats),
      password: Type.String({ minLength: 12 }),
      again: Type.String(),
    }, { additionalProperties: false }),
    ({ password, again }) => password === again,
  );

export const entries: Entries = {
  ...shapeEntries<TSchema>("compiled", {
    string: Type.String,
    number: Type.Number,
    boolean: Type.Boolean,
    literal: Type.Literal,
    optional: Type.Optional,
    array: Type.Array,
    object: Type.Object,
    strictObject: (fields) => Type.Object(fields, { additionalProperties: false }),
    taggedUnion: Type.Union,
    toCheck,
  }),
  "Sign-up form, compiled": () => toCheck(signup()),
};
