import { isOrdinary, isTypedArray } from "../../internal/built_ins.ts";
import { describe, testMode } from "../../internal/words.ts";
import { isMap, isSet } from "../instance.ts";

/** A value's size. NaN where it has none, so that every comparison with it is false. */
export function sizeOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? value.length : sizeOfOther(value);
}

function sizeOfOther(value: unknown): number {
  if (isOrdinary(value)) return Object.keys(value).length;
  if (isTypedArray(value)) return value.length;
  return isMap(value) || isSet(value) ? value.size : NaN;
}

/** A collection in words, with its size, for messages in which the size is what went wrong. */
export function describeSize(value: unknown): string {
  const size = sizeOf(value);
  const words = describe(value);
  const showsAll = testMode.preview && !words.includes("…");
  if (typeof value === "string" || Number.isNaN(size) || showsAll) return words;
  return `${words} of ${Array.isArray(value) ? "length" : "size"} ${size}`;
}
