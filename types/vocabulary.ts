/** A value that is not an object or a function. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** The falsy values that have a type of their own. NaN is falsy too, but is only a `number`. */
export type Falsy = false | 0 | 0n | "" | null | undefined;

/** Text in the five groups of a UUID, as `crypto.randomUUID` returns it. */
export type Uuid = `${string}-${string}-${string}-${string}-${string}`;

/** An array whose first item can be read without a test for `undefined`. */
export type NonEmptyArray<T> = [T, ...T[]];

/** Exactly `N` items. Where `N` is not a literal from 0 to 64, just `T[]`. */
export type Tuple<T, N extends number> = N extends unknown ? Repeat<T, N, [], []> : never;

/** `N` items or more. Where `N` is not a literal from 0 to 64, just `T[]`. */
export type AtLeastTuple<T, N extends number> = N extends unknown ? Repeat<T, N, T[], []> : never;

/** @internal */
type Repeat<T, N extends number, Tail extends T[], Head extends T[]> = number extends N ? T[]
  : Head["length"] extends N ? [...Head, ...Tail]
  : Head["length"] extends 64 ? T[]
  : Repeat<T, N, Tail, [...Head, T]>;

/**
 * What a check narrows to when it refuses some values of the type `T`.
 *
 * A plain `value is T` would tell the compiler that a refused value is not a `T`. The mark keeps
 * `T` in the false branch. It is optional and never exists at run time, so `T` and `Refined<T>` can
 * be assigned to each other.
 */
export type Refined<T> = T & RefinedMark;

/**
 * The key of the mark. A symbol stays out of `Object.values` and of string index signatures. This
 * one can be named in any declaration file, and no built-in type declares it.
 * @internal
 */
export type MarkKey = typeof Symbol.isConcatSpreadable;

/** @internal The mark of `Refined`. */
export type RefinedMark = { readonly [Symbol.isConcatSpreadable]?: unknown };

/**
 * Your own words for a failed assertion. A string replaces the text. An `Error` is thrown as it is,
 * so it passes through routes. A function gives either, and is called only on failure. `{ label }`
 * keeps the default text, and names the value in it, unless the label is `undefined`.
 * `{ label, message }` gives the error both the label and your text.
 */
export type Message = string | Error | (() => string | Error) | {
  readonly label: string | undefined;
  readonly message?: string | (() => string) | undefined;
};

/** @internal The values of `HttpStatusCategory`. */
export type StatusCategory = "information" | "success" | "redirect" | "clientError" | "serverError";
