import { describe, testMode } from "../../internal/words.ts";
import { sizeOf } from "./containers.ts";

/** A container in words, which say so if it cannot be read. */
export function describeContainer(value: unknown): string {
  const isUnreadable = typeof value === "object" && value && Number.isNaN(sizeOf(value));
  return describe(value) + (isUnreadable ? " whose content cannot be read" : "");
}

/** A collection in words, with its size, for messages in which the size is what went wrong. */
export function describeSize(value: unknown): string {
  const size = sizeOf(value);
  const words = describeContainer(value);
  const showsAll = testMode.preview && !words.includes("…");
  if (typeof value === "string" || Number.isNaN(size) || showsAll) return words;
  return `${words} of ${Array.isArray(value) ? "length" : "size"} ${size}`;
}
