// Bodies for routes that fail or crash.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, AssertError } from "@surefoot/guards";

export const failing = () => assert.isString(1);
export const failingLater = async () => assert.isString(await 1);
export const failingAtOnce = async () => await assert.isString(1);
export const foreign = new RangeError("Not ours");
export const crashing = () => {
  throw foreign;
};

/** The error must be that of `failing`, as a real Error with a stack. */
export function expectFull(error) {
  expect(error instanceof AssertError && Error.isError(error)).toBe(true);
  expect(error.stack).toMatch(/\n\s+at /);
  assertEquals([error.message, error.actual], ["Expected a string, got 1", 1]);
}
