import type { AssertError } from "../types/_inference/mod.ts";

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
