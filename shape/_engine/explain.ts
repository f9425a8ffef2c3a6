// Listing what is wrong with a value. Each part is tested first, and looked into only if it fails.

import { type Fault, fault, type Rule, rule } from "../../internal/faults.ts";
import { describe } from "../../internal/words.ts";
import { DEPTH_LIMIT, newRun, passesInRun } from "./run.ts";
import type { Inspector, Node, Run } from "./types.ts";

class Explainer implements Inspector {
  readonly run: Run = newRun();
  readonly faults: Fault[] = [];
  readonly lookahead = undefined;
  readonly path: PropertyKey[] = [];
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get isDone(): boolean {
    return this.faults.length >= this.limit || this.run.isTooDeep;
  }

  part(node: Node, value: unknown, key?: PropertyKey): boolean {
    const { run, faults, path } = this;
    if (this.isDone) return false;
    if (node.test(value, run)) return true;
    const { depth } = run;
    const before = faults.length;
    if (key !== undefined) path.push(key);
    // `inspect` may return an inner node to inspect instead. Looping, rather than recursing, lets
    // 1,000 levels of data fit on the stack.
    for (let next: Node | void = node; next && !run.isTooDeep; next = node.inspect(value, this)) {
      node = next;
      if (node.form.kind === "lazy") run.depth++;
    }
    if (faults.length === before) {
      const broken = node.rule();
      this.report(fault(broken, describe(value), []), broken.reword);
    }
    if (key !== undefined) path.pop();
    run.depth = depth;
    return false;
  }

  report(found: Fault, reword?: Rule["reword"]): void {
    if (this.isDone) return;
    found.path = [...this.path, ...found.path];
    found.message ??= reword?.(found);
    this.faults.push(found);
  }
}

/** What is wrong with a value, in the order of the shape. Empty exactly when the node passes it. */
export function explain(root: Node, value: unknown, limit: number): Fault[] {
  const explainer = new Explainer(limit);
  const { run, faults } = explainer;
  if (root.isRecursive) passesInRun(() => explainer.part(root, value), value, run);
  else explainer.part(root, value);
  if (run.isTooDeep) {
    const broken = rule(`at most ${DEPTH_LIMIT} levels of nesting`, "depth");
    const found = fault(broken, "deeper or cyclic data", []);
    found.message = root.rule().reword?.(found);
    faults.push(found);
  }
  return faults;
}
