import type { Present } from "../../types/_inference/narrowing.ts";
import type { Identical } from "../../types/compile_time.ts";

/** `Then` if `A` and `B` are the same type, otherwise `Else`. Core: `tsAssertIsEqual`. */
export type IfEquals<A, B, Then = "T", Else = "F"> = Identical<A, B> extends true ? Then : Else;

/** Anything but `null` and `undefined`, whatever its name suggests. Core: `tsAssertEmptyObj`. */
export type EmptyObjectUNSAFE = Present;
