/**
 * Shapes: guards made of guards, which check a whole document and say where it is wrong. A shape
 * never copies, coerces or transforms, and is also a Standard Schema.
 *
 * - Single values: {@linkcode string}, {@linkcode number}, {@linkcode integer},
 *   {@linkcode boolean}, {@linkcode literal}, {@linkcode enumValue}, {@linkcode instance},
 *   {@linkcode unknown}
 * - Objects: {@linkcode object}, {@linkcode strictObject}, {@linkcode partial},
 *   {@linkcode required}, {@linkcode pick}, {@linkcode omit}
 * - Collections: {@linkcode array}, {@linkcode tuple}, {@linkcode rest}, {@linkcode record},
 *   {@linkcode set}, {@linkcode map}
 * - Combining: {@linkcode optional}, {@linkcode exactOptional}, {@linkcode nullable},
 *   {@linkcode union}, {@linkcode intersection}, {@linkcode refine}, {@linkcode lazy},
 *   {@linkcode from}
 * - Saying what is wrong: {@linkcode issues}, {@linkcode summarize}, {@linkcode withMessage}
 * - JSON Schema: {@linkcode toJsonSchema}, {@linkcode toComponents}, {@linkcode withJsonSchema},
 *   {@linkcode describe}
 * - Speed: {@linkcode compile}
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

export type { ObjectShape, OptionalShape } from "../types/_inference/shapes.ts";
export * from "./annotate.ts";
export * from "./array.ts";
export * from "./collection.ts";
export * from "./combine.ts";
export * from "./compile.ts";
export * from "./derived.ts";
export * from "./issues.ts";
export * from "./json_schema.ts";
export * from "./object.ts";
export * from "./refine.ts";
export * from "./scalar.ts";
