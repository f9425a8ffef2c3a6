import { is, type Predicate } from "unknownutil";
import { shapeEntries } from "../cases/schemas.ts";
import type { Entries } from "../cases/types.ts";

export const entries: Entries = shapeEntries<Predicate<unknown>>("not compiled", {
  string: () => is.String,
  number: () => is.Number,
  boolean: () => is.Boolean,
  literal: is.LiteralOf,
  optional: is.OptionalOf,
  array: is.ArrayOf,
  object: is.ObjectOf,
  strictObject: (fields) => is.StrictOf(is.ObjectOf(fields)),
  taggedUnion: (members) => is.UnionOf(members as [Predicate<unknown>]),
  toCheck: (guard) => guard,
});
