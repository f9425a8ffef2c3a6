// `deno task bench:check [pattern] [--base <commit>] [--tree <commit>]`: the gate. It times this tree and the last
// release side by side, for a fixed number of rounds, and fails if the tree is slower.

import { parseArgs } from "node:util";
import { lastRelease } from "../scripts/last_release.ts";
import { workMatching } from "./cases/mod.ts";
import { build } from "./harness/build.ts";
import { formatTime, median, ratios, timeRound } from "./harness/measure.ts";
import { startRunner } from "./harness/runner.ts";
import { RUNTIMES } from "./harness/runtimes.ts";

const ROUNDS = 7;
/** On a shared machine, the same code can take a tenth longer in every round of one run. */
const MARGIN = 0.15;
/** A difference of about one processor cycle means nothing. */
const MARGIN_NS = 0.3;

const { positionals: [pattern], values: { base = lastRelease(), tree: commit } } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { base: { type: "string" }, tree: { type: "string" } },
});
const works = workMatching(pattern);
const folders = await Promise.all([build(commit), build(base)]);
const entrants = folders.map((folder) => ({ contender: "Surefoot", folder }));

const races = [];
for (const work of works) {
  const runner = startRunner(work, "Deno", entrants[1]!);
  const isNew = await runner.ask("verify").then(() => false, () => true).finally(runner.stop);
  if (isNew) console.log(`new    ${work}: ${base} cannot do it, for the reason above`);
  for (const runtime of isNew ? [] : RUNTIMES) {
    races.push({ work, runtime, tree: [] as number[], release: [] as number[] });
  }
}
if (!races.length) throw new Error(`There is nothing to compare with ${base}`);

/** A race is lost by losing every round but one. So after keeping up twice, it need not go on. */
function mayBeSlower({ tree, release }: { tree: number[]; release: number[] }): boolean {
  const keptUp = release.filter((ns, round) =>
    tree[round]! <= ns + Math.max(ns * MARGIN, MARGIN_NS)
  );
  return keptUp.length < 2;
}

for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}`);
  for (const { work, runtime, tree, release } of races.filter(mayBeSlower)) {
    const times = await timeRound(work, runtime, entrants, round === 1);
    tree.push(times[0]!);
    release.push(times[1]!);
  }
}

for (const { work, runtime, tree, release } of races) {
  const sorted = ratios(tree, release).sort((a, b) => a - b);
  const isSlower = mayBeSlower({ tree, release });
  if (isSlower) Deno.exitCode = 1;
  console.log(
    `${isSlower ? "SLOWER" : "ok    "} ${work}, on ${runtime}: ${formatTime(median(tree))}, ` +
      `${median(sorted).toFixed(2)} × ${base} (rounds: ${
        sorted.map((r) => r.toFixed(2)).join(" ")
      })`,
  );
}
