// Two members of an intersection, or two refinements, can find the same thing wrong.

import type { Finding, Report, Search, Steps } from "./report.ts";

/** Numbers the paths of one search, so that comparing two takes no longer however deep they go. */
class PathNumbers {
  #numbers = new Map<unknown, number>([[undefined, 0]]);

  #numberFor(thing: unknown): number {
    return this.#numbers.get(thing) ?? this.#numbers.set(thing, this.#numbers.size).size - 1;
  }

  of(steps: Steps): number {
    const unnumbered = [];
    for (; !this.#numbers.has(steps); steps = steps!.rest) unnumbered.push(steps!);
    return unnumbered.reduceRight((rest, step) => {
      const number = this.#numberFor(`${this.#numberFor(step.key)} ${rest}`);
      this.#numbers.set(step, number);
      return number;
    }, this.#numbers.get(steps)!);
  }
}

const pathNumbers = /* @__PURE__ */ new WeakMap<Search, PathNumbers>();

/** Keeps one finding for each rule that is broken in one place: the first that has a message. */
export function dropRepeats(report: Report): void {
  const { search, findings } = report;
  if (findings.length < 2) return;
  const paths = pathNumbers.get(search) ?? pathNumbers.set(search, new PathNumbers()).get(search)!;
  const kept = new Map<string, Finding>();
  for (const finding of findings) {
    const { code, expectation, foreign } = finding.fault;
    // A key is missing only once, whatever each member expects under it.
    const words = code === "missingKey" ? "" : foreign ?? expectation;
    const id = `${paths.of(finding.steps)} ${code} ${words}`;
    if (!kept.has(id) || (finding.reword && !kept.get(id)!.reword)) kept.set(id, finding);
  }
  report.findings = [...kept.values()].slice(0, search.limit);
}
