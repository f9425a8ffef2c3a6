import type { ErrorMatch, Kept } from "../../types/_inference/mod.ts";
import type { Falsy as CoreFalsy } from "../../types/mod.ts";

/** The falsy values that have a type of their own. Core: `Falsy`. */
export type FalsyValue = CoreFalsy;

/** The falsy values of the type `T`. */
export type Falsy<T> = Kept<T, FalsyValue>;

/** The type `T` without its falsy members. */
export type Truthy<T> = Exclude<T, FalsyValue>;

/** The class and the message that `throws` and `isError` ask of an error. Both are optional. */
export type ErrorMatchOptions = { -readonly [K in keyof ErrorMatch]: ErrorMatch[K] };

/** A function that `output` calls in place of deep equality. It throws to refuse the result. */
export type CustomOutputAsserter<F extends (...args: never[]) => unknown> = (
  actual: Awaited<ReturnType<F>>,
  expected: Awaited<ReturnType<F>>,
  message?: string | undefined,
) => void;

/** @internal */
type DurationUnit = `${
  | "year"
  | "month"
  | "week"
  | "day"
  | "hour"
  | "minute"
  | "second"
  | "millisecond"}s`;

/** The timing of `waitUntil`. A duration is the sum of its units: `{ minutes: 1, seconds: 30 }`. */
export type WaitUntilOptions = {
  /** The pause between tries. 100 milliseconds by default. */
  interval?: { [Unit in DurationUnit]?: number | undefined } | undefined;
  /** How long to keep trying. 10 seconds by default. */
  timeout?: { [Unit in DurationUnit]?: number | undefined } | undefined;
};
