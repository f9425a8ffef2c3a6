import { type ErrorMatch, matchOf } from "../internal/arguments.ts";
import {
  isForwarding,
  isNative,
  isTypedArray as isBuiltInTypedArray,
  mayBeInstance,
  readBranded,
  sourceOfClass,
  timeOf,
} from "../internal/built_ins.ts";
import { described, IMITATION, whenKindIs } from "../internal/described.ts";
import { isThenable } from "../internal/keys.ts";
import { misuse } from "../internal/words.ts";
import type {
  AsInstance,
  Callable,
  Except,
  InstanceOf,
  Maps,
  Matched,
  Passing,
  Sets,
  SureInstances,
  TypedArray,
} from "../types/_inference/mod.ts";
import { isAnyError, meetsMatch } from "./_values/errors.ts";

/**
 * Checks with `instanceof`, so an instance from another realm fails. The class may be abstract or
 * have a private constructor.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const hostOf = (input: unknown) => check.instanceOf(input, URL) ? input.host : undefined;
 * assertEquals(hostOf(new URL("https://example.com/a")), "example.com");
 * ```
 */
export function instanceOf<C extends Callable, T = unknown, Now = unknown>(
  value: T,
  Class: C,
): value is AsInstance<Now, T, C> {
  if (typeof Class !== "function") throw misuse("a class to test against", Class);
  return value instanceof Class;
}

/** Checks that `instanceof` is false. See {@linkcode instanceOf}. */
export function notInstanceOf<T, C extends Callable>(
  value: T,
  Class: C,
): value is Except<T, SureInstances<T, C>, InstanceOf<C>> {
  return typeof Class === "function" ? !(value instanceof Class) : instanceOf(value, Class);
}

/** Checks for a valid date. An invalid one fails, though TypeScript then rules out `Date`. */
export const isDate: (value: unknown) => value is Date = /* @__PURE__ */ described(
  "isDate",
  "a valid date",
  (value) => !Number.isNaN(timeOf(value) ?? NaN),
  undefined,
  (value, describe) =>
    timeOf(value) === undefined
      ? whenKindIs("a Date", IMITATION)(value, describe)
      : { received: "an invalid date", path: [] },
);

/** Checks for a regular expression of any realm. */
export const isRegExp: (value: unknown) => value is RegExp = /* @__PURE__ */ described(
  "isRegExp",
  "a RegExp",
  (value) =>
    typeof (value as RegExp)?.exec === "function" &&
    (value instanceof RegExp || mayBeInstance(value as object, RegExp.prototype, "exec")) &&
    (readBranded(value, RegExp.prototype, "global") !== undefined ||
      isForwarding(value as object, RegExp.prototype, "exec")),
  undefined,
  /* @__PURE__ */ whenKindIs("a RegExp", IMITATION),
);

/** Whether the object may be a Map or a Set of another realm. */
function mayBeFarCollection(value: object): boolean {
  return !(value instanceof Object) && "size" in value;
}

/** Checks for a Map of any realm, or a proxy that works as one. A WeakMap fails. */
export const isMap: <T>(
  value: T,
) => value is Maps<T> = /* @__PURE__ */ described(
  "isMap",
  "a Map",
  (value) => {
    if (typeof (value as { get?: unknown })?.get !== "function") return false;
    if (!(value instanceof Map || mayBeFarCollection(value as object))) return false;
    try {
      Map.prototype.has.call(value, 0);
      return true;
    } catch {
      return isForwarding(value as object, Map.prototype, "has");
    }
  },
  undefined,
  /* @__PURE__ */ whenKindIs("a Map", IMITATION),
);

/** Checks for a Set of any realm, or a proxy that works as one. A WeakSet fails. */
export const isSet: <T>(value: T) => value is Sets<T> = /* @__PURE__ */ described(
  "isSet",
  "a Set",
  (value) => {
    if (typeof (value as { add?: unknown })?.add !== "function") return false;
    if (!(value instanceof Set || mayBeFarCollection(value as object))) return false;
    try {
      Set.prototype.has.call(value, 0);
      return true;
    } catch {
      return isForwarding(value as object, Set.prototype, "has");
    }
  },
  undefined,
  /* @__PURE__ */ whenKindIs("a Set", IMITATION),
);

/** Checks for a typed array of any realm, such as a `Uint8Array` or a Buffer. A DataView fails. */
export const isTypedArray: (value: unknown) => value is TypedArray = /* @__PURE__ */ described(
  "isTypedArray",
  "a typed array",
  (value) => isBuiltInTypedArray(value),
);

/**
 * The engine's own `Promise` that the object inherits from, if any. That may be another realm's, or
 * the one that zone.js or Bluebird has replaced as the global.
 */
function nativePromiseOf(value: object): PromiseConstructor | undefined {
  for (let link = value; (link = Object.getPrototypeOf(link));) {
    if (!Object.hasOwn(link, Symbol.toStringTag)) continue;
    const source = sourceOfClass(link);
    if (isNative(source) && source.includes(" Promise(")) return link.constructor as never;
  }
}

/**
 * Checks for a native promise of any realm, without marking it as handled. Where a library has
 * replaced the global `Promise`, its promises pass too.
 */
export const isPromise: (value: unknown) => value is Promise<unknown> = /* @__PURE__ */ described(
  "isPromise",
  "a promise",
  (value) => {
    if (typeof value !== "object" || value === null) return false;
    const { then } = value as Promise<unknown>;
    if (typeof then !== "function") return false;
    // Other thenables are left alone: calling a lazy one's `then` would start its work.
    const Class = value instanceof Promise ? Promise : nativePromiseOf(value);
    if (!Class) return false;
    if (then !== Class.prototype.then && isForwarding(value, Class.prototype, "then")) return true;
    try {
      // `resolve` hands a real promise back untouched, and wraps anything else.
      const resolved = Class.resolve.call(value.constructor, value);
      if (resolved === value) return true;
      resolved.catch(() => {});
    } catch {
      // Its `constructor` is not a promise class.
    }
    return false;
  },
  undefined,
  /* @__PURE__ */ whenKindIs("a Promise", IMITATION),
);

/** Checks for anything but a native promise. Another thenable passes. */
export const isNotPromise: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, Promise<unknown>, Promise<unknown>, Index> = /* @__PURE__ */ described(
  "isNotPromise",
  "anything but a promise",
  (value) => !isPromise(value),
);

/** Checks for anything with a callable `then`. */
export const isPromiseLike: (value: unknown) => value is PromiseLike<unknown> =
  /* @__PURE__ */ described(
    "isPromiseLike",
    "a thenable",
    (value) => isThenable(value),
  );

/** Checks for anything without a callable `then`. */
export const isNotPromiseLike: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, PromiseLike<unknown>, PromiseLike<unknown>, Index> =
  /* @__PURE__ */ described(
    "isNotPromiseLike",
    "anything but a thenable",
    (value) => !isPromiseLike(value),
  );

/** Checks for a value that `for…of` can walk. A string passes. */
export const isIterable: <T>(value: T) => value is Passing<T, Iterable<unknown>> =
  /* @__PURE__ */ described(
    "isIterable",
    "an iterable",
    (value) => typeof (value as Iterable<unknown>)?.[Symbol.iterator] === "function",
  );

/** Checks for a value with `Symbol.asyncIterator`. An array fails, though `for await` takes it. */
export const isAsyncIterable: (value: unknown) => value is AsyncIterable<unknown> =
  /* @__PURE__ */ described(
    "isAsyncIterable",
    "an async iterable",
    (value) => typeof (value as AsyncIterable<unknown>)?.[Symbol.asyncIterator] === "function",
  );

/**
 * Checks for an Error of any realm that meets the match, if there is one.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new RangeError("Port too high");
 * assertEquals(check.isError(error, { matchConstructor: RangeError, matchMessage: "port" }), true);
 * assertEquals(check.isError({ name: "Error", message: "Port too high" }), false);
 * ```
 */
export const isError: {
  /** Checks for an Error that meets the match. Text matches as a substring, in any case. */
  <T, M extends ErrorMatch>(
    value: T,
    match: M | undefined,
  ): value is Passing<T, never, Matched<M>>;
  /** Checks for an Error of any realm. An object that only has a `name` and a `message` fails. */
  (value: unknown): value is Error;
} = /* @__PURE__ */ described(
  "isError",
  "an Error",
  (value: unknown, match?: ErrorMatch) => {
    if (match === undefined) return isAnyError(value);
    const wanted = matchOf(match);
    return isAnyError(value) && meetsMatch(value, wanted);
  },
  undefined,
  (value, describe) => ({
    received: /Error$/.test(describe(value)) ? IMITATION : describe(value),
    path: [],
  }),
);
