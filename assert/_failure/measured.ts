import { sizeOf } from "../../check/_values/size.ts";
import { describe } from "../../internal/words.ts";

/** A collection described with its size, for where the size is the news. */
export function measured(value: unknown): { readonly received: string } {
  const size = sizeOf(value);
  if (typeof value === "string" || Number.isNaN(size)) return { received: describe(value) };
  return { received: `${describe(value)} of ${Array.isArray(value) ? "length" : "size"} ${size}` };
}
