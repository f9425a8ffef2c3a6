// Lists what is wrong with a value. Each node reports once on each part of the value that it meets,
// from the inside out, so the work is at most the size of the value times the size of the shape.
// The reports that are under way are kept in a list and not on the call stack, so no depth of data
// can overflow that.

import { type Fault, fault, ISSUE_LIMIT, type Rule } from "../../internal/faults.ts";
import { describe } from "../../internal/words.ts";
import { type Finding, type Inspectable, type Inspection, Report, type Search } from "./report.ts";
import { DEPTH_LIMIT, newRun, RECURSION, withDepthLimit } from "./run.ts";
import type { Description, Node } from "./types.ts";

function toFault({ fault: broken, steps, reword }: Finding): Fault {
  const path = [];
  for (; steps; steps = steps.rest) path.push(steps.key);
  const found = fault(broken, broken.received, path, broken.foreign);
  found.message = broken.message ?? reword?.(found);
  return found;
}

/** A report that is under way, and the one that waits for it. */
interface Work {
  readonly inspection: Inspection;
  readonly report: Report;
  readonly outer: Work | undefined;
}

/** Starts a report, and gives the work to go on with. A node without parts is done at once. */
function begun(
  node: Inspectable,
  value: unknown,
  report: Report,
  outer: Work | undefined,
): Work | undefined {
  const inspection = node.inspect(value, report, node.form);
  return inspection ? { inspection, report, outer } : outer;
}

/** The node's report on the value. It is left unfinished if the data turns out to be too deep. */
function reportOn(root: Node, value: unknown, search: Search): Report {
  let latest = new Report(search);
  let work = begun(root, value, latest, undefined);
  while (work && !search.run.isTooDeep) {
    const step = work.inspection.next(latest);
    if (step.done) {
      latest = work.report;
      work = work.outer;
    } else {
      latest = new Report(search);
      work = begun(step.value[0], step.value[1], latest, work);
    }
  }
  return latest;
}

/** What is wrong with a value, in the order of the shape. Empty exactly when the node passes it. */
export function explain(
  root: Node,
  value: unknown,
  limit: number = ISSUE_LIMIT,
  showsStrings = false,
): Fault[] {
  const { test, recursion } = root;
  const run = newRun();
  if (recursion ? recursion.passes(test, value, run) : test(value, run)) return [];

  // Reports keep more than a low limit asks for, so that it does not change a union's choice.
  const search = { run, limit: Math.max(limit, ISSUE_LIMIT), copies: 0, showsStrings };
  const { findings } = reportOn(root, value, search);
  if (findings.length && !run.isTooDeep) {
    // `slice` would copy the list even where there is nothing to cut.
    return (findings.length > limit ? findings.slice(0, limit) : findings).map(toFault);
  }

  // Unless the data is too deep, a getter or a user's test has changed its answer.
  const whole = root.rule();
  const found = run.isTooDeep ? recursion!.tooDeep() : fault(whole, describe(value), []);
  found.message = whole.reword?.(found);
  return [found];
}

// How a `lazy` is described. It reports only once on an object, however many members of a union ask.

const reportsBySearch = /* @__PURE__ */ new WeakMap<Search, Map<Node, Map<unknown, Report>>>();

/** The reports that the node has made in this search, by the object that each is on. */
function reportsOf(node: Node, search: Search): Map<unknown, Report> {
  const all = reportsBySearch.get(search) ?? reportsBySearch.set(search, new Map()).get(search)!;
  return all.get(node) ?? all.set(node, new Map()).get(node)!;
}

/**
 * Every level of recursive data copies the findings of the level below, and its report is kept. After
 * this many copies, a search opens no further part, so that no data can use up the memory.
 */
const MOST_COPIES = 300_000;

/** Gives a failing part one issue in place of its report. */
function refuseUnopened(broken: Rule, value: unknown, report: Report): void {
  report.isUndecided = true;
  report.add(
    fault(broken, `${report.describe(value)} with faults that are not listed`, []),
    broken.reword,
  );
}

/** The description of a `lazy`. */
export function deferred(target: () => Node): Description {
  const test = withDepthLimit(() => target().test);
  return {
    test,
    rule: () => target().rule(),
    *inspect(value, report): Inspection {
      const { run } = report.search;
      if (run.depth >= DEPTH_LIMIT) return void (run.isTooDeep = true);
      const known = reportsOf(target(), report.search);
      let found = known.get(value);
      if (!found && report.search.copies > MOST_COPIES && typeof value === "object") {
        if (!RECURSION.passes(test, value, run)) refuseUnopened(target().rule(), value, report);
        return;
      }
      if (!found) {
        run.depth++;
        found = yield [target(), value];
        run.depth--;
        if (typeof value === "object") known.set(value, found);
      }
      report.merge(found);
    },
    form: { kind: "lazy", target, recursion: RECURSION, around: (node) => deferred(() => node) },
  };
}
