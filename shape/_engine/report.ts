import { type Fault, fault, type Rule } from "../../internal/faults.ts";
import { describe } from "../../internal/words.ts";
import type { Run } from "./run.ts";

/** A path as a linked list, so that putting a key in front of it copies nothing. */
export type Steps = { readonly key: PropertyKey; readonly rest: Steps } | undefined;

/** A fault, with the way to it. `reword` is called only if the fault is listed in the end. */
export interface Finding {
  readonly fault: Fault;
  readonly steps: Steps;
  readonly reword: Rule["reword"];
}

/** What the reports on one value and on all of its parts share. */
export interface Search extends Run {
  /** How many findings a report keeps. */
  readonly limit: number;
  /** For the target of each `lazy`, its reports so far. */
  readonly reports: Map<object, Map<unknown, Report>>;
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

  /** Adds a fault, whose path starts at the value. */
  add(found: Fault, reword?: Rule["reword"]): void {
    const steps = found.path.reduceRight<Steps>((rest, key) => ({ key, rest }), undefined);
    if (!this.isFull) this.findings.push({ fault: found, steps, reword });
  }

  /** Says that the value is not of the kind that the rule asks for. */
  refuseKind(broken: Rule, value: unknown): void {
    this.isWrongKind = true;
    this.add(fault(broken, describe(value), []), broken.reword);
  }

  /** Adds the report on the part under a key. */
  addPart(key: PropertyKey, part: Report): void {
    if (part.passes) return void this.matches++;
    this.wrongKeys.push(key);
    this.deepMatches += part.matches + part.deepMatches;
    for (const { fault, steps, reword } of part.findings) {
      if (!this.isFull) this.findings.push({ fault, steps: { key, rest: steps }, reword });
    }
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
