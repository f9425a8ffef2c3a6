// Times every check and shape in two versions, and lists those that take clearly longer.
//
// A guard is timed apart on each kind of sample, and apart on those that it passes and refuses, so
// that one slow sample cannot hide the others. Each round is a new process, which runs this file.

import { fileURLToPath } from "node:url";
import { run } from "../integration/support.js";
import { named, samples } from "../support/samples.js";
import { listGuards } from "../types/sweep/guards.js";
import { load } from "./answers.js";

const ROUNDS = 7;
/** A guard fails if it loses by more than both of these in every round but one. */
const LIMIT = 1.3;
const MARGIN_NS = 1;

/** The first two rounds time everything, and so must be brief. Few guards are left for the others. */
const warmUpMilliseconds = (round) => round < 2 ? 6 : 40;
const TURN_MILLISECONDS = 0.5;
const TURNS = 4;

const KINDS = {
  "primitives": "nullish booleans numbers nan bigints symbols strings",
  "plain objects": "noKeys record undefinedX cycle arrayLike",
  "arrays": "noItems oneTwo twoOne twice",
  "class instances": "instances models",
  "built-ins": "date regExp noEntries map set promise error bytes arrow",
};

let loops = 0;

/** A function that calls the guard on the values so many times, and gives the ns for one call. */
function timerOf({ fn, values: further }, values) {
  const names = further.map((_, at) => `further${at}`);
  // A loop with source text of its own is optimised for its one guard, as a user's code is.
  const loop = new Function(
    "guard",
    "values",
    ...names,
    `// ${loops++}
    return (repeats) => {
      let passes = 0;
      while (repeats--) for (let at = 0; at < values.length; at++) passes += guard(${[
      "values[at]",
      ...names,
    ]});
      return passes;
    }`,
  )(fn, values, ...further);
  let repeats = 1;
  return (milliseconds) => {
    let best = Infinity;
    for (
      const end = performance.now() + milliseconds;
      performance.now() < end || best === Infinity;
    ) {
      const start = performance.now();
      loop(repeats);
      const took = performance.now() - start;
      if (took < TURN_MILLISECONDS / 4) repeats *= 2;
      else best = Math.min(best, took * 1e6 / repeats / values.length);
    }
    return best;
  };
}

/** The best time of each timer. They take turns, so that a slow moment falls on both. */
function race(timers, round) {
  const best = timers.map((time) => time(warmUpMilliseconds(round)));
  for (let turn = 0; turn < TURNS; turn++) {
    timers.forEach((time, side) => best[side] = Math.min(best[side], time(TURN_MILLISECONDS)));
  }
  return best;
}

/** Times the rows whose numbers are listed, or all if there is no list. */
async function timeRound({ folders, round, listed }) {
  const [first, second] = (await Promise.all(folders.map(load))).map(listGuards);
  const rows = first.flatMap((guard) => {
    const pair = [guard, second.find(({ label }) => label === guard.label)];
    return pair[1] ? rowsOf(pair) : [];
  });
  return rows.map(({ guard, call, pair, values }, row) => {
    if (listed && !listed.includes(row)) return { guard, call };
    return { guard, call, times: race(pair.map((one) => timerOf(one, values)), round) };
  });
}

/** What to time for one guard: each kind of sample on which its two versions give one answer. */
function rowsOf(pair) {
  return Object.entries(KINDS).flatMap(([kind, list]) =>
    [true, false].map((answer) => ({
      guard: pair[0].label,
      call: `${answer ? "passing" : "refusing"} ${kind}`,
      pair,
      values: named(list).map((name) => samples[name])
        .filter((value) => pair.every(({ passes }) => passes(value) === answer)),
    }))
  ).filter(({ values }) => values.length > 0);
}

function inNewProcess(job) {
  // Without a second thread, the engine has optimised a loop before the warm-up ends.
  // Maglev, its middle tier, can compile and discard a `for…in` loop over and over, at random.
  const flags = "--v8-flags=--single-threaded,--no-maglev";
  const args = ["run", "-A", flags, fileURLToPath(import.meta.url)];
  return JSON.parse(run(".", Deno.execPath(), ...args, JSON.stringify(job)));
}

const isLoss = ([was, now]) => now > was * LIMIT && now > was + MARGIN_NS;

export function compareTimes(folders) {
  let suspects;
  for (let round = 0; round < ROUNDS && suspects?.length !== 0; round++) {
    // Neither version always goes first.
    const inTurn = (pair) => round % 2 ? pair.toReversed() : pair;
    const listed = suspects?.map(({ row }) => row);
    const rows = inNewProcess({ folders: inTurn(folders), round, listed });
    suspects ??= rows.map(({ guard, call }, row) => ({ guard, call, row, rounds: [] }));
    for (const { row, rounds } of suspects) rounds.push(inTurn(rows[row].times));
    // A row that has kept up twice can no longer fail, and so is not timed again.
    suspects = suspects.filter(({ rounds }) => rounds.filter((one) => !isLoss(one)).length < 2);
  }
  return suspects.map(({ guard, call, rounds }) => {
    const best = (side) => `${Math.min(...rounds.map((pair) => pair[side])).toFixed(1)} ns`;
    return { guard, call, was: best(0), now: best(1) };
  });
}

if (import.meta.main) console.log(JSON.stringify(await timeRound(JSON.parse(Deno.args[0]))));
