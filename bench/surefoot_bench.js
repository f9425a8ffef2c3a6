// `deno bench`: each case against its inline baseline, and against any peers that are installed.
// All share one process here; `deno task bench:peers` gives each its own.

import { cases } from "./cases/mod.js";
import { loop } from "./loop.js";
import { arePeersInstalled, PEERS } from "./peers/mod.js";

const peers = arePeersInstalled()
  ? await Promise.all(Object.entries(PEERS).map(async ([name, load]) => [name, await load()]))
  : [];

for (const [group, { inputs: makeInputs, inline, surefoot }] of Object.entries(cases)) {
  const inputs = makeInputs();
  const wanted = loop(inline(inputs), inputs)();
  for (
    const [name, make] of [
      ["inline", inline],
      ["surefoot", surefoot],
      ...peers.map(([name, entries]) => [name, entries[group]]),
    ]
  ) {
    if (!make) continue;
    const run = loop(make(inputs), inputs);
    Deno.bench({ group, name, baseline: name === "inline" }, async () => {
      // Outside a microtask, Deno spends some 2 µs on every throw, whatever is thrown.
      await undefined;
      if (run() !== wanted) throw new Error(`${name} gives other answers than the baseline`);
    });
  }
}
