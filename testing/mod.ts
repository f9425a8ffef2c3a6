/**
 * `showValues`, which makes failure messages show the data while tests run. Call it in your test
 * runner's set-up file:
 *
 * ```ts
 * import { showValues } from "@surefoot/guards/testing";
 *
 * showValues();
 * ```
 *
 * @module
 */

import { testMode } from "../internal/words.ts";
import { diff } from "./_print/diff.ts";
import { preview } from "./_print/print.ts";

/** One entry for each call of `showValues` that has not been undone. */
const calls = /* @__PURE__ */ new Set<unknown>();

/**
 * Makes default messages show strings and a short view of objects, and ends those of equality
 * assertions with a line diff. Such messages are not safe to log, so use it only in tests.
 *
 * @example
 * ```ts
 * import { assert } from "@surefoot/guards";
 * import { showValues } from "@surefoot/guards/testing";
 * import { assertThrows } from "@std/assert";
 *
 * const undo = showValues();
 * assertThrows(() => assert.isNumber({ id: "a" }), Error, 'Expected a number, got { id: "a" }');
 * undo();
 * ```
 *
 * @returns A function that undoes this call. Values are hidden again once every call is undone.
 */
export function showValues(): () => void {
  const undo = (): void => {
    calls.delete(undo);
    if (!calls.size) testMode.preview = testMode.diff = undefined;
  };
  calls.add(undo);
  testMode.preview = preview;
  testMode.diff = diff;
  return undo;
}
