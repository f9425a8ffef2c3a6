import { fold } from "./fold.ts";
import { walkable } from "./holes.ts";

/** Text in a form that is the same whatever its case and its Unicode composition. */
export function caseless(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toUpperCase();
  return text
    // Normalising a run of marks takes quadratic time, so one longer than any script's is split.
    .replace(/\p{M}{1,256}/gu, (marks) => marks.length < 256 ? marks : `${marks}\u034f`)
    .normalize()
    // Both directions, so that ẞ, ß and SS meet. Not for the dotless ı, which would meet i.
    .toLowerCase()
    .replace(/[^\u0131]+/g, (run) => run.toUpperCase())
    .normalize();
}

function isJoinedByDefault(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(Symbol.toPrimitive in value) &&
    (["valueOf", "toString", "join"] as const).every((key) => value[key] === Array.prototype[key]);
}

/**
 * How many commas, at least, an array has as text; 0 for any other value. Turning a huge sparse
 * array into text would take minutes, and this shows in linear time that it is not worth trying.
 */
export function commasIn(value: unknown): number {
  return !isJoinedByDefault(value)
    ? 0
    : fold(value, function* (list): Generator<object, number, number> {
      let commas = Math.max((list as unknown[]).length - 1, 0);
      for (const item of walkable(list as unknown[])) {
        if (isJoinedByDefault(item)) commas += yield item;
      }
      return commas;
    }, 0);
}
