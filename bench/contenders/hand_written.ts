// The baseline: code with no library, for the cases in which it can do the same work.

import type { Fields } from "../cases/data.ts";
import type { Entries } from "../cases/mod.ts";
import { assertionEntries, caught } from "./entries.ts";

function six(record: Fields) {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new Error("Expected an object");
  }
  if (!Number.isInteger(record.id)) throw new Error("Expected an integer");
  if (typeof record.name !== "string") throw new Error("Expected a string");
  if (typeof record.score !== "number" || Number.isNaN(record.score)) {
    throw new Error("Expected a number");
  }
  if (typeof record.active !== "boolean") throw new Error("Expected a boolean");
  if (!Array.isArray(record.tags)) throw new Error("Expected an array");
  return true;
}

export const entries: Entries = {
  ...assertionEntries(six),
  "Six assertions, bundled": () => six,
  "A passing route": () => caught(six),
  "A failing route": () => caught(six),
};
