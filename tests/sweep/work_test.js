// The types must not make a user's compiler much slower.

import { assert } from "@std/assert";
import { canCompile, withDeclarations } from "./compiler.js";
import { countInstantiations, PROGRAMS } from "./work.js";

/** What work.js prints for commit 97fd8fd. Measure there again after changing a program. */
const BASELINES = { "500 guard calls": 28_106, "200 shape fields": 20_093 };
const GROWTH_ALLOWED = 1.25;

Deno.test(
  "the compiler's work",
  { ignore: !canCompile() },
  (t) =>
    withDeclarations(async (folder) => {
      for (const name of Object.keys(PROGRAMS)) {
        const budget = Math.floor(BASELINES[name] * GROWTH_ALLOWED);
        await t.step(`${name} take at most ${budget} instantiations`, async () => {
          const count = await countInstantiations(folder, name);
          assert(count <= budget, `They take ${count}`);
        });
      }
    }),
);
