import { type Fault, fault } from "../../internal/faults.ts";
import { isArray } from "../../check/kind.ts";
import { DEPTH_LIMIT, passesWithin, within } from "./depth.ts";
import type { Node, Step } from "./node.ts";

/** A refused value whose parts are being looked through. */
interface Frame {
  readonly step: Step;
  readonly parts: Iterator<Step | Fault>;
  /** How many faults had been found before it. */
  readonly before: number;
  readonly depth: number;
}

/** What is wrong with a value, in the order of the shape. Empty exactly when the node passes it. */
export function explain(root: Node, value: unknown, limit: number): Fault[] {
  return within((run) => {
    const faults: Fault[] = [];
    const open: Frame[] = [];
    const report = (found: Fault): void => {
      const path = open.flatMap(({ step }) => step.slice(2) as PropertyKey[]);
      faults.push({ ...found, path: [...path, ...found.path] });
    };
    const enter = (step: Step): void => {
      const [node, part] = step;
      if (node.isRecursive ? passesWithin(node.test, part) : node.test(part)) return;
      const depth = (open.at(-1)?.depth ?? 0) + +(node.form?.kind === "lazy");
      run.isTooDeep ||= depth > DEPTH_LIMIT;
      // A refinement's words would hide that the value is of the wrong kind altogether.
      const isOpen = node.form?.kind === "refine" || node.fits?.(part);
      const parts = isOpen && node.parts?.(part as never) || [];
      open.push({ step, parts: parts[Symbol.iterator](), before: faults.length, depth });
    };

    enter([root, value]);
    while (open.length && faults.length < limit && !run.isTooDeep) {
      const { step, parts, before } = open.at(-1)!;
      const next = parts.next();
      if (!next.done) {
        if (isArray(next.value)) enter(next.value);
        else report(next.value);
      } else {
        if (faults.length === before) report(fault(step[0].words(), step[1]));
        open.pop();
      }
    }
    if (run.isTooDeep && open.length) {
      const expectation = `at most ${DEPTH_LIMIT} levels of nesting`;
      faults.push({ ...fault(expectation, value), received: "deeper or cyclic data" });
    }
    return faults;
  });
}
