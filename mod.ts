/**
 * Runtime checks, assertions that narrow, and routes that turn a failed assertion into a fallback.
 *
 * ```ts
 * import { assert, asserted, check } from "@surefoot/guards";
 *
 * function greet(name: unknown, times: unknown): string {
 *   if (check.isNullish(name)) return "";
 *   assert.isString(name);
 *   return `Hello, ${name.trim()}! `.repeat(asserted.isInteger(times));
 * }
 * ```
 *
 * @module
 */

export { AssertError } from "./assert/assert_error.ts";
export * as shape from "./shape/mod.ts";
export * from "./route/mod.ts";
// Last, so that a bundle has the groups' lists of names near enough for gzip to share them.
export { assert, asserted, check } from "./assert/groups.ts";
export { HttpStatusCategory } from "./check/http.ts";
export type { Issue } from "./internal/faults.ts";
export * from "./types/mod.ts";
export type { Message } from "./types/vocabulary.ts";
