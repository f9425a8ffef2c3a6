import { listOf } from "../internal/arguments.ts";
import {
  type DetailedIssue,
  type Issue,
  ISSUE_LIMIT,
  pathOf,
  toDetailedIssue,
  toIssue,
} from "../internal/faults.ts";
import { read } from "../internal/keys.ts";
import type { ForeignIssue, GuardLike } from "../internal/standard_schema.ts";
import { misuse, oneLine, showPath } from "../internal/words.ts";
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
  options: {
    readonly limit?: number | undefined;
    readonly details: true;
    readonly showValues?: boolean | undefined;
  },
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
  options?: {
    readonly limit?: number | undefined;
    readonly details?: boolean | undefined;
    /** Quotes a wrong string in place of its length. Use it only where the data holds no secret. */
    readonly showValues?: boolean | undefined;
  },
): Issue[];
export function issues(value: unknown, guard: GuardLike, options?: object): Issue[] {
  const limit = read(options, "limit") ?? ISSUE_LIMIT;
  if (typeof limit !== "number" || !(limit >= 1)) throw misuse("a limit of at least 1", limit);
  const showsStrings = !!read(options, "showValues");
  const faults = explain(nodeOf(guard), value, Math.floor(limit), showsStrings);
  return faults.map(read(options, "details") ? toDetailedIssue : toIssue);
}

/**
 * One line for each issue, with its path in front. It takes the issues of any Standard Schema.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isServers = shape.array(shape.object({ port: check.isInteger }));
 * assertEquals(
 *   shape.summarize(shape.issues([7, { port: null }], isServers)),
 *   "[0]: Expected an object, got 7\n[1].port: Expected an integer, got null",
 * );
 * ```
 */
export function summarize(issues: readonly ForeignIssue[]): string {
  return listOf(issues, "issues").map((issue) => {
    if (typeof issue?.message !== "string") throw misuse("an issue with a message", issue);
    const place = showPath(pathOf(issue));
    return (place && `${place}: `) + oneLine(issue.message, 1000);
  }).join("\n");
}
