import type { AssertError } from "../assert/assert_error.ts";

// `[X][0]` is `X` without a name, which a user's declaration file can spell out.

/** What a route does besides falling back. */
export interface RouteOptions {
  /** Called with each error, which then has a full stack, before the fallback is returned. */
  readonly onError?: ((error: AssertError) => void) | undefined;
  /** Falls back on any error. `onError` gets an `AssertError` with the original as its `cause`. */
  readonly catchNonAssertErrors?: boolean | undefined;
}

/** The outcome of `route.result`. */
export type RouteResult<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: AssertError };

/**
 * A value or the fallback. One that adds nothing, such as `[]` beside `string[]`, is left out.
 * @internal
 */
export type Either<R, F> = [R | (F extends R ? never : F)][0];

/**
 * What comes back from a body that returns `R`. A function that returns a promise can also fail
 * before it has made one, and then the fallback comes as it is.
 * @internal
 */
export type Routed<R, F> = [
  unknown extends R ? R
    : [Extract<R, PromiseLike<unknown>>] extends [never] ? Either<R, F>
    : Either<Exclude<R, PromiseLike<unknown>>, F> | Promise<Either<Awaited<R>, Awaited<F>>>,
][0];

/**
 * `Now`, and also a promise of `Later` if a body that returns `R` may return a promise.
 * @internal
 */
export type NowOrLater<R, Now, Later = Now> = [
  unknown extends R ? Now | Promise<Later>
    : [Extract<R, PromiseLike<unknown>>] extends [never] ? Now
    : Now | Promise<Later>,
][0];

/**
 * The result of a body that returns `R`, as it stands before any waiting.
 * @internal
 */
export type ResultNow<R> = [
  [R] extends [PromiseLike<unknown>] ? Extract<RouteResult<never>, { ok: false }>
    : RouteResult<Exclude<R, PromiseLike<unknown>>>,
][0];
