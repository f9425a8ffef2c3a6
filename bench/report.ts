// `deno task bench:peers`: times every case against the peers, and rewrites the marked parts of
// docs/performance.md and its chart.

import { IMPORTING } from "./cases/imports.ts";
import { buildTree } from "./harness/build.ts";
import { othersIn, rivalsIn, workMatching } from "./harness/contenders.ts";
import { newRace, runRound } from "./harness/measure.ts";
import { writePage } from "./harness/page.ts";
import { formatResult, resultsOf } from "./harness/results.ts";
import { RUNTIMES } from "./harness/runtimes.ts";

const ROUNDS = 7;

// The page lists everyone's time on Deno, and everyone's import. Otherwise it needs only the targets.
const races = workMatching().flatMap((work) =>
  RUNTIMES.flatMap((runtime) => {
    const listsEveryone = runtime === "Deno" || work === IMPORTING;
    const others = listsEveryone ? othersIn(work) : rivalsIn(work, runtime);
    return others.length ? [newRace(work, runtime, others)] : [];
  })
);

const builds = { tree: await buildTree() };
// Each round goes through every race, so that a slow minute of the machine spoils none for good.
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}`);
  await runRound(races, builds);
}

for (const result of races.flatMap(resultsOf)) console.log(formatResult(result));
await writePage(races, ROUNDS);
