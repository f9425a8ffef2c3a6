/**
 * Routes, which run a function and turn a failed assertion into a value instead of an exception.
 *
 * - A fallback: {@linkcode route} and {@linkcode route.async} run a function now.
 *   {@linkcode route.fn}, {@linkcode route.fnAsync} and {@linkcode route.with} wrap one for later.
 * - A value computed from the error: {@linkcode route.recover}
 * - A report: {@linkcode route.result}, {@linkcode route.passes}, {@linkcode route.all}
 * - Every failure that any route catches: {@linkcode route.observe}
 *
 * @module
 */

export { route } from "./route.ts";
export type { RouteOptions, RouteResult } from "../types/route.ts";
