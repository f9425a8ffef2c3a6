import { type Fault, fault, type Rule } from "../../internal/faults.ts";
import { describe, quote } from "../../internal/words.ts";
import type { Recursion, Run, Test } from "./run.ts";

/** A path as a linked list, so that putting a key in front of it copies nothing. */
export type Steps = Step | undefined;

interface Step {
  readonly key: PropertyKey;
  readonly rest: Steps;
  /** The same for equal paths. It is 0 until someone needs it. */
  hash: number;
}

/** A fault, with the way to it. `reword` is called only if the fault is listed in the end. */
export interface Finding {
  readonly fault: Fault;
  readonly steps: Steps;
  readonly reword: Rule["reword"];
}

/** What the reports on one value and on all of its parts share. */
export interface Search {
  readonly run: Run;
  /** How many findings a report keeps. */
  readonly limit: number;
  /** How many findings have been copied from the report on a part to the one around it. */
  copies: number;
  /** Whether a wrong string is quoted, in place of giving its length. */
  readonly showsStrings: boolean;
}

/** As much of a node as a report uses. */
export interface Inspectable {
  readonly test: Test;
  readonly height: number;
  readonly recursion: Recursion | undefined;
  readonly form: object;
  inspect(value: unknown, report: Report, form: object): Inspection | void;
}

/**
 * The work of a node that has other nodes inside. Where it needs the report of one of them, it
 * yields that node and a value, and is handed the report.
 */
export type Inspection = Generator<[node: Inspectable, value: unknown], void, Report>;

/** The one empty list. Reports are made by the thousand, and most hold one finding or none. */
const NONE: never[] = [];

/** The list with one more item. It leaves `NONE` as it is. */
function withItem<T>(list: T[], item: T): T[] {
  if (!list.length) return [item];
  list.push(item);
  return list;
}

/** What is wrong with one value, and how close it comes to passing. */
export class Report {
  readonly search: Search;
  findings: Finding[] = NONE;
  /** The keys whose parts are wrong or missing. */
  wrongKeys: PropertyKey[] = NONE;
  /** Whether the value is not even of the right kind, as a number is for an array's shape. */
  isWrongKind = false;
  /** Whether a union chose no member, so that nothing is known about the value's parts. */
  isUndecided = false;
  /** One for each of the value's keys that the shape names, and one for each part that passes. */
  matches = 0;
  /** The matches at every depth inside the parts that fail. */
  deepMatches = 0;

  constructor(search: Search) {
    this.search = search;
  }

  get passes(): boolean {
    return !this.findings.length;
  }

  /** Whether a walk over a collection can stop. */
  get isFull(): boolean {
    return this.findings.length >= this.search.limit;
  }

  /** A wrong value in words, for the `received` of a fault. */
  describe(value: unknown): string {
    return this.search.showsStrings && typeof value === "string" ? quote(value) : describe(value);
  }

  /** Adds a fault, whose path starts at the value. */
  add(found: Fault, reword?: Rule["reword"]): void {
    let steps: Steps;
    for (let at = found.path.length; at--;) steps = { key: found.path[at]!, rest: steps, hash: 0 };
    if (!this.isFull) this.findings = withItem(this.findings, { fault: found, steps, reword });
  }

  /** Adds the fault of a part that is wrong or missing, whose key is the fault's path. */
  addAtKey(found: Fault, reword?: Rule["reword"]): void {
    this.add(found, reword);
    this.wrongKeys = withItem(this.wrongKeys, found.path[0]!);
  }

  /** Says that the value is not of the kind that the rule asks for. */
  refuseKind(broken: Rule, value: unknown, received: string = this.describe(value)): void {
    this.isWrongKind = true;
    this.add(fault(broken, received, []), broken.reword);
  }

  /** Whether a test shows that a part passes, which most do. If not, the part needs a report. */
  passesPart({ test, height, recursion }: Inspectable, value: unknown): boolean {
    const { run } = this.search;
    // A deep part is not tested, or it would be tested again at every level above it. A `lazy`
    // remembers its answers, so that does not happen to a recursive one.
    const passes = recursion ? recursion.passes(test, value, run) : height <= 3 && test(value, run);
    if (passes) this.matches++;
    return passes;
  }

  /** Adds the report on the part under a key, and says whether that part passes. */
  addPart(part: Report, key: PropertyKey): boolean {
    if (part.passes) return !!++this.matches;
    this.wrongKeys = withItem(this.wrongKeys, key);
    this.deepMatches += part.matches + part.deepMatches;
    for (const { fault, steps, reword } of part.findings) {
      if (this.isFull) break;
      this.search.copies++;
      this.findings = withItem(this.findings, {
        fault,
        steps: { key, rest: steps, hash: 0 },
        reword,
      });
    }
    return false;
  }

  /** Adds another report on the same value. */
  merge(other: Report): void {
    this.findings = this.findings.concat(other.findings);
    this.wrongKeys = this.wrongKeys.concat(other.wrongKeys);
    this.isWrongKind ||= other.isWrongKind;
    this.isUndecided ||= other.isUndecided;
    this.matches += other.matches;
    this.deepMatches += other.deepMatches;
  }
}

// Two members of an intersection, or two refinements, can find the same thing wrong.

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
