import {
  type DetailedIssue,
  type Issue,
  ISSUE_LIMIT,
  toDetailedIssue,
  toIssue,
} from "../internal/faults.ts";
import { read } from "../internal/keys.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { misuse } from "../internal/words.ts";
import { explain } from "./_engine/explain.ts";
import { nodeOf } from "./_engine/node.ts";

/**
 * What is wrong with a value, where each issue also has a `code` and `params` for programs.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(shape.issues(0, shape.integer({ min: 1 }), { details: true }), [{
 *   message: "Expected an integer of at least 1, got 0",
 *   path: [],
 *   code: "min",
 *   params: { limit: 1 },
 * }]);
 * ```
 */
export function issues(
  value: unknown,
  guard: GuardLike,
  options: { readonly limit?: number | undefined; readonly details: true },
): DetailedIssue[];
/**
 * What is wrong with a value, as plain data. The list is empty exactly when the value passes, and
 * stops at `limit` issues, which is 100 by default.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(shape.issues({ tags: [7] }, shape.object({ tags: shape.array(check.isString) })), [
 *   { message: "Expected a string, got 7", path: ["tags", 0] },
 * ]);
 * ```
 */
export function issues(
  value: unknown,
  guard: GuardLike,
  options?: { readonly limit?: number | undefined; readonly details?: boolean | undefined },
): Issue[];
export function issues(value: unknown, guard: GuardLike, options?: object): Issue[] {
  const limit = read(options, "limit") ?? ISSUE_LIMIT;
  if (typeof limit !== "number" || !(limit >= 1)) throw misuse("a limit of at least 1", limit);
  const faults = explain(nodeOf(guard), value, Math.floor(limit));
  return faults.map(read(options, "details") ? toDetailedIssue : toIssue);
}
