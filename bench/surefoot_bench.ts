// `deno bench`: Surefoot against the same work written by hand, all in one process. It needs no
// permission and nothing installed, so it leaves the peers and the bundle to the other commands.

import { mainCases } from "./cases/mod.ts";
import { verify } from "./harness/answers.ts";
import { loop } from "./harness/loop.ts";

for (const [group, work] of Object.entries(mainCases)) {
  if (work.needsBundle) continue;
  const inputs = work.inputs();
  const inline = await work.inline!(inputs as never);
  const surefoot = await work.surefoot(inputs as never);
  await verify(surefoot, work, inputs).catch((cause) => {
    throw new Error(`Surefoot failed in "${group}"`, { cause });
  });

  for (const [name, test] of Object.entries({ inline, surefoot })) {
    const run = loop(test, inputs);
    const passes = run();
    Deno.bench({ group, name, baseline: name === "inline" }, async () => {
      // Outside a microtask, Deno spends some 2 µs on every throw, whatever is thrown.
      await undefined;
      if (run() !== passes) throw new Error("The answers changed while they were timed");
    });
  }
}
