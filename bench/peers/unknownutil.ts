import { is, type Predicate } from "unknownutil";
import { shapeEntries } from "../contenders/entries.ts";

export const entries = shapeEntries<Predicate<unknown>>("not compiled", {
  string: () => is.String,
  number: () => is.Number,
  boolean: () => is.Boolean,
  optional: is.OptionalOf,
  array: is.ArrayOf,
  object: is.ObjectOf,
  toCheck: (guard) => guard,
});
