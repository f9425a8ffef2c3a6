import { type Fault, fault, type Rule } from "../../internal/faults.ts";
import { describe } from "../../internal/words.ts";
import type { Run, Test } from "./run.ts";

/** A path as a linked list, so that putting a key in front of it copies nothing. */
export type Steps = { readonly key: PropertyKey; readonly rest: Steps } | undefined;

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
}

/** As much of a node as a report uses. */
interface Inspectable {
  readonly test: Test;
  readonly height: number;
  readonly form: object;
  inspect(value: unknown, report: Report, form: object): void;
}

/** What is wrong with one value, and how close it comes to passing. */
export class Report {
  readonly search: Search;
  findings: Finding[] = [];
  /** The keys whose parts are wrong or missing. */
  wrongKeys: PropertyKey[] = [];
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

  /** A new report, of this node on this value. */
  on(node: Inspectable, value: unknown): Report {
    const report = new Report(this.search);
    node.inspect(value, report, node.form);
    return report;
  }

  /** Adds a fault, whose path starts at the value. */
  add(found: Fault, reword?: Rule["reword"]): void {
    let steps: Steps;
    for (let index = found.path.length; index--;) steps = { key: found.path[index]!, rest: steps };
    if (!this.isFull) this.findings.push({ fault: found, steps, reword });
  }

  /** Says that the value is not of the kind that the rule asks for. */
  refuseKind(broken: Rule, value: unknown): void {
    this.isWrongKind = true;
    this.add(fault(broken, describe(value), []), broken.reword);
  }

  /** Adds what is wrong with the part under a key, and says whether it passes. */
  part(node: Inspectable, value: unknown, key: PropertyKey): boolean {
    // Most parts pass, and a test shows that fastest. But a deep part is only taken apart, or it
    // would be tested again at every level above it.
    const part = !(node.height <= 3 && node.test(value, this.search.run)) && this.on(node, value);
    if (!part || part.passes) return !!++this.matches;
    this.wrongKeys.push(key);
    this.deepMatches += part.matches + part.deepMatches;
    for (const { fault, steps, reword } of part.findings) {
      if (!this.isFull) this.findings.push({ fault, steps: { key, rest: steps }, reword });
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
