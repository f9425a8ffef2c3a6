// Reads and writes intended.txt, the list of intended differences from the last release.
//
// A line that starts with `# ` gives a reason. Each line below it is one difference, and excuses
// only the difference that has exactly its text. In memory, the list is `{ reason, line }` for each.

/** The heading of new lines. They excuse nothing until a person has moved them under a reason. */
export const NO_REASON = "No reason yet";

/** The line for one difference that a comparison, such as `answers`, has found. */
export const lineOf = (comparison, { guard, call, was, now }) =>
  `${comparison}: ${guard} [${call}] was ${was}, now ${now}`;

export function parseList(text) {
  const list = [];
  let reason = NO_REASON;
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith("# ")) reason = line.slice(2);
    else if (line.trim()) list.push({ reason, line });
  }
  return list;
}

export function printList(list) {
  return [...Map.groupBy(list, ({ reason }) => reason)]
    .map(([reason, entries]) => `# ${reason}\n${entries.map(({ line }) => `${line}\n`).join("")}`)
    .join("\n");
}

const isOf = (comparison, line) => line.startsWith(`${comparison}: `);

/** The differences that the list does not excuse, and its lines that match no difference. */
export function review(list, comparison, differences) {
  const excused = new Set(
    list.filter(({ reason }) => reason !== NO_REASON).map(({ line }) => line),
  );
  const found = new Set(differences.map((difference) => lineOf(comparison, difference)));
  return {
    unlisted: differences.filter((difference) => !excused.has(lineOf(comparison, difference))),
    outdated: [...excused].filter((line) => isOf(comparison, line) && !found.has(line)),
  };
}

/** The list with just these lines for the comparison. A line that it has already keeps its reason. */
export function updated(list, comparison, lines) {
  const found = new Set(lines);
  const kept = list.filter(({ line }) => !isOf(comparison, line) || found.has(line));
  const added = found.difference(new Set(kept.map(({ line }) => line)));
  return [...kept, ...[...added].map((line) => ({ reason: NO_REASON, line }))];
}
