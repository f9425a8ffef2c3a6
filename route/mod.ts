/**
 * Routes, which turn a failed assertion into a fallback, a result or a list of errors.
 *
 * @module
 */

export { route } from "./route.ts";
export type { RouteOptions, RouteResult } from "./types.ts";
