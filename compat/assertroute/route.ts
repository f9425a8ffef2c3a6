// Type arguments after the first have defaults, so that `fn<string[]>([], …)` compiles.

import { answerOf } from "../../internal/arguments.ts";
import { misuse } from "../../internal/words.ts";
import { route as core } from "../../route/route.ts";
import type { Returned, RouteOptions } from "../../types/_inference/mod.ts";

/**
 * The parameters of a function when a type argument is given, since the compiler then infers none.
 * Only `any` both accepts every function and lets the wrapper be called.
 * @internal
 */
// deno-lint-ignore no-explicit-any
type AnyArguments = any[];

/** @internal */
type Body = (...args: never[]) => unknown;

/**
 * Wraps `f`, so that a failed assertion in it gives the fallback. It never runs `f` now. Core:
 * `route.fn`.
 */
export function fn<F, A extends unknown[] = AnyArguments, R = F>(
  fallback: F,
  f: (...args: A) => R,
  options?: RouteOptions,
): (...args: A) => Returned<R, F> {
  return core.fn(fallback, f, options);
}

/** The same as `fn`, but the wrapper always returns a promise. Core: `route.fnAsync`. */
export function fnAsync<F, A extends unknown[] = AnyArguments, R = F>(
  fallback: F,
  f: (...args: A) => R | PromiseLike<R>,
  options?: RouteOptions,
): (...args: A) => Promise<Returned<R, F>> {
  return core.fnAsync(fallback, f, options) as (...args: A) => Promise<Returned<R, F>>;
}

/**
 * Runs `f` now if it declares no parameters, and otherwise wraps it. Core: `route` or `route.fn`.
 */
export function route<F, R = F>(fallback: F, f: () => R, options?: RouteOptions): Returned<R, F>;
/** Wraps `f`, since it declares a parameter. Core: `route.fn`. */
export function route<F, A extends unknown[] = AnyArguments, R = F>(
  fallback: F,
  f: (...args: A) => R,
  options?: RouteOptions,
): (...args: A) => Returned<R, F>;
export function route(fallback: unknown, f: Body, options?: RouteOptions): unknown {
  return f?.length ? core.fn(fallback, f, options) : core(fallback, f, options);
}
export { route as assertRoute };

/** The same as `route`, for promises. Core: `route.async` or `route.fnAsync`. */
export function routeAsync<F, R = F>(
  fallback: F,
  f: () => R | PromiseLike<R>,
  options?: RouteOptions,
): Promise<Returned<R, F>>;
/** Wraps `f`, since it declares a parameter. Core: `route.fnAsync`. */
export function routeAsync<F, A extends unknown[] = AnyArguments, R = F>(
  fallback: F,
  f: (...args: A) => R | PromiseLike<R>,
  options?: RouteOptions,
): (...args: A) => Promise<Returned<R, F>>;
export function routeAsync(fallback: unknown, f: Body, options?: RouteOptions): unknown {
  return f?.length ? core.fnAsync(fallback, f, options) : core.async(fallback, f, options);
}
export { routeAsync as assertRouteAsync, routeAsync as async };

/**
 * Gives a `route` whose fallback and options are already set. Core: `route.with`, which always
 * gives a wrapper.
 */
export function routeWith<F>(fallback: F, options?: RouteOptions): {
  <R>(f: () => R): Returned<R, F>;
  <A extends unknown[], R>(f: (...args: A) => R): (...args: A) => Returned<R, F>;
} {
  return (f: Body) => route(fallback, f, options) as never;
}

/**
 * Makes a predicate that is true if its arguments pass every assertion. Core: `route.fn` with
 * `false`.
 */
export function isValid(
  ...assertions: ((...args: AnyArguments) => unknown)[]
): (...args: unknown[]) => boolean {
  for (const assertion of assertions) {
    if (typeof assertion !== "function") throw misuse("an assertion", assertion);
  }
  return core.fn(false, (...args: unknown[]) => {
    // An asynchronous assertion would pass before it had run, so `answerOf` throws for a promise.
    for (const assertion of assertions) answerOf(assertion(...args));
    return true;
  });
}

/** Runs the function now, and returns whether its assertions passed. Core: `route.passes`. */
export const confirmOne: typeof core.passes = (body: Body): never => core.passes(body) as never;
