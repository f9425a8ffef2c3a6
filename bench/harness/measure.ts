// Times contenders in rounds. In a round, each contender of a race gets a new process. They take
// short turns, one at a time, so a slow moment of the machine falls on all of them alike.

import { guardCases } from "../cases/guards.ts";
import { IMPORTING } from "../cases/imports.ts";
import { commandInBuild, run, type Runtime } from "./runtimes.ts";
import { startWorker, type Worker } from "./start_worker.ts";
import type { Request } from "./worker.ts";

const TURNS = 4;
const MILLISECONDS_PER_TURN = 30;
const MILLISECONDS_PER_GUARD_TURN = 5;
/** The first import may have to fill the runtime's cache. */
const IMPORT_TURNS = 2;

/** One piece of work on one runtime. */
export interface Race {
  work: string;
  runtime: Runtime;
  /** Those who run in the next round: "surefoot", "release", "inline", or the name of a peer. */
  contenders: string[];
  /** Each contender's nanoseconds, one figure for each round that it ran in. */
  times: Record<string, number[]>;
  /** Why the last release cannot do this work, if it cannot. */
  releaseError?: string;
}

/** The folders that `build.ts` made. The contender "release" is Surefoot, run in the second. */
export interface Builds {
  tree: string;
  release?: string;
}

export function newRace(work: string, runtime: Runtime, others: string[]): Race {
  return { work, runtime, contenders: ["surefoot", ...others], times: {} };
}

/** Runs one round of every race, and adds the times to the races. */
export async function runRound(races: Race[], builds: Builds): Promise<void> {
  // There are a hundred single guards, and each is tiny, so they share their processes.
  const groups = Map.groupBy(
    races,
    ({ work, runtime }) => work in guardCases ? runtime : `${runtime} ${work}`,
  );
  for (const group of groups.values()) {
    const first = group[0]!;
    if (first.work === IMPORTING) {
      await timeImports(first, builds);
      continue;
    }
    const contenders = new Set(group.flatMap((race) => race.contenders));
    const workers = new Map([...contenders].map((contender) => {
      const { build, name } = locate(contender, builds);
      return [contender, startWorker(first.runtime, build, name)];
    }));
    for (const race of group) await timeCase(race, workers);
    await Promise.all(workers.values().map((worker) => worker.stop()));
  }
}

function locate(contender: string, builds: Builds): { build: string; name: string } {
  return contender === "release"
    ? { build: builds.release!, name: "surefoot" }
    : { build: builds.tree, name: contender };
}

async function timeCase(race: Race, workers: Map<string, Worker>): Promise<void> {
  async function ask(contender: string, request: Request): Promise<number> {
    const { ns = NaN, error } = await workers.get(contender)!.ask(request);
    if (error !== undefined) fail(race, contender, error);
    return ns;
  }
  const askAll = (request: Request) => Promise.all(race.contenders.map((one) => ask(one, request)));
  const milliseconds = race.work in guardCases
    ? MILLISECONDS_PER_GUARD_TURN
    : MILLISECONDS_PER_TURN;

  await askAll({ step: "prepare", work: race.work });
  const times = await takeTurns(race, TURNS, (one) => ask(one, { step: "time", milliseconds }));
  // This comes last, so that counterexamples cannot affect how the engine compiles the timed code.
  // The answers are the same in every round, so the first is enough.
  if (!race.times.surefoot) await askAll({ step: "verify" });
  record(race, times);
}

async function timeImports(race: Race, builds: Builds): Promise<void> {
  const times = await takeTurns(race, IMPORT_TURNS, async (contender) => {
    const { build, name } = locate(contender, builds);
    const specifier = name === "surefoot" ? "@surefoot/guards" : name;
    return Number(await run(...commandInBuild(race.runtime, build, "import_worker.js", specifier)));
  });
  record(race, times);
}

/** Gives each contender's best turn. */
async function takeTurns(
  race: Race,
  turns: number,
  time: (contender: string) => Promise<number>,
): Promise<Record<string, number>> {
  const times: Record<string, number> = {};
  for (let turn = 0; turn < turns; turn++) {
    // Nobody always goes first.
    for (const contender of turn % 2 ? race.contenders.toReversed() : race.contenders) {
      times[contender] = Math.min(times[contender] ?? Infinity, await time(contender));
    }
  }
  return times;
}

function record(race: Race, times: Record<string, number>): void {
  for (const contender of race.contenders) (race.times[contender] ??= []).push(times[contender]!);
}

/** A release that has never done the work leaves the race. Any other failure ends the command. */
function fail(race: Race, contender: string, error: string): void {
  if (contender !== "release" || race.times.release) {
    throw new Error(`${contender} failed in "${race.work}" on ${race.runtime}: ${error}`);
  }
  race.releaseError = error;
  race.contenders = race.contenders.filter((name) => name !== "release");
}
