/**
 * Utility types, compile-time assertions and two typed object helpers.
 *
 * - Types of guards: {@linkcode Guard}, {@linkcode Assertion}, {@linkcode Shape},
 *   {@linkcode ShapeOf}, {@linkcode Infer}, {@linkcode Refined}
 * - Types of values, such as {@linkcode Primitive}, {@linkcode NonEmptyArray}, {@linkcode Tuple}
 *   and {@linkcode JsonValue}
 * - Types made from others, such as {@linkcode ValueOf}, {@linkcode Expand} and
 *   {@linkcode RequiredKeys}
 * - Assertions that only the compiler checks, such as {@linkcode tsAssertIsEqual}
 * - Object helpers: {@linkcode exactObjKeys}, {@linkcode exactObjGet}
 *
 * @module
 */

export type { ShapeOf } from "./_inference/shapes.ts";
export * from "./common.ts";
