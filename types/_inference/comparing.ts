import type { MarkKey, Primitive } from "../vocabulary.ts";
import type { Callable, IsAny } from "./basics.ts";
import type { ReadonlyIf } from "./readonly.ts";

// Whether every value of one type is also of another. Plain `extends` says yes too often.

/**
 * `T` as it should be compared. The compiler lets `number` pass for any numeric enum, `object` for
 * any type whose keys are optional, and `any` for anything. So they are swapped for types that pass
 * only where they should.
 * @internal
 */
export type Strictly<T> = T extends number ? ([T & OddNumber] extends [never] ? T : T & OddNumber)
  : T extends Primitive | void | Callable ? T
  : T extends readonly (infer V)[]
    ? (IsAny<V> extends true ? { [K in keyof T]: UnknownForAny<T[K]> } : T)
  : keyof T extends MarkKey ? (string extends T ? string : never) | T | unknown[]
  : T extends ReadonlyMap<infer K, infer V>
    ? (IsAny<K | V> extends true ? Map<UnknownForAny<K>, UnknownForAny<V>> : T)
  : T extends ReadonlySet<infer V> ? (IsAny<V> extends true ? Set<unknown> : T)
  : IsAny<T[keyof T]> extends true ? { [K in keyof T]: UnknownForAny<T[K]> }
  : T;

/** @internal A number that no enum has. */
export type OddNumber = -0.123456789;

/** @internal `unknown` in place of `any`. */
export type UnknownForAny<T> = unknown extends T ? unknown : T;

/** @internal Whether every `T` is a `U`, were it not for `readonly`. */
export type IsAlways<T, U> = Strictly<T> extends ReadonlyIf<T, U>
  ? (string extends keyof T ? (true extends IndexFits<Strictly<T>, U> ? true : false) : true)
  : false;

/**
 * Whether a record's values suit the keys of `U`. The compiler does not ask that of optional keys.
 * @internal
 */
export type IndexFits<T, U> = U extends unknown
  ? [T, { [K in keyof T & keyof U & string]: T[K] }] extends
    [U, Pick<U, keyof T & keyof U & string>] ? true : false
  : never;
