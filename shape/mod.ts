/**
 * Shapes: guards made of guards, which check a whole document and say where it is wrong. A shape
 * never copies, coerces or transforms, and is also a Standard Schema.
 *
 * ```ts
 * import * as check from "@surefoot/guards/check";
 * import * as shape from "@surefoot/guards/shape";
 *
 * const isPost = shape.object({ title: check.isString, tags: shape.array(check.isString) });
 * const issues = shape.issues({ title: "Hello", tags: ["news", 7] }, isPost);
 * ```
 *
 * @module
 */

export * from "./collection.ts";
export * from "./combine.ts";
export * from "./compile.ts";
export * from "./issues.ts";
export * from "./object.ts";
export * from "./single.ts";
export type { ObjectShape, OptionalShape } from "./types.ts";
