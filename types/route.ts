import type { AssertError } from "../internal/assert_error.ts";

/** What a route does besides falling back. */
export interface RouteOptions {
  /** Called with each error, which then has a full stack, before the fallback is returned. */
  readonly onError?: ((error: AssertError) => void) | undefined;
  /**
   * Says which errors the route catches. It is given what was thrown, unwrapped, and it alone decides.
   * An error that it refuses is thrown on. One that it accepts, if it is no `AssertError`, becomes
   * the `cause` of one.
   */
  readonly catches?: ((error: unknown) => boolean) | undefined;
  /** Falls back on any error. `onError` gets an `AssertError` with the original as its `cause`. */
  readonly catchNonAssertErrors?: boolean | undefined;
}

/** The outcome of `route.result`. */
export type RouteResult<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: AssertError };

/**
 * The body's type or the fallback's. A fallback that fits the body's type, as `[]` fits `string[]`,
 * is left out.
 * @internal
 */
export type Either<R, F> = R | (F extends R ? never : F);

/**
 * What comes back from a body that returns `R`. A function that returns a promise can also fail
 * before it has made one, and then the fallback comes as it is.
 *
 * Each half goes through `R` member by member. For a type parameter, the compiler then tries its
 * constraint, and so sees that `T extends string` gives `T | F`.
 * @internal
 */
export type Returned<R, F> =
  | Exclude<R, PromiseLike<unknown>>
  | Exclude<F, Exclude<R, PromiseLike<unknown>>>
  | Added<R, F>;

/** @internal What a route can give besides the body's own plain value. */
export type Added<R, F, All = R> = R extends PromiseLike<unknown>
  ? Exclude<F, Exclude<All, PromiseLike<unknown>>> | Promise<Either<Awaited<All>, Awaited<F>>>
  : Exclude<F, Exclude<All, PromiseLike<unknown>>>;

/**
 * The native promise that a route returns in place of a thenable of another class, such as a query.
 * @internal
 */
export type InPlaceOf<R> = R extends PromiseLike<infer Value>
  ? (Promise<Value> extends R ? never : Promise<Awaited<Value>>)
  : never;

/**
 * `Now`, and also a promise of `Later` if a body that returns `R` may return a promise.
 * @internal
 */
export type NowOrLater<R, Now, Later = Now> = unknown extends R ? Now | Promise<Later>
  : [Extract<R, PromiseLike<unknown>>] extends [never] ? Now
  : Now | Promise<Later>;

/**
 * The result that is returned at once. For a body that returns a promise, it can only be a failure.
 * @internal
 */
export type ResultNow<R> = unknown extends R ? RouteResult<R>
  : [R] extends [PromiseLike<unknown>] ? Extract<RouteResult<never>, { ok: false }>
  : RouteResult<Exclude<R, PromiseLike<unknown>>>;
