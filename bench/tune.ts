// `deno task bench:tune <pattern> [--on deno,node,bun] [--rounds 2] [--all] [--base <commit>]`:
// a quick look at a few cases. It times Surefoot beside the contenders of its targets. `--all` adds
// every other contender, and `--base` adds Surefoot as it was at a commit.

import { parseArgs } from "node:util";
import { buildRelease, buildTree } from "./harness/build.ts";
import { othersIn, rivalsIn, workMatching } from "./harness/contenders.ts";
import { newRace, runRound } from "./harness/measure.ts";
import { best, fastestFirst, formatResult, formatTime, resultsOf } from "./harness/results.ts";
import { RUNTIMES } from "./harness/runtimes.ts";

const { positionals: [pattern], values: options } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    on: { type: "string", default: RUNTIMES.join() },
    rounds: { type: "string", default: "2" },
    all: { type: "boolean" },
    base: { type: "string" },
  },
});
const rounds = Number(options.rounds);
const wanted = options.on.toLowerCase().split(",");
const runtimes = RUNTIMES.filter((runtime) => wanted.includes(runtime.toLowerCase()));
if (!pattern || !(rounds >= 1) || runtimes.length !== wanted.length) {
  console.error(
    "Usage: deno task bench:tune <pattern> [--on deno,node,bun] [--rounds 2] [--all] [--base <commit>]",
  );
  Deno.exit(2);
}

const works = workMatching(pattern);
const builds = {
  tree: await buildTree(),
  ...options.base && { release: await buildRelease(options.base) },
};
for (const work of works) {
  for (const runtime of runtimes) {
    const rivals = rivalsIn(work, runtime);
    const race = newRace(work, runtime, options.all || !rivals.length ? othersIn(work) : rivals);
    if (options.base) race.contenders.push("release");
    for (let round = 1; round <= rounds; round++) await runRound([race], builds);

    console.log(`\n${work}, on ${runtime}`);
    for (const contender of fastestFirst(race, race.contenders)) {
      const time = best(race, contender);
      const ratio = (best(race, "surefoot") / time).toFixed(2);
      const note = contender === "surefoot" ? "" : `   surefoot takes ${ratio} ×`;
      const name = contender === "release" ? options.base! : contender;
      console.log(`  ${name.padEnd(22)}${formatTime(time).padStart(12)} ns${note}`);
    }
    if (race.releaseError) console.log(`  ${options.base} cannot run it: ${race.releaseError}`);
    for (const result of resultsOf(race)) console.log(`  ${formatResult(result)}`);
  }
}
