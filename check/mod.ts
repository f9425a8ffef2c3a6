/**
 * Every check as a plain function. A check returns a boolean, and narrows the type of its subject
 * where it can. There are checks for:
 *
 * - Kinds of value and classes, such as {@linkcode isString}, {@linkcode isDefined} and
 *   {@linkcode instanceOf}
 * - Numbers and dates, such as {@linkcode isInteger}, {@linkcode isInBounds} and
 *   {@linkcode isBefore}
 * - Text and formats, such as {@linkcode matches}, {@linkcode isEmail} and {@linkcode isUuid}
 * - Sizes, members and keys, such as {@linkcode isNotEmpty}, {@linkcode isIn} and
 *   {@linkcode hasKey}
 * - Equality, such as {@linkcode deepEquals} and {@linkcode hasSubset}
 * - Errors and calls, such as {@linkcode isError} and {@linkcode throws}
 * - Other guards and schemas: {@linkcode is}, {@linkcode isArrayOf} and {@linkcode isRecordOf}
 * - DOM elements, such as {@linkcode isElement} and {@linkcode isVisible}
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
export * from "./format.ts";
export * from "./guard.ts";
export * from "./instance.ts";
export * from "./key.ts";
export * from "./kind.ts";
export * from "./member.ts";
export * from "./number.ts";
export * from "./size.ts";
export * from "./text.ts";
