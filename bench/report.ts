// `deno task bench:peers [pattern]`: times Surefoot and the others on Deno, Node and Bun, and prints
// every time. Without a pattern, it also rewrites the tables in docs/performance.md.

import { workMatching } from "./cases/mod.ts";
import { contendersIn } from "./contenders/mod.ts";
import { build } from "./harness/build.ts";
import { formatTime, timeRound } from "./harness/measure.ts";
import { fastestPeer, type Race, tables, writePage } from "./harness/page.ts";
import { RUNTIMES } from "./harness/runtimes.ts";

const ROUNDS = 3;
/** A peer that takes this many times as long as the fastest one sits out the later rounds. */
const FAR_BEHIND = 3;

const pattern = Deno.args[0];
const races: Race[] = [];
for (const work of workMatching(pattern)) {
  const contenders = await contendersIn(work);
  for (const runtime of RUNTIMES) {
    races.push({ work, runtime, times: new Map(contenders.map((name) => [name, []])) });
  }
}

function dropSlowPeers(race: Race): void {
  const needed = ["Surefoot", "hand-written"];
  for (const [name, [time]] of race.times) {
    if (needed.includes(name)) continue;
    if (time! > FAR_BEHIND * race.times.get(fastestPeer(race)!)![0]!) race.times.delete(name);
  }
}

const folder = await build();
// Each round goes through every race, so that a slow minute of the machine spoils none for good.
for (let round = 1; round <= ROUNDS; round++) {
  console.log(`Round ${round} of ${ROUNDS}`);
  for (const race of races) {
    const names = [...race.times.keys()];
    const entrants = names.map((contender) => ({ contender, folder }));
    const times = await timeRound(race.work, race.runtime, entrants, round === 1);
    names.forEach((name, index) => race.times.get(name)!.push(times[index]!));
    const all = names.map((name, index) => `${name} ${formatTime(times[index]!)}`);
    console.log(`  ${race.work}, on ${race.runtime}: ${all.join("; ")}`);
    if (round === 1) dropSlowPeers(race);
  }
}

console.log(`\n${tables(races)}`);
if (!pattern) await writePage(races);
