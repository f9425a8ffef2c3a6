import type { GuardLike, Issue } from "../types/guard.ts";
import { toIssue } from "../internal/faults.ts";
import { misuse } from "../internal/words.ts";
import { isAtLeast } from "../check/number.ts";
import { ISSUE_LIMIT } from "./_engine/define.ts";
import { explain } from "./_engine/explain.ts";
import { nodeOf } from "./_engine/node.ts";

/** What is wrong with a value, as plain data: up to `limit` issues, and none exactly if it passes. */
export function issues(
  value: unknown,
  guard: GuardLike,
  options?: { readonly limit?: number | undefined },
): Issue[] {
  const limit = options?.limit ?? ISSUE_LIMIT;
  if (!isAtLeast(limit, 1)) throw misuse("a limit of at least 1", limit);
  return explain(nodeOf(guard), value, Math.floor(limit)).map(toIssue);
}
