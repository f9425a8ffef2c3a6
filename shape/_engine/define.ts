import type { Shape } from "../../types/guard.ts";
import { toIssue } from "../../internal/faults.ts";
import { VENDOR } from "../../internal/standard_schema.ts";
import { passesWithin } from "./depth.ts";
import { explain } from "./explain.ts";
import { type Description, NODE, type Node, type Test, toNode } from "./node.ts";

/** How many issues are listed unless someone asks for another number. */
export const ISSUE_LIMIT = 100;

/** The shape of a description that is made of the `inner` nodes. Its `test` must be a new function. */
export function define<S = Shape<never>>(description: Description, inner: readonly Node[]): S {
  const isRecursive = description.form?.kind === "lazy" || inner.some((node) => node.isRecursive);
  const node = toNode(description, isRecursive);
  const guard = (isRecursive ? (value) => passesWithin(node.test, value) : node.test) as
    & Test
    & Record<PropertyKey, unknown>;
  guard[NODE] = node;
  guard["~standard"] = {
    version: 1,
    vendor: VENDOR,
    validate(value: unknown) {
      const faults = explain(node, value, ISSUE_LIMIT);
      return faults.length ? { issues: faults.map(toIssue) } : { value };
    },
    faults: (value: unknown) => explain(node, value, ISSUE_LIMIT),
  };
  if (node.isOptional) guard["~optional"] = true;
  return guard as S;
}
