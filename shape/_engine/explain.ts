// Lists what is wrong with a value. Each node reports once on each part of the value that it meets,
// from the inside out, so the work is at most the size of the value times the size of the shape.

import { type Fault, fault, ISSUE_LIMIT } from "../../internal/faults.ts";
import { describe } from "../../internal/words.ts";
import { type Finding, Report } from "./report.ts";
import { newRun } from "./run.ts";
import type { Node } from "./types.ts";

function toFault({ fault: broken, steps, reword }: Finding): Fault {
  const found = fault(broken, broken.received, [], broken.foreign);
  for (; steps; steps = steps.rest) (found.path as PropertyKey[]).push(steps.key);
  found.message = broken.message ?? reword?.(found);
  return found;
}

/** What is wrong with a value, in the order of the shape. Empty exactly when the node passes it. */
export function explain(root: Node, value: unknown, limit: number = ISSUE_LIMIT): Fault[] {
  const { test, recursion } = root;
  const run = newRun();
  if (recursion ? recursion.passes(test, value, run) : test(value, run)) return [];

  // Reports keep more than a low limit asks for, so that it does not change a union's choice.
  const report = new Report({ run, limit: Math.max(limit, ISSUE_LIMIT) });
  if (!run.isTooDeep) root.inspect(value, report, root.form);
  const { findings } = report;
  if (findings.length && !run.isTooDeep) {
    return (findings.length > limit ? findings.slice(0, limit) : findings).map(toFault);
  }

  // Unless the data is too deep, a getter or a user's test has changed its answer.
  const whole = root.rule();
  const found = run.isTooDeep ? recursion!.tooDeep() : fault(whole, describe(value), []);
  return [toFault({ fault: found, steps: undefined, reword: whole.reword })];
}
