import type { Arrays, Single, UnknownObject, Within } from "../../types/_inference/mod.ts";
import type { Infer } from "../../types/guard.ts";

/** @internal */
export type ItemOf<T> = unknown extends T ? unknown
  : T extends readonly (infer Item)[] ? Item
  : never;

/**
 * Arrays with an `Item` at the index. Only a literal index tells the compiler where.
 * @internal
 */
export type ArraysWith<T, I extends number, Item> = Within<
  T,
  [Single<I>] extends [never] ? Arrays<T> : Arrays<T> & Record<I, Item>
>;

/** @internal */
interface Named {
  string: string;
  number: number;
  boolean: boolean;
  object: UnknownObject;
  array: unknown[];
  date: Date;
}

/**
 * What `assertMatchesSchema` takes for one key.
 * @internal
 */
export type Rule = keyof Named | ((value: unknown) => boolean);

/**
 * The object that the rules describe.
 * @internal
 */
export type Ruled<R> = { -readonly [K in keyof R]: Passed<R[K]> };

/** @internal */
type Passed<R> = R extends keyof Named ? Named[R] : Infer<R>;
