import type { Primitive } from "../vocabulary.ts";

// Small tools that the other files here share.

/**
 * Anything but `null` and `undefined`.
 * @internal
 */
export type Present = NonNullable<unknown>;

/**
 * Any function or class.
 * @internal
 */
// deno-lint-ignore ban-types
export type Callable = Function;

/**
 * `unknown`, as members that can be told apart.
 * @internal
 */
export type Everything = Primitive | OnlyObject;

/**
 * `object`, with a mark of its own. The compiler takes a marked string for a plain `object`.
 * @internal
 */
export type OnlyObject = object & { readonly [Symbol.isConcatSpreadable]?: never[] };

/**
 * Any value. As a constraint, it keeps a literal argument's type literal.
 * @internal
 */
export type Narrowable = Primitive | Present;

/**
 * The one predicate type by which the compiler leaves `any` alone, in both branches.
 * @internal
 */
// deno-lint-ignore ban-types
export type LeaveAny = Object;

/**
 * Whether `T` is `any`.
 * @internal
 */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * `X`, which is known to be a `U`, and a `V` if that is given. In a generic function, these two are
 * all that the compiler learns. How `X` was made stays hidden behind `infer`, because in a chain of
 * guards it would take minutes to unfold.
 * @internal
 */
export type Within<U, X, V = unknown> = [X] extends [infer Result]
  ? Result extends U ? (Result extends V ? Result : Result & V) : Result & U & V
  : never;

/**
 * The members of `T` that stand for one value each: literals, enum members, `null`, `undefined`.
 * @internal
 */
export type Units<T> = T extends boolean | null | undefined ? T
  : T extends object ? never
  : T extends PropertyKey ? (Present extends Record<T, 0> ? never : T)
  : T extends bigint ? (bigint extends T ? never : T)
  : never;

/**
 * `T` if it stands for one value, otherwise `never`.
 * @internal
 */
export type Single<T, All = T> = T extends unknown ? ([All] extends [T] ? Units<T> : never) : never;

/**
 * The values that a list of this type is certain to hold. Only a tuple is certain of any.
 * @internal
 */
export type Listed<L, All = L> = L extends readonly unknown[]
  ? [All] extends [L] ? [Single<L["length"]>] extends [never] ? never
    : { [I in keyof L]: Single<L[I]> }[number]
  : never
  : never;

/**
 * Whether two types are the same to the compiler, `readonly` and `any` included.
 * @internal
 */
export type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends (<X>() => X extends B ? 1 : 2)
  ? true
  : false;
