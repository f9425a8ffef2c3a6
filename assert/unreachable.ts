import type { Message } from "../types/vocabulary.ts";
import { fail as raise } from "./_failure/fail.ts";

/** Always fails. TypeScript treats the code after it as unreachable. */
export function fail(message?: Message): never {
  raise(fail, undefined, "this line not to be reached", message, { received: "here" });
}

/**
 * Marks the end of an exhaustive `switch`. It is a compile error while a case is unhandled, and
 * fails if a value gets here all the same.
 *
 * @example
 * ```ts
 * import { assert } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * function sides(figure: "line" | "square"): number {
 *   switch (figure) {
 *     case "line":
 *       return 1;
 *     case "square":
 *       return 4;
 *     default:
 *       assert.never(figure);
 *   }
 * }
 * assertEquals(sides("square"), 4);
 * ```
 */
export function never(value: never, message?: Message): never {
  raise(never, value, "one of the handled cases", message);
}
