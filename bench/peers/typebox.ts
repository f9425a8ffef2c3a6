import { type TSchema, Type } from "typebox";
import { Compile } from "typebox/compile";
import { hasNoRepeats, shapeEntries } from "../contenders/entries.ts";

export const entries = shapeEntries<TSchema>("compiled", {
  string: Type.String,
  number: Type.Number,
  boolean: Type.Boolean,
  optional: Type.Optional,
  array: Type.Array,
  object: Type.Object,
  format: (format) => Type.String({ format }),
  signup: () =>
    Type.Refine(
      Type.Object({
        name: Type.String({ minLength: 1, maxLength: 40 }),
        email: Type.String({ format: "email" }),
        age: Type.Optional(Type.Integer({ minimum: 13 })),
        tags: Type.Refine(
          Type.Array(Type.String({ pattern: "\\S" }), { maxItems: 5 }),
          hasNoRepeats,
        ),
        password: Type.String({ minLength: 12 }),
        again: Type.String(),
      }, { additionalProperties: false }),
      ({ password, again }) => password === again,
    ),
  toCheck(schema) {
    const validator = Compile(schema);
    return (value) => validator.Check(value);
  },
});
