import { described, whenKindIs } from "../internal/described.ts";
import { isObjectPrototype } from "../internal/keys.ts";
import type {
  AsArray,
  AsFunction,
  Callable,
  Defined,
  Except,
  FalsyOf,
  IfVoid,
  Lose,
  Objects,
  Passing,
  PlainObjects,
  Present,
  SurelyObjects,
  Truthy,
  Within,
} from "../types/_inference/mod.ts";
import type { Guard } from "../types/guard.ts";
import type { Falsy, Primitive } from "../types/vocabulary.ts";

/** Checks for a truthy value. This is the bare call, `check(value)`. */
export const ok: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Truthy<T, Index> = /* @__PURE__ */ described(
  "ok",
  "a truthy value",
  (value) => !!value,
);

/** Checks for a value that `if` takes as true. */
export const isTruthy: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Truthy<T, Index> = /* @__PURE__ */ described(
  "isTruthy",
  "a truthy value",
  (value) => !!value,
);

/** Checks for `false`, zero, NaN, `""`, `null` or `undefined`. */
export const isFalsy: <T>(value: T) => value is Passing<T, Falsy | void, FalsyOf<T>> =
  /* @__PURE__ */ described(
    "isFalsy",
    "a falsy value",
    (value) => !value,
  );

/** Checks for `true` itself, not just a truthy value. */
export const isTrue: (value: unknown) => value is true = /* @__PURE__ */ described(
  "isTrue",
  "true",
  (value) => value === true,
);

/** Checks for `false` itself, not just a falsy value. */
export const isFalse: (value: unknown) => value is false = /* @__PURE__ */ described(
  "isFalse",
  "false",
  (value) => value === false,
);

/** Checks for a primitive string, empty or not. */
export const isString: Guard<string> = /* @__PURE__ */ described(
  "isString",
  "a string",
  (value) => typeof value === "string",
  "string",
);

/** Checks for anything but a primitive string. */
export const isNotString: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, string, string, Index> = /* @__PURE__ */ described(
  "isNotString",
  "anything but a string",
  (value) => typeof value !== "string",
);

/** Checks for a number other than NaN. NaN fails, though TypeScript then rules out `number`. */
export const isNumber: Guard<number> = /* @__PURE__ */ described(
  "isNumber",
  "a number",
  (value) => typeof value === "number" && !Number.isNaN(value),
  "number",
);

/** Checks for NaN, or anything that is not a number. */
export const isNotNumber: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, number, number, Index> = /* @__PURE__ */ described(
  "isNotNumber",
  "anything but a number",
  (value) => !isNumber(value),
);

/** Checks for `true` or `false`. */
export const isBoolean: Guard<boolean> = /* @__PURE__ */ described(
  "isBoolean",
  "a boolean",
  (value) => typeof value === "boolean",
);

/** Checks for anything but `true` and `false`. */
export const isNotBoolean: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, boolean, boolean, Index> = /* @__PURE__ */ described(
  "isNotBoolean",
  "anything but a boolean",
  (value) => typeof value !== "boolean",
);

/** Checks for a primitive bigint, such as `1n`. */
export const isBigInt: (value: unknown) => value is bigint = /* @__PURE__ */ described(
  "isBigInt",
  "a bigint",
  (value) => typeof value === "bigint",
);

/** Checks for anything but a primitive bigint. */
export const isNotBigInt: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, bigint, bigint, Index> = /* @__PURE__ */ described(
  "isNotBigInt",
  "anything but a bigint",
  (value) => typeof value !== "bigint",
);

/** Checks for a primitive symbol, registered or not. */
export const isSymbol: (value: unknown) => value is symbol = /* @__PURE__ */ described(
  "isSymbol",
  "a symbol",
  (value) => typeof value === "symbol",
);

/** Checks for anything but a primitive symbol. */
export const isNotSymbol: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, symbol, symbol, Index> = /* @__PURE__ */ described(
  "isNotSymbol",
  "anything but a symbol",
  (value) => typeof value !== "symbol",
);

/** Checks for a function of any sort, a class included. */
export const isFunction: <T, Now = unknown, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is AsFunction<Now, T, Index> = /* @__PURE__ */ described(
  "isFunction",
  "a function",
  (value) => typeof value === "function",
);

/** Checks for anything but a function or a class. */
export const isNotFunction: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, Callable, Callable, Index> = /* @__PURE__ */ described(
  "isNotFunction",
  "anything but a function",
  (value) => typeof value !== "function",
);

/** Checks for `null`; `undefined` fails. */
export const isNull: (value: unknown) => value is null = /* @__PURE__ */ described(
  "isNull",
  "null",
  (value) => value === null,
);

/** Checks for anything but `null`; `undefined` passes. */
export const isNotNull: <T, Now = unknown, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Lose<Now, T, null, Present | undefined, Index> = /* @__PURE__ */ described(
  "isNotNull",
  "anything but null",
  (value) => value !== null,
);

/** Checks for `undefined`; `null` fails. */
export const isUndefined: {
  /** Checks for `undefined`, which is what `void` stands for. */
  <T>(value: T, ...ifVoid: IfVoid<T>): value is Extract<T, void>;
  /** Checks for `undefined`; `null` fails. */
  (value: unknown): value is undefined;
} = /* @__PURE__ */ described(
  "isUndefined",
  "undefined",
  (value) => value === undefined,
);

/** Checks for anything but `undefined`; `null` passes. */
export const isNotUndefined: <T, Now = unknown, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Lose<Now, T, undefined, Present | null, Index> = /* @__PURE__ */ described(
  "isNotUndefined",
  "anything but undefined",
  (value) => value !== undefined,
);

/** Checks for `null` or `undefined`. */
export const isNullish: {
  /** Checks for `null` or `undefined`, which is what `void` stands for. */
  <T>(value: T, ...ifVoid: IfVoid<T>): value is Extract<T, null | void>;
  /** Checks for `null` or `undefined`. */
  (value: unknown): value is null | undefined;
} = /* @__PURE__ */ described(
  "isNullish",
  "null or undefined",
  (value) => value === null || value === undefined,
);

/**
 * Checks for a value that is neither `null` nor `undefined`.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const counts: number[] = [0, null, 2, undefined].filter(check.isDefined);
 * assertEquals(counts, [0, 2]);
 * ```
 */
export const isDefined: <T, Now = unknown, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Defined<T, Now, Index> = /* @__PURE__ */ described(
  "isDefined",
  "a defined value",
  (value) => value !== null && value !== undefined,
);

/** Checks for an array. Its item type is kept, and a readonly array stays readonly. */
export const isArray: <T, Now = unknown, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is AsArray<Now, T, Index> = /* @__PURE__ */ described(
  "isArray",
  "an array",
  (value) => Array.isArray(value),
);

/** Checks for anything but an array. A typed array passes. */
export const isNotArray: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, readonly unknown[], readonly unknown[], Index> = /* @__PURE__ */ described(
  "isNotArray",
  "anything but an array",
  (value) => !isArray(value),
);

/** Checks for an object that is not `null`, an array or a function. Its keys read as `unknown`. */
export const isObject: <T>(value: T) => value is Objects<T, true> = /* @__PURE__ */ described(
  "isObject",
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);

/** Checks for a primitive, an array or a function. */
export const isNotObject: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, SurelyObjects<T>, Objects<T>, Index> = /* @__PURE__ */ described(
  "isNotObject",
  "anything but an object",
  (value) => !isObject(value),
);

/** Checks for an object made by a literal, `JSON.parse` or `Object.create(null)`. */
export const isPlainObject: <T>(value: T) => value is PlainObjects<T, true> =
  /* @__PURE__ */ described(
    "isPlainObject",
    "a plain object",
    (value) => {
      if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
      const prototype = Object.getPrototypeOf(value);
      if (prototype !== null && !isObjectPrototype(prototype)) return false;
      // `Math`, `arguments` and modules have such a prototype too, but `toString` names them. An
      // object literal may set `Symbol.toStringTag` itself, and then that key is enumerable.
      return Object.prototype.toString.call(value) === "[object Object]" ||
        Object.prototype.propertyIsEnumerable.call(value, Symbol.toStringTag);
    },
    undefined,
    /* @__PURE__ */ whenKindIs("an object", "an object that is not plain"),
  );

/** Checks for anything but a plain object. A class instance passes. */
export const isNotPlainObject: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, never, PlainObjects<T>, Index> = /* @__PURE__ */ described(
  "isNotPlainObject",
  "anything but a plain object",
  (value) => !isPlainObject(value),
);

/** Checks for a value that is neither an object nor a function. `null` passes. */
export const isPrimitive: (value: unknown) => value is Primitive = /* @__PURE__ */ described(
  "isPrimitive",
  "a primitive",
  (value) => typeof value === "object" ? value === null : typeof value !== "function",
);

/** Checks for an object, an array or a function. */
export const isNotPrimitive: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Within<T, Except<T, Primitive | void, Primitive | void, Index>, object> =
  /* @__PURE__ */ described(
    "isNotPrimitive",
    "anything but a primitive",
    (value) => !isPrimitive(value),
  );

/** Checks for a string, a number or a symbol. */
export const isPropertyKey: (value: unknown) => value is PropertyKey = /* @__PURE__ */ described(
  "isPropertyKey",
  "a property key",
  (value) => typeof value === "string" || typeof value === "number" || typeof value === "symbol",
);

/** Checks for anything but a string, a number or a symbol. */
export const isNotPropertyKey: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, PropertyKey, PropertyKey, Index> = /* @__PURE__ */ described(
  "isNotPropertyKey",
  "anything but a property key",
  (value) => !isPropertyKey(value),
);
