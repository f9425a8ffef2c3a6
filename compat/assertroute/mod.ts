/**
 * A drop-in replacement for assertroute. It has the names in that library's README: the `assert…`
 * functions, the `expect…` functions that return their subject, the routes (`route`, `fn` and their
 * relatives) and `AssertError`. Each is both an export and a member of `v`. As in assertroute, a
 * number means a finite number.
 *
 * ```ts
 * import { v } from "@surefoot/guards/compat/assertroute";
 *
 * const shout = v.fn("", (input: unknown) => {
 *   v.assertNonEmptyString(input);
 *   return input.toUpperCase();
 * });
 * ```
 *
 * @module
 */

// React Native's Babel preset does not take `export * as`.
import * as v from "./_members.ts";

export * from "./_members.ts";
/** Every other export of this module, as one object. */
export { v };
