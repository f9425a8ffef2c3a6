/**
 * Every check as a plain function. A check answers with a boolean, and narrows both branches.
 *
 * ```ts
 * import * as check from "@surefoot/guards/check";
 *
 * const lengthOf = (input: unknown) => check.isString(input) ? input.length : 0;
 * ```
 *
 * @module
 */

export * from "./call.ts";
export * from "./date.ts";
export * from "./dom.ts";
export * from "./equality.ts";
export * from "./error.ts";
export * from "./format.ts";
export * from "./guard.ts";
export { isHttpStatus, isHttpStatusCategory } from "./http.ts";
export * from "./instance.ts";
export * from "./json.ts";
export * from "./key.ts";
export * from "./kind.ts";
export * from "./list.ts";
export * from "./member.ts";
export * from "./number.ts";
export * from "./size.ts";
export * from "./text.ts";
