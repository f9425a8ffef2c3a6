// Two members of an intersection, or two refinements, can find the same thing wrong.

import type { Finding, Report, Search, Steps } from "./report.ts";

const keyNumbers = /* @__PURE__ */ new WeakMap<Search, Map<PropertyKey, number>>();

/** The hash of a path. Each step keeps its own, so a longer path costs only its new steps. */
function hashOf(steps: Steps, numbers: Map<PropertyKey, number>): number {
  const unhashed = [];
  for (; steps && !steps.hash; steps = steps.rest) unhashed.push(steps);
  let hash = steps?.hash ?? 1;
  for (let step; (step = unhashed.pop());) {
    const number = numbers.get(step.key) ?? numbers.set(step.key, numbers.size).size - 1;
    hash = step.hash = Math.imul((hash ^ hash >>> 13) + number, 0x5bd1e995) >>> 2 || 1;
  }
  return hash;
}

function isSameFinding(a: Finding, b: Finding): boolean {
  const { code, expectation, foreign } = a.fault;
  // A key is missing only once, whatever each member expects under it.
  const isSameRule = code === b.fault.code &&
    (code === "missingKey" ||
      (foreign ?? expectation) === (b.fault.foreign ?? b.fault.expectation));
  let [first, second] = [a.steps, b.steps];
  while (isSameRule && first && second && first !== second && first.key === second.key) {
    first = first.rest;
    second = second.rest;
  }
  return isSameRule && first === second;
}

/** Keeps one finding for each rule that is broken in one place: the first that has a message. */
export function dropRepeats(report: Report): void {
  const { search, findings } = report;
  if (findings.length < 2) return;
  const numbers = keyNumbers.get(search) ?? keyNumbers.set(search, new Map()).get(search)!;
  const kept: Finding[] = [];
  const positionsByHash = new Map<number, number[]>();
  for (const finding of findings) {
    const hash = hashOf(finding.steps, numbers);
    const positions = positionsByHash.get(hash) ?? positionsByHash.set(hash, []).get(hash)!;
    const earlier = positions.find((at) => isSameFinding(kept[at]!, finding));
    if (earlier === undefined) positions.push(kept.push(finding) - 1);
    else if (finding.reword && !kept[earlier]!.reword) kept[earlier] = finding;
  }
  report.findings = kept.slice(0, search.limit);
}
