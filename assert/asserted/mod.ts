/**
 * Assertions that return their subject, narrowed, for use inside an expression.
 *
 * Every check has a function of the same name here, such as {@linkcode isString}, {@linkcode isIn}
 * and {@linkcode is}. A few return something other than their subject: {@linkcode json} the value
 * that a text holds, {@linkcode property} the value under a key, {@linkcode throws} what was thrown,
 * {@linkcode doesNotThrow} and {@linkcode output} what the call gave, and {@linkcode eventually} a
 * value that it waited for.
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
export * from "./date.ts";
export * from "./dom.ts";
export * from "./equality.ts";
export * from "./format.ts";
export * from "./guard.ts";
export * from "./instance.ts";
export * from "./json.ts";
export * from "./key.ts";
export * from "./kind.ts";
export * from "./member.ts";
export * from "./number.ts";
export * from "./size.ts";
export * from "./text.ts";
