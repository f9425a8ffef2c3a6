import type { Primitive } from "../vocabulary.ts";

// Small tools that the other files here share.

/** @internal Anything but `null` and `undefined`. */
export type Present = NonNullable<unknown>;

/** @internal Any function or class. */
// deno-lint-ignore ban-types
export type Callable = Function;

/** @internal `unknown`, as members that can be told apart. */
export type Everything = Primitive | OnlyObject;

/**
 * `object`, with a mark of its own. The compiler takes a marked string for a plain `object`.
 * @internal
 */
export type OnlyObject = object & { readonly [Symbol.isConcatSpreadable]?: never[] };

/** @internal Any value. As a constraint, it keeps a literal argument's type literal. */
export type Narrowable = Primitive | Present;

/**
 * What a check narrows `any` to, where it should stay `any`. The compiler leaves `any` alone in both
 * branches only for the predicate `value is Object`. But `filter` would then give an `Object[]`, so a
 * callback, which has no false branch, says `any`. `generics.ts` explains `Index`.
 * @internal
 */
// deno-lint-ignore ban-types no-explicit-any
export type LeaveAny<Index = never> = [Index] extends [never] ? Object : any;

/** @internal Whether `T` is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * `X`, which is known to be a `T`. In a generic function, the compiler cannot work `X` out. It then
 * takes `Result` to be `unknown`, and so sees `T & Facts`. That also keeps it from unfolding `X`,
 * which in a chain of guards would take minutes.
 * @internal
 */
export type Within<T, X, Facts = unknown> = [X] extends [infer Result]
  ? (unknown extends Result ? T & Facts : Result)
  : Castable<X>;

/**
 * `never`. While `X` is undecided, a union with this member can be cast to any type, as `X` could.
 * @internal
 */
export type Castable<X> = [X] extends [unknown] ? never : never;

/**
 * The members of `T` that stand for one value each: literals, enum members, `null`, `undefined`.
 * @internal
 */
export type Units<T> = T extends boolean | null | undefined ? T
  : T extends object ? never
  : T extends PropertyKey ? (Present extends Record<T, 0> ? never : T)
  : T extends bigint ? (bigint extends T ? never : T)
  : never;

/** @internal `T` if it stands for one value, otherwise `never`. */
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

/** @internal Whether two types are the same to the compiler, `readonly` and `any` included. */
export type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends (<X>() => X extends B ? 1 : 2)
  ? true
  : false;

/** @internal Whether `T` is a class with a private member, which a mapped type does not copy. */
export type HasPrivateMembers<T> = { [K in keyof T]: T[K] } extends T ? false : true;

/** @internal Common built-ins that are neither plain objects nor JSON. */
export type BuiltIn =
  | Date
  | RegExp
  | Promise<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBuffer
  | DataView
  | TypedArray
  | GlobalInstance<
    | "AbortSignal"
    | "Blob"
    | "FormData"
    | "Headers"
    | "Node"
    | "ReadableStream"
    | "Request"
    | "Response"
    | "URL"
    | "URLSearchParams"
    | "WritableStream"
  >;

/** @internal Any typed array. `Float16Array` is among them where the program's `lib` has it. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array
  | GlobalInstance<"Float16Array">;

/** @internal An instance of the global class of this name; `never` if the program has no such class. */
export type GlobalInstance<Name> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { readonly prototype: infer Instance }
    ? (unknown extends Instance ? never : Instance)
  : never
  : never;

/** @internal The keys that a parent of this type is certain to have. */
export type SureKeyOf<P> =
  & keyof P
  & keyof { [K in keyof P as Present extends Pick<P, K> ? never : K]: 0 };
