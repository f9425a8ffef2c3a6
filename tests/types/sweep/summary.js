// Turns the faults of a sweep into text for a person.

import { clip } from "../shared/report.js";

const distinct = (list, pick) => [...new Set(list.map(pick))].filter(Boolean);
const countChains = (faults) => distinct(faults, ({ chain }) => chain).length;

function largestFirst(faults, keyOf) {
  return [...Map.groupBy(faults, keyOf)].sort((a, b) => countChains(b[1]) - countChains(a[1]));
}

function describeChain(faults, width) {
  const [{ chain, got }] = faults;
  const guards = chain.guards.map(({ label }) => label).join(" > ");
  const forms = distinct(faults, ({ form }) => form).join(", ");
  const dropped = distinct(faults, ({ witness }) => witness?.name).join(", ");
  const result = clip(got, width) + (dropped && `  DROPS ${clip(dropped, width / 3)}`);
  return `      ${chain.start.label} ¦ ${guards} ¦ ${forms} ¦ ${result}`;
}

function describeGuard([name, faults], { examples, width }) {
  const byChain = [...Map.groupBy(faults, ({ chain }) => chain).values()]
    .sort(([a], [b]) => a.chain.guards.length - b.chain.guards.length);
  const shown = byChain.slice(0, examples).map((one) => describeChain(one, width));
  return [`  ${name} ${byChain.length}`, ...shown].join("\n");
}

/** The faults by kind and last guard, each guard with its shortest chains, and then the totals. */
export function summarize(chains, faults, { examples = 1, width = 120 } = {}) {
  const kinds = largestFirst(faults, ({ kind }) => kind);
  const sections = kinds.map(([kind, group]) => {
    const guards = largestFirst(group, ({ guard }) => guard.name)
      .map((entry) => describeGuard(entry, { examples, width }));
    return `${kind.toUpperCase()}\n${guards.join(examples > 0 ? "\n" : ",")}`;
  });
  const lengths = [1, 2, 3].map((n) => chains.filter(({ guards }) => guards.length === n).length);
  const total = `${chains.length} chains (${lengths.join(", ")} of one, two and three guards)`;
  const counts = kinds.map(([kind, group]) => `${kind} ${countChains(group)}`).join(", ");
  return [...sections, `${countChains(faults)} wrong of ${total}. ${counts}`.trim()].join("\n");
}
