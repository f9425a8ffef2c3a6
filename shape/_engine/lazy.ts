// How a `lazy` is explained. It reports only once on an object, however often it is asked. A report
// takes more of the stack than a test does, so 1,000 levels would not fit. A part that lies too far
// down is therefore postponed: it gets its report first, on a short stack, and then the levels above
// it are gone through once more.

import { fault, rule } from "../../internal/faults.ts";
import { Report, type Search } from "./report.ts";
import { DEPTH_LIMIT, RECURSION, withDepthLimit } from "./run.ts";
import type { Description, Node } from "./types.ts";

/** How many levels are on the stack at once. */
const LEVELS_AT_ONCE = 50;

type Job = [node: Node, value: unknown, depth: number];

/** What one search remembers. */
class Memory {
  readonly #search: Search;
  readonly #reports = new Map<Node, Map<unknown, Report>>();
  /** The parts still to report on. The last one comes first. */
  readonly #jobs: Job[] = [];
  /** The reports that rest on a postponed part, and so hold only until the job is over. */
  readonly #provisional = new Map<Report, () => void>();
  #postponements = 0;

  constructor(search: Search) {
    this.#search = search;
  }

  #known(node: Node): Map<unknown, Report> {
    return this.#reports.get(node) ?? this.#reports.set(node, new Map()).get(node)!;
  }

  /** The report of the node on the value, for a `lazy` at any depth. */
  reportOn(node: Node, value: unknown): Report {
    const { run } = this.#search;
    const jobs = this.#jobs;
    if (!jobs.length) return this.#finish([node, value, run.depth]);
    const known = this.#known(node).get(value);
    if (known && this.#provisional.has(known)) this.#postponements++;
    if (known) return known;
    if (run.depth >= DEPTH_LIMIT) run.isTooDeep = true;
    if (run.isTooDeep) return this.#standIn();
    if (run.depth % LEVELS_AT_ONCE || typeof value !== "object") return this.#inspect(node, value);
    jobs.push([node, value, run.depth]);
    this.#postponements++;
    return this.#standIn();
  }

  /** Does the job, and before it those that it postpones. */
  #finish(first: Job): Report {
    const { run } = this.#search;
    const jobs = this.#jobs;
    let report: Report;
    jobs.push(first);
    do {
      const count = jobs.length;
      const [node, value, depth] = jobs.at(-1)!;
      run.depth = depth;
      report = this.#known(node).get(value) ?? this.#inspect(node, value);
      for (const forget of this.#provisional.values()) forget();
      this.#provisional.clear();
      if (jobs.length === count) jobs.pop();
    } while (jobs.length && !run.isTooDeep);
    return report;
  }

  #inspect(node: Node, value: unknown): Report {
    const { run } = this.#search;
    const before = this.#postponements;
    const report = new Report(this.#search);
    run.depth++;
    node.inspect(value, report, node.form);
    run.depth--;
    if (typeof value !== "object") return report;
    const known = this.#known(node).set(value, report);
    if (this.#postponements > before) this.#provisional.set(report, () => known.delete(value));
    return report;
  }

  /** A report that fails, so that no `refine` sees a part that has not been checked. */
  #standIn(): Report {
    const report = new Report(this.#search);
    report.add(fault(rule("", "depth"), "", []));
    report.isUndecided = true;
    return report;
  }
}

const memories = /* @__PURE__ */ new WeakMap<Search, Memory>();

/** The description of a `lazy`. */
export function deferred(target: () => Node): Description {
  return {
    test: withDepthLimit(() => target().test),
    rule: () => target().rule(),
    inspect(value, report) {
      const { search } = report;
      if (!memories.has(search)) memories.set(search, new Memory(search));
      report.merge(memories.get(search)!.reportOn(target(), value));
    },
    form: { kind: "lazy", target, recursion: RECURSION, around: (node) => deferred(() => node) },
  };
}
