/**
 * Every assertion as a plain function. An assertion throws an `AssertError`, or narrows its subject
 * for the code below.
 *
 * Each function of the {@link [check]} entry has an assertion of the same name here, which takes
 * the same arguments and then an optional message. {@linkcode fail}, {@linkcode never} and
 * {@linkcode tsType} have no check. Imported like this, only the assertions that are used reach a
 * bundle:
 *
 * ```ts
 * import * as assert from "@surefoot/guards/assert";
 *
 * function shout(input: unknown): string {
 *   assert.isString(input);
 *   return input.toUpperCase();
 * }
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
export * from "./program.ts";
export * from "./size.ts";
export * from "./text.ts";
