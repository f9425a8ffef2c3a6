// An array turns into text by spelling out every hole and every shared part. Counting the commas
// first, in linear time, shows when that would not end.

import { fold } from "./fold.ts";
import { condensed } from "./holes.ts";

function isJoined(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(Symbol.toPrimitive in value) &&
    (["valueOf", "toString", "join"] as const).every((key) => value[key] === Array.prototype[key]);
}

function* count(list: object): Generator<object, number, number> {
  let commas = Math.max((list as unknown[]).length - 1, 0);
  for (const item of condensed(list as unknown[])) if (isJoined(item)) commas += yield item;
  return commas;
}

/** How many commas, at least, the text of an ordinary array has. 0 for any other value. */
export function commasIn(value: unknown): number {
  return isJoined(value) ? fold(value, count, 0) : 0;
}
