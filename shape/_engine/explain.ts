// Lists what is wrong with a value. Each node reports once on each part of the value that it meets,
// from the inside out, so the work is at most the size of the value times the size of the shape.
// The inspections that are waiting for a part's report are kept in a list, and not on the call stack.

import { type Fault, fault, ISSUE_LIMIT } from "../../internal/faults.ts";
import { describe } from "../../internal/words.ts";
import { type Finding, Report, type Search } from "./report.ts";
import { newRun } from "./run.ts";
import type { Inspection, Node } from "./types.ts";

/** A part is tested before it is taken apart, since most pass, if its node is at most this high. */
const SHALLOW = 3;

function reportOn(root: Node, value: unknown, search: Search): Report {
  const passed = new Report(search);
  let report = new Report(search);
  let inspection = root.inspect(value, report);
  let answer = passed;
  const waiting: [Inspection, Report, PropertyKey | undefined][] = [];
  while (!search.isTooDeep) {
    const request = inspection?.next(answer).value;
    if (request) {
      const [node, part, key] = request;
      if (key !== undefined && node.height <= SHALLOW && node.test(part, search)) {
        report.addPart(key, answer = passed);
      } else {
        waiting.push([inspection!, report, key]);
        inspection = node.inspect(part, report = new Report(search));
      }
    } else if (waiting.length) {
      let key;
      answer = report;
      [inspection, report, key] = waiting.pop()!;
      if (key !== undefined) report.addPart(key, answer);
    } else {
      break;
    }
  }
  return report;
}

function toFault({ fault, steps, reword }: Finding): Fault {
  const path: PropertyKey[] = [];
  for (; steps; steps = steps.rest) path.push(steps.key);
  const found = { ...fault, path };
  found.message ??= reword?.(found);
  return found;
}

/** What is wrong with a value, in the order of the shape. Empty exactly when the node passes it. */
export function explain(root: Node, value: unknown, limit: number = ISSUE_LIMIT): Fault[] {
  const { test, recursion } = root;
  const run = newRun();
  if (recursion ? recursion.passes(test, value, run) : test(value, run)) return [];

  // Reports keep more than a low limit asks for, so that it does not change a union's choice.
  const search = Object.assign(run, { limit: Math.max(limit, ISSUE_LIMIT), reports: new Map() });
  const { findings } = reportOn(root, value, search);
  if (findings.length && !run.isTooDeep) return findings.slice(0, limit).map(toFault);

  // Unless the data is too deep, a getter or a user's test has changed its answer.
  const whole = root.rule();
  const found = run.isTooDeep ? recursion!.tooDeep() : fault(whole, describe(value), []);
  return [toFault({ fault: found, steps: undefined, reword: whole.reword })];
}
