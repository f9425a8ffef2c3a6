// `deno task bench:check [pattern]`: the gate. It times this tree and the last release side by side,
// for a fixed number of rounds, and fails if the tree is slower by more than the noise.

import { guardCases } from "./cases/guards.ts";
import { buildRelease, buildTree, lastRelease } from "./harness/build.ts";
import { rivalsIn, targetsOf, workMatching } from "./harness/contenders.ts";
import { newRace, runRound } from "./harness/measure.ts";
import { best, formatResult, formatTime, resultsOf } from "./harness/results.ts";
import { RUNTIMES } from "./harness/runtimes.ts";
import { compare } from "./harness/slowdown.ts";

const ROUNDS = 7;

// Deno times all of the work. Node and Bun time the work that has a target on them.
const races = workMatching(Deno.args[0]).flatMap((work) =>
  RUNTIMES.filter((runtime) => runtime === "Deno" || targetsOf(work, runtime).length)
    .map((runtime) => newRace(work, runtime, ["release"]))
);
const release = await lastRelease();
const builds = { tree: await buildTree(), release: await buildRelease(release) };

function runNumberedRound(round: number): Promise<void> {
  console.error(`Round ${round} of ${ROUNDS}`);
  return runRound(races, builds);
}

// The targets decide nothing here, so their contenders run in the first round only.
const mainRaces = races.filter(({ work }) => !(work in guardCases));
for (const race of mainRaces) race.contenders.push(...rivalsIn(race.work, race.runtime));
await runNumberedRound(1);
// Taken now, while Surefoot has had no more rounds than the others.
const targetResults = mainRaces.flatMap(resultsOf);
for (const race of mainRaces) {
  race.contenders = race.contenders.filter((name) => name === "surefoot" || name === "release");
}
for (let round = 2; round <= ROUNDS; round++) await runNumberedRound(round);

if (targetResults.length) console.log("\nTargets, from one round. They never fail this command:");
for (const result of targetResults) console.log(formatResult(result));

console.log(`\nThis tree against ${release}:`);
let slower = 0;
for (const race of races) {
  const heading = `${race.work}, on ${race.runtime}: ${formatTime(best(race, "surefoot"))} ns`;
  if (race.releaseError) {
    console.log(`new    ${heading} (the release cannot run it: ${race.releaseError})`);
    continue;
  }
  const { ratio, allowed } = compare(race.times.surefoot!, race.times.release!);
  if (ratio > allowed) slower++;
  console.log(
    `${ratio > allowed ? "SLOWER" : "ok    "} ${heading}, ${ratio.toFixed(2)} × the release ` +
      `(noise allows ${allowed.toFixed(2)})`,
  );
}
const compared = races.filter((race) => !race.releaseError).length;
console.log(
  `\n${slower} of ${compared} are slower than ${release}, and ${races.length - compared} are new.`,
);
// A run that compared nothing has shown nothing.
if (slower || !compared) Deno.exitCode = 1;
