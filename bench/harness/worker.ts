// One contender's process for one case, on Deno, Node or Bun. It reads one `Step` at a time, and
// prints a number when that is done. An error ends it. Usage: worker.js <contender> <case>

import process from "node:process";
import { CASES } from "../cases/mod.ts";
import { CONTENDERS } from "../contenders/mod.ts";
import { timedInputs, verify } from "./verify.ts";

export type Step = keyof typeof steps;

/** An engine optimises a function after so many calls, however long they take. */
const WARM_UP_CALLS = 40_000;
const TURN_MILLISECONDS = 15;
/** A sample must be long enough to include its share of garbage collection. */
const SAMPLE_MILLISECONDS = 2;

const [contender, name] = process.argv.slice(2) as [string, string];
const work = CASES[name]!;
const test = await (await CONTENDERS[contender]!())[name]!();
const inputs = timedInputs(work);

function countPasses(): number {
  let passes = 0;
  for (let index = 0; index < inputs.length; index++) if (test(inputs[index] as never)) passes++;
  return passes;
}

const passes = countPasses();

/** Goes through the inputs so many times, and gives the milliseconds. */
function sample(repeats: number): number {
  const start = performance.now();
  for (let count = 0; count < repeats; count++) {
    if (countPasses() !== passes) throw new Error("The answers changed while they were timed");
  }
  return performance.now() - start;
}

let repeats = 1;

/** Takes short samples for one turn, and gives the nanoseconds for one input in the best. */
function time(): number {
  const end = performance.now() + TURN_MILLISECONDS;
  let best = Infinity;
  while (performance.now() < end || best === Infinity) {
    const took = sample(repeats);
    if (took < SAMPLE_MILLISECONDS) repeats *= 2;
    else best = Math.min(best, took / repeats);
  }
  return best * 1e6 / inputs.length;
}

const steps = {
  // The first collection moves the inputs, which changes a time by a fifth. So it happens here.
  load: () => (globalThis as { gc?: () => void }).gc!(),
  warmUp: () => sample((work.warmUpCalls ?? WARM_UP_CALLS) / inputs.length),
  time,
  verify: () => verify(test, work),
};

// A step is short and is never sent before the last reply, so each chunk is one step.
for await (const step of process.stdin) console.log(String(steps[String(step) as Step]() ?? 0));
