/**
 * A drop-in replacement for `@augment-vir/assert` 32. It has the five groups of guards (`assert`,
 * `check`, `assertWrap`, `checkWrap` and `waitUntil`), the errors `AssertionError` and `DiffError`,
 * `checkCustomDeepQuality`, and the types that go with them.
 *
 * ```ts
 * import { assert, assertWrap, waitUntil } from "@surefoot/guards/compat/augment-vir";
 *
 * const names = assertWrap.isArray(JSON.parse('["Ada"]'));
 * assert.isLengthAtLeast(names, 1);
 * await waitUntil.isString(() => names[0], { timeout: { seconds: 2 } });
 * ```
 *
 * @module
 */

export { HttpStatusCategory } from "../../internal/arguments.ts";
export type { Primitive } from "../../types/mod.ts";
export * from "./custom_equality.ts";
export * from "./errors.ts";
export * from "./groups.ts";
export type * from "./types.ts";
