import { sizeOf } from "../check/_size.ts";
import { describe } from "../check/_wording.ts";
import type { Details } from "./_fail.ts";

/** A collection described with its size, for where the size is the news. */
export function measured(value: unknown): Details {
  const size = sizeOf(value);
  if (typeof value === "string" || Number.isNaN(size)) return {};
  return { received: `${describe(value)} of ${Array.isArray(value) ? "length" : "size"} ${size}` };
}
