import { type Fault, toIssue } from "../../internal/faults.ts";
import { VENDOR } from "../../internal/standard_schema.ts";
import { explain } from "./explain.ts";
import { NODE, toNode } from "./node.ts";
import { newRun } from "./run.ts";
import type { Description, Node } from "./types.ts";

/**
 * Turns a description into the shape that users call. `inner` lists the nodes that it contains. Its
 * `test` must be a new function, because the shape's properties are set on it.
 */
export function define<S>(description: Description, inner: readonly Node[], isOptional = false): S {
  const node = toNode(description, inner, isOptional);
  const faults = (value: unknown): Fault[] => explain(node, value);
  const { test, recursion } = node;
  const guard = recursion ? (value: unknown) => recursion.passes(test, value, newRun()) : test;
  // Plain assignments are several times faster than `Object.assign` on a function.
  const shape = guard as unknown as Record<PropertyKey, unknown>;
  shape[NODE] = node;
  shape["~standard"] = {
    version: 1,
    vendor: VENDOR,
    validate(value: unknown) {
      const found = faults(value);
      return found.length ? { issues: found.map(toIssue) } : { value };
    },
    faults,
  };
  if (isOptional) shape["~optional"] = true;
  return shape as S;
}
