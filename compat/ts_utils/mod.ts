/**
 * The names of `@esoh/ts-utils` 1.0 to 4.3, as thin calls into the core. Here NaN is a number, an
 * array is an object, an invalid date is a date, and `null` is defined.
 *
 * ```ts
 * import { assertedString } from "@surefoot/guards/compat/ts-utils";
 *
 * const trim = (input: unknown) => assertedString(input).trim();
 * ```
 *
 * @module
 */

export * from "../../types/mod.ts";
export { exactObjGet as objectGet, exactObjKeys as objectKeys } from "../../types/object.ts";
export * from "./asserted.ts";
export * from "./assertions.ts";
export * from "./guards.ts";
export * from "./keys.ts";
export type * from "./types.ts";
