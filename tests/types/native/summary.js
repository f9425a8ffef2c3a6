import { clip } from "../shared/report.js";

const groups = (list, keyOf) => [...Map.groupBy(list, keyOf)];

/** The faults by guard. Branches of one subject that went wrong in the same way share a line. */
export function summarize(faults, width = 90) {
  const describe = (inBranch) => {
    const [{ native, ours }] = inBranch;
    const kinds = inBranch.map(({ kind, use }) => use ?? kind).join(", ");
    return `native ${clip(native, width)}  ours ${clip(ours, width)}  [${kinds}]`;
  };
  const linesOfSubject = ([label, ofSubject]) => {
    const branches = groups(ofSubject, ({ branch }) => branch);
    return groups(branches, ([, inBranch]) => describe(inBranch)).map(([description, alike]) =>
      `  ${label}  (${alike.map(([branch]) => branch).join(", ")})  ${description}`
    );
  };
  return groups(faults, ({ twin }) => twin.label).flatMap(([label, ofTwin]) => [
    label,
    ...groups(ofTwin, ({ subject }) => subject.label).flatMap(linesOfSubject),
  ]).join("\n");
}

const countBranches = (faults) =>
  groups(faults, ({ twin, subject, branch }) => `${twin.label} ${subject.label} ${branch}`).length;

/** How many branches have a fault, in all and for each guard, on one line. */
export function countByGuard(faults) {
  const counts = groups(faults, ({ twin }) => twin.name)
    .map(([name, ofGuard]) => `${name} ${countBranches(ofGuard)}`);
  return `${countBranches(faults)} wrong branches: ${counts.join(", ")}`;
}
