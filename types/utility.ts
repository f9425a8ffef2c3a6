import type { Callable } from "./_inference/basics.ts";
import type { Primitive } from "./vocabulary.ts";

/** The union of a type's values. */
export type ValueOf<T> = T[keyof T];

/** @internal */
type Whole =
  | Primitive
  | Callable
  | Date
  | RegExp
  | Promise<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<object, unknown>
  | WeakSet<object>
  | ArrayBufferView;

/** An intersection flattened into one object type. Functions, dates, Maps and Sets stay whole. */
export type Expand<T> = T extends Whole ? T : T extends object ? { [K in keyof T]: T[K] } : T;

/** {@linkcode Expand}, at every level. */
export type ExpandRecursively<T> = T extends Whole ? T
  : T extends object ? { [K in keyof T]: ExpandRecursively<T[K]> }
  : T;

/** Keeps the keys of `T` whose whole value type extends `U`. */
export type PickPropertiesWhereValueExtendsType<T, U> = {
  [K in keyof T as T[K] extends U ? K : never]: T[K];
};

/** Drops the keys of `T` whose whole value type extends `U`. */
export type OmitPropertiesWhereValueExtendsType<T, U> = {
  [K in keyof T as T[K] extends U ? never : K]: T[K];
};

/** `T` with the keys `K` required, as one flat type for each member of `T`. */
export type RequiredKeys<T, K extends keyof T> = Expand<T & Required<Pick<T, K>>>;

/** A JSON value that holds no other. */
export type JsonPrimitive = string | number | boolean | null;

/** Whatever `JSON.parse` can return. */
export type JsonValue = JsonPrimitive | JsonObject | JsonArray;

/** An object of JSON values. */
export type JsonObject = { [key: string]: JsonValue };

/** An array of JSON values. */
export type JsonArray = JsonValue[];
