// The names that the `./types` entry shares with `./compat/ts-utils`.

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
