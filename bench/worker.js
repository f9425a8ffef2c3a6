// Measures one contender, in a process of its own, on Deno, Node or Bun. It prints JSON: for each
// case, the nanoseconds per input. Usage: worker.js <contender> <case or "guards">

import process from "node:process";
import { cases, guardCases } from "./cases/mod.js";
import { loop } from "./loop.js";
import { PEERS } from "./peers/mod.js";

const [contender, wanted] = process.argv.slice(2);
const entries = PEERS[contender] && await PEERS[contender]();

/** The best of many short samples after a warm-up. Noise only ever adds time. */
function time(run, passes, milliseconds) {
  let best = Infinity;
  let repeats = 1;
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    const start = performance.now();
    for (let count = 0; count < repeats; count++) {
      if (run() !== passes) throw new Error("The answers changed");
    }
    const took = performance.now() - start;
    // A sample is long enough to include its share of garbage collection.
    if (took < milliseconds / 50) repeats *= 2;
    else best = Math.min(best, took / repeats);
  }
  return best * 1e6;
}

function answersOf(test, inputs) {
  return inputs.map((input) => {
    try {
      return +!!test(input);
    } catch {
      return "!";
    }
  }).join("");
}

const results = {};
const chosen = wanted === "guards" ? guardCases : { [wanted]: cases[wanted] };
for (const [name, one] of Object.entries(chosen)) {
  const make = entries ? entries[name] : one[contender];
  if (!make) continue;
  const inputs = one.inputs();
  const test = make(inputs);
  const answers = answersOf(test, inputs);
  if (answers.includes("!")) continue;
  // The first collection moves the inputs, which changes a time by a fifth. So it happens here.
  globalThis.gc?.();
  const passes = answers.replaceAll("0", "").length;
  results[name] = {
    answers,
    ns: time(loop(test, inputs), passes, wanted === "guards" ? 50 : 350) / inputs.length,
  };
}

// Only now, so that these odd values do not slow the timed code.
if (wanted === "guards") {
  const { samples } = await import("../tests/support/samples.js");
  for (const [name, result] of Object.entries(results)) {
    result.awkward = answersOf(
      (entries?.[name] ?? chosen[name][contender])(),
      Object.values(samples),
    );
  }
}
console.log(JSON.stringify(results));
