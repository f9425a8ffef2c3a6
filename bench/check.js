// `deno task bench:check [pattern]`: fails if a ratio is over its limit.

import { BUDGETS, GUARD_PEERS, GUARDS } from "./budgets.js";
import { guardRatios, ratio, round } from "./measure.js";

// Noise only adds time, so more rounds bring each best time nearer the truth, and hide no slowdown.
const ROUNDS = { least: 4, most: 40 };

/** Measures until every verdict passes or the rounds run out, and prints the verdicts. */
function settle(work, contenders, verdictsOf) {
  const results = {};
  let verdicts;
  const isOver = ({ ratio, limit }) => !(ratio <= limit);
  for (let count = 1; count <= ROUNDS.most; count++) {
    round("Deno", work, contenders, results);
    verdicts = verdictsOf(results);
    if (count >= ROUNDS.least && !verdicts.some(isOver)) break;
  }
  for (const verdict of verdicts) {
    const { name, fastest, ratio, limit, target } = verdict;
    const mark = isOver(verdict) ? "OVER" : ratio > target ? "miss" : "ok  ";
    console.log(
      `${mark} ${name}: ${ratio.toFixed(2)} × ${fastest} (target ${target}, limit ${limit})`,
    );
    if (isOver(verdict)) Deno.exitCode = 1;
  }
}

const wanted = new RegExp(Deno.args[0] ?? "");
const works = Map.groupBy(BUDGETS.filter(({ work }) => wanted.test(work)), ({ work }) => work);
if (!works.size && !wanted.test("guards")) throw new Error(`No budget matches ${wanted}`);

for (const [work, budgets] of works) {
  const contenders = new Set(["inline", "surefoot", ...budgets.flatMap(({ against }) => against)]);
  settle(
    work,
    contenders,
    (results) =>
      budgets.map((budget) => ({ name: work, ...budget, ...ratio(results[work], budget.against) })),
  );
}
if (wanted.test("guards")) {
  settle(
    "guards",
    ["surefoot", ...GUARD_PEERS],
    (results) => guardRatios(results, ["answers", "awkward"]).map((one) => ({ ...one, ...GUARDS })),
  );
}
