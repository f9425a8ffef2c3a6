// A seeded share of the sweep. tests/integration/sweep.js runs the whole, on every compiler.

import { assert } from "@std/assert";
import * as library from "@surefoot/guards";
import { canCompile, withDeclarations } from "../shared/compiler.js";
import { unexpected } from "../shared/exceptions.js";
import { listChains, shareOf } from "./chains.js";
import { exceptions } from "./exceptions.js";
import { listGuards } from "./guards.js";
import { assertFindsPlantedFaults } from "./planted.js";
import { summarize } from "./summary.js";
import { sweep } from "./sweep.js";

const SHARE = 0.025;

Deno.test(
  "a share of the sweep of types",
  { ignore: !canCompile() },
  (t) =>
    withDeclarations(async (folder) => {
      await t.step("it finds planted faults", () => assertFindsPlantedFaults(folder, "5.9"));

      await t.step("no chain of guards has a wrong type", async () => {
        const part = SHARE * Number(Deno.env.get("RUNS") ?? 1);
        const seed = Deno.env.get("SEED") ?? 20_260_101;
        const chains = shareOf(listChains(listGuards(library)), part, seed);
        const faults = unexpected(await sweep(folder, "5.9", chains), exceptions);
        assert(faults.length === 0, summarize(chains, faults));
      });
    }),
);
