/**
 * Assertions that return their subject, narrowed, for use inside an expression.
 *
 * Most are functions of the {@link [assert]} entry under the same name, such as
 * {@linkcode isString}, {@linkcode isIn} and {@linkcode is}. Three return something else:
 * {@linkcode property} the value under a key, {@linkcode throws} what was thrown, and
 * {@linkcode eventually} a value that it waited for.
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
