// Times every check and shape in two versions, and lists those that take clearly longer.
//
// A guard is timed apart on each kind of sample, and apart on those that it passes and refuses, so
// that one slow sample cannot hide the others. Each of these, such as "refusing arrays", is a row.
//
// How the engine compiles a guard depends on what it has run before. So each guard gets a new
// process in each round, which runs this file.

import { fileURLToPath } from "node:url";
import { named, samples } from "../support/samples.js";
import { listGuards } from "../types/sweep/guards.js";
import { load } from "./answers.js";

const ROUNDS = 7;
/** A guard fails if it loses by at least both of these in every round but one. */
const LIMIT = 1.5;
const MARGIN_NS = 5;
/** A row within this ratio in the first round has passed. Most are, which saves a minute. */
const CLEARLY_FINE = 1.1;

/** An engine optimises a function by how often it has run, so a slow guard warms up for longer. */
const WARM_UP = { calls: 30_000, minMilliseconds: 5, maxMilliseconds: 60 };
const TURN_MILLISECONDS = 0.25;
const TURNS = 11;

const KINDS = {
  "primitives": "nullish booleans numbers nan bigints symbols strings",
  "plain objects": "noKeys record undefinedX cycle arrayLike",
  "arrays": "noItems oneTwo twoOne twice",
  "class instances": "instances models",
  "built-ins": "date regExp noEntries map set promise error bytes arrow",
};

let loops = 0;

/** Warms up a loop that calls the guard on the values. The timer gives the ns for one call. */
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
  const turn = () => {
    const start = performance.now();
    loop(repeats);
    return performance.now() - start;
  };

  let calls = 0;
  let spent = 0;
  while (spent < (calls < WARM_UP.calls ? WARM_UP.maxMilliseconds : WARM_UP.minMilliseconds)) {
    const took = turn();
    // A long turn is one in which the engine stopped to compile, and that pause warms nothing up.
    spent += Math.min(took, 2 * TURN_MILLISECONDS);
    calls += repeats * values.length;
    if (took < TURN_MILLISECONDS / 2) repeats *= 2;
  }
  return () => turn() * 1e6 / repeats / values.length;
}

/** Of several pairs of times, the one with the median ratio. */
const medianPair = (pairs) => pairs.toSorted(([a, b], [c, d]) => b / a - d / c)[pairs.length >> 1];

/** A time for each of two timers. They take short turns, so that a slow moment falls on both. */
const race = (timers) =>
  medianPair(Array.from({ length: TURNS }, () => timers.map((time) => time())));

/** What to time for one guard: each kind of sample on which its two versions give one answer. */
function rowsOf(pair) {
  return Object.entries(KINDS).flatMap(([kind, list]) =>
    [true, false].map((answer) => ({
      call: `${answer ? "passing" : "refusing"} ${kind}`,
      values: named(list).map((name) => samples[name])
        .filter((value) => pair.every(({ passes }) => passes(value) === answer)),
    }))
  ).filter(({ values }) => values.length > 0);
}

const guardsIn = async (folders) => (await Promise.all(folders.map(load))).map(listGuards);

/** Times both versions of one guard, and gives `{ call, times }` for each of its rows. */
async function timeGuard(guard, folders) {
  const pair = (await guardsIn(folders)).map((all) => all.find(({ label }) => label === guard));
  const rows = rowsOf(pair);
  // The guard first warms up on every kind of value, as it would in a program. This is not timed.
  // Without `bare`, V8 compiles and discards a `for…in` loop over and over once that has met `heir`,
  // and the time would be the compiler's.
  const everyValue = [...rows.flatMap(({ values }) => values), samples.bare];
  for (const one of pair) timerOf(one, everyValue);
  return rows.map(({ call, values }) => ({
    call,
    times: race(pair.map((one) => timerOf(one, values))),
  }));
}

async function inNewProcess(guard, folders) {
  // Without a second thread, the engine has optimised a loop before the warm-up ends.
  // Maglev, its middle tier, can compile and discard a `for…in` loop over and over, at random.
  const flags = "--v8-flags=--single-threaded,--no-maglev";
  const args = ["run", "-A", flags, fileURLToPath(import.meta.url), guard, ...folders];
  const command = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" });
  const { success, stdout } = await command.output();
  if (!success) throw new Error(`${guard} could not be timed`);
  return JSON.parse(new TextDecoder().decode(stdout));
}

/** Runs the body for each item, one at a time on each core. */
function onEveryCore(items, body) {
  const waiting = items.values();
  return Promise.all(Array.from({ length: navigator.hardwareConcurrency }, async () => {
    for (const item of waiting) await body(item);
  }));
}

const isLoss = ([was, now]) => now >= was * LIMIT && now >= was + MARGIN_NS;

/** Whether the row may yet fail. It cannot if it began clearly fine, or has kept up twice. */
function canFail({ rounds }) {
  const [was, now] = rounds[0];
  return now > was * CLEARLY_FINE && rounds.filter((times) => !isLoss(times)).length < 2;
}

export async function compareTimes(folders) {
  const [old, next] = (await guardsIn(folders)).map((all) => new Set(all.map((one) => one.label)));
  let suspects = [...old.intersection(next)].map((guard) => ({ guard, rows: [] }));
  // A guard's rounds are not run back to back, or one odd moment of the machine could decide all.
  for (let round = 0; round < ROUNDS; round++) {
    // Neither version always goes first.
    const inTurn = (pair) => round % 2 ? pair.toReversed() : pair;
    await onEveryCore(suspects, async ({ guard, rows }) => {
      for (const [at, { call, times }] of (await inNewProcess(guard, inTurn(folders))).entries()) {
        (rows[at] ??= { call, rounds: [] }).rounds.push(inTurn(times));
      }
    });
    suspects = suspects.filter(({ rows }) => rows.some(canFail));
  }
  return suspects.flatMap(({ guard, rows }) =>
    rows.filter(canFail).map(({ call, rounds }) => {
      const [was, now] = medianPair(rounds).map((time) => `${time.toFixed(1)} ns`);
      return { guard, call, was, now };
    })
  );
}

if (import.meta.main) {
  console.log(JSON.stringify(await timeGuard(Deno.args[0], Deno.args.slice(1))));
}
