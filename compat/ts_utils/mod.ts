/**
 * A drop-in replacement for `@esoh/ts-utils` 1.0 to 4.3. It has that library's `is…` checks, its
 * `assert…` functions, the `asserted…` functions that return their subject, its helpers for keys and
 * its utility types. As in that library, NaN is a number, an array is an object, an invalid date is
 * a date, and `null` is defined.
 *
 * ```ts
 * import { assertedString } from "@surefoot/guards/compat/ts-utils";
 *
 * const trim = (input: unknown) => assertedString(input).trim();
 * ```
 *
 * @module
 */

export * from "../../types/common.ts";
export { exactObjGet as objectGet, exactObjKeys as objectKeys } from "../../types/object.ts";
export * from "./asserted.ts";
export * from "./assertions.ts";
export * from "./guards.ts";
export * from "./keys.ts";
export type * from "./types.ts";
