// `deno bench`: Surefoot's time for one input, beside hand-written code where that does the same work.
// It needs no permission and no peer, so it leaves the bundle and the peers to the other commands.

import { CASES } from "./cases/mod.ts";
import { entries as handWritten } from "./contenders/hand_written.ts";
import { entries as surefoot } from "./contenders/surefoot.ts";
import { timedInputs } from "./harness/verify.ts";

console.log("One iteration is one call, on the next of 1,000 varied inputs.");

for (const [group, work] of Object.entries(CASES)) {
  if (group === "Six assertions, bundled") continue;
  const inputs = timedInputs(work);
  const baseline = handWritten[group];
  for (const entry of baseline ? [baseline, surefoot[group]!] : [surefoot[group]!]) {
    const test = await entry();
    // Keeping the answers stops the engine from skipping the call.
    const answers: unknown[] = [];
    let index = 0;
    const call = () => {
      index = (index + 1) % inputs.length;
      answers[index] = test(inputs[index] as never);
    };
    // Outside a microtask, Deno spends microseconds on every throw, whatever is thrown.
    const inMicrotask = async () => await Promise.resolve().then(call);
    const fn = group.startsWith("A failing") ? inMicrotask : call;
    const name = entry === baseline ? `${group} (hand-written)` : group;
    Deno.bench({ name, fn, ...baseline && { group, baseline: entry === baseline } });
  }
}
