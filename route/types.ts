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
type Either<R, F> = [R | (F extends R ? never : F)][0];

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
type NowOrLater<R, Now, Later = Now> = unknown extends R ? Now | Promise<Later>
  : [Extract<R, PromiseLike<unknown>>] extends [never] ? Now
  : Now | Promise<Later>;

/**
 * The result of a body that returns `R`, as it stands before any waiting.
 * @internal
 */
type ResultNow<R> = [R] extends [PromiseLike<unknown>] ? Extract<RouteResult<never>, { ok: false }>
  : RouteResult<Exclude<R, PromiseLike<unknown>>>;

/**
 * The type of `route`.
 * @internal
 */
export interface Route {
  /** Runs the body now. Gives its value, or the fallback if an assertion fails. */
  <F, R>(fallback: F, body: () => R, options?: RouteOptions): Routed<R, F>;

  /** Wraps a function, keeping its parameters and `this`. Every failure gives the same fallback. */
  fn<F, A extends unknown[], R, This = unknown>(
    fallback: F,
    fn: (this: This, ...args: A) => R,
    options?: RouteOptions,
  ): (this: This, ...args: A) => Routed<R, F>;

  /** Runs the body now, and always gives a promise, even after a synchronous failure. */
  async<F, R>(
    fallback: F,
    body: () => R,
    options?: RouteOptions,
  ): Promise<Either<Awaited<R>, Awaited<F>>>;

  /** Wraps a function so that it always gives a promise, even after a synchronous failure. */
  fnAsync<F, A extends unknown[], R, This = unknown>(
    fallback: F,
    fn: (this: This, ...args: A) => R,
    options?: RouteOptions,
  ): (this: This, ...args: A) => Promise<Either<Awaited<R>, Awaited<F>>>;

  /** Gives `route.fn` with its fallback and options filled in, to share one policy. */
  with<F>(
    fallback: F,
    options?: RouteOptions,
  ): <A extends unknown[], R, This = unknown>(
    fn: (this: This, ...args: A) => R,
  ) => (this: This, ...args: A) => Routed<R, F>;

  /** Wraps a function whose fallback is `handler(error, ...args)`, computed afresh each time. */
  recover<A extends unknown[], R, F, This = unknown>(
    handler: (this: NoInfer<This>, error: AssertError, ...args: NoInfer<A>) => F,
    fn: (this: This, ...args: A) => R,
  ): (this: This, ...args: A) => Routed<R, F>;

  /** Runs the body now, and gives `{ ok: true, value }` or `{ ok: false, error }`. */
  result<R>(body: () => R): NowOrLater<R, ResultNow<R>, RouteResult<Awaited<R>>>;

  /** Runs the body now, and says whether its assertions held. Await it for an `async` body. */
  passes<R>(
    body: () => R,
  ): NowOrLater<R, [R] extends [PromiseLike<unknown>] ? false : boolean, boolean>;

  /** Runs every body now, and gives their errors in order. Await it if any is `async`. */
  all<R extends unknown[]>(
    ...bodies: { [I in keyof R]: () => R[I] }
  ): NowOrLater<R[number], AssertError[]>;
}
