import type { Callable, IsAny } from "./basics.ts";
import type { InstanceOf } from "./kinds.ts";
// The types behind the guards that look at errors and run functions.

/** @internal The type of an error that meets the match. */
export type Matched<M> = M extends { readonly matchConstructor: infer C extends Callable }
  ? InstanceOf<C>
  : Error;

/** @internal `Result` for a call that returns `R`: a promise of it where `R` is a promise. */
export type After<R, Result> = IsAny<R> extends true ? Result
  : [R] extends [never] ? Result
  : unknown extends R ? Result | Promise<Result>
  : R extends PromiseLike<unknown> ? Promise<Result>
  : Result;

/** @internal The same, for a function that is called or a promise that is awaited. */
export type AfterRunning<S, Result> = After<S extends () => infer R ? R : S, Result>;

/** @internal Something whose failure can be watched. */
export type Runnable = (() => unknown) | PromiseLike<unknown>;

/** @internal The part of an `AbortSignal` that is used, so that no DOM or Node types are needed. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}
