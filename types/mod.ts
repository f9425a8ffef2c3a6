/**
 * Utility types, compile-time assertions and two typed object helpers.
 *
 * - Types of guards: {@linkcode Guard}, {@linkcode Assertion}, {@linkcode Shape},
 *   {@linkcode Infer}, {@linkcode Refined}
 * - Types of values, such as {@linkcode Primitive}, {@linkcode NonEmptyArray}, {@linkcode Tuple}
 *   and {@linkcode JsonValue}
 * - Types made from others, such as {@linkcode ValueOf}, {@linkcode Expand} and
 *   {@linkcode RequiredKeys}
 * - Assertions that only the compiler checks, such as {@linkcode tsAssertIsEqual}
 * - Object helpers: {@linkcode exactObjKeys}, {@linkcode exactObjGet}
 *
 * @module
 */

export {
  tsAssertEmptyObj,
  tsAssertExhaustiveKeys,
  tsAssertExtends,
  tsAssertExtendsExact,
  tsAssertIsEqual,
} from "./compile_time.ts";
export type { Assertion, Guard, Infer, Shape } from "./guard.ts";
export { exactObjGet, exactObjKeys } from "./object.ts";
export type * from "./utility.ts";
export type {
  AtLeastTuple,
  Falsy,
  NonEmptyArray,
  Primitive,
  Refined,
  Tuple,
  Uuid,
} from "./vocabulary.ts";
