// `deno bench`: Surefoot's time for one input, beside hand-written code where that does the same work.
// It needs no permission and no peer, so it leaves the bundle and the peers to the other commands.

import { GROUPS } from "./cases/mod.ts";
import { entries as handWritten } from "./contenders/hand_written.ts";
import { entries as surefoot } from "./contenders/surefoot.ts";
import { timedInputs } from "./harness/verify.ts";

console.log("One iteration is one call, on the next of 1,000 varied inputs.");

const cases = Object.entries(GROUPS).flatMap(([group, ofGroup]) =>
  Object.entries(ofGroup).map(([title, work]) => ({ group, title, work }))
);

for (const { group, title, work } of cases) {
  if (title === "Six assertions, bundled") continue;
  const inputs = timedInputs(work);
  const baseline = handWritten[title];
  for (const entry of baseline ? [baseline, surefoot[title]!] : [surefoot[title]!]) {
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
    const fn = title.startsWith("A failing") ? inMicrotask : call;
    const name = entry === baseline ? `${title} (hand-written)` : title;
    // A row with a baseline is a group of its own, so that the summary compares just the two.
    Deno.bench({ name, fn, group: baseline ? title : group, baseline: entry === baseline });
  }
}
