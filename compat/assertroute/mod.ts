/**
 * The names of assertroute, as thin calls into the core. Here a number is a finite number.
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

export * from "./_members.ts";
/** Every other export of this module, as one object. */
export * as v from "./_members.ts";
