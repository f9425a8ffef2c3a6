/**
 * Assertions that return their subject, narrowed, for use inside an expression.
 *
 * ```ts
 * import * as asserted from "@surefoot/guards/asserted";
 *
 * const port: number = asserted.isInteger(JSON.parse("8080"));
 * ```
 *
 * @module
 */

export * from "./call.ts";
export * from "./collection.ts";
export * from "./kind.ts";
export * from "./scalar.ts";
