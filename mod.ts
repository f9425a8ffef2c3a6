/**
 * Runtime checks, assertions that narrow, and routes that turn a failed assertion into a fallback.
 *
 * - {@linkcode check}: functions that test a value and return a boolean
 * - {@linkcode assert}: the same tests, which throw an {@linkcode AssertError} on failure
 * - {@linkcode asserted}: assertions that return the value
 * - {@linkcode shape}: guards for whole documents, which can also list what is wrong
 * - {@linkcode route}: runs a function, and turns a failed assertion into a value
 * - The utility types and compile-time assertions of the {@link [types]} entry
 *
 * Importing `check`, `assert` or `asserted` from here bundles all of its members. Where size
 * matters, import from {@link [check]}, {@link [assert]} or {@link [asserted]} instead.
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

// React Native's Babel preset does not take `export * as`. With an import in its place, `deno doc`
// reads the comment on the import, and not the one in the module.
/**
 * Shapes: guards made of guards, which check a whole document and say where it is wrong. A shape
 * never copies, coerces or transforms, and is also a Standard Schema. The {@link [shape]} entry
 * lists the builders by what they are for.
 *
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 *
 * const isPost = shape.object({ title: check.isString, tags: shape.array(check.isString) });
 * const issues = shape.issues({ title: "Hello", tags: ["news", 7] }, isPost);
 * ```
 */
import * as shape from "./shape/mod.ts";

export { AssertError } from "./internal/assert_error.ts";
export { shape };
export { route } from "./route/route.ts";
// This comes last so that, in a bundle, the groups' lists of names are close together, which gzip
// compresses better.
export { assert, asserted, check } from "./assert/groups.ts";
export { HttpStatusCategory } from "./internal/arguments.ts";
export type { Issue } from "./internal/faults.ts";
export type { ShapeOf } from "./types/_inference/shapes.ts";
export * from "./types/common.ts";
export type { RouteOptions, RouteResult } from "./types/route.ts";
export type { Message } from "./types/vocabulary.ts";
