// The whole sweep of types, on each compiler. tests/types/sweep/sweep.js explains it.

import { assert, assertEquals } from "@std/assert";
import * as library from "@surefoot/guards";
import { COMPILERS, withDeclarations } from "../types/shared/compiler.js";
import { unexpected, unneeded } from "../types/shared/exceptions.js";
import { listChains } from "../types/sweep/chains.js";
import { exceptions } from "../types/sweep/exceptions.js";
import { listGuards } from "../types/sweep/guards.js";
import { assertFindsPlantedFaults } from "../types/sweep/planted.js";
import { summarize } from "../types/sweep/summary.js";
import { sweep } from "../types/sweep/sweep.js";

Deno.test("the whole sweep of types", (t) =>
  withDeclarations(async (folder) => {
    const chains = listChains(listGuards(library));
    const faultsOfEach = [];

    for (const version of Object.keys(COMPILERS)) {
      await t.step(`TypeScript ${version} finds planted faults`, () =>
        assertFindsPlantedFaults(folder, version));

      await t.step(`no chain of guards has a wrong type on TypeScript ${version}`, async () => {
        const faults = await sweep(folder, version, chains);
        faultsOfEach.push(faults);
        const wrong = unexpected(faults, exceptions);
        assert(wrong.length === 0, summarize(chains, wrong));
      });
    }

    await t.step("every exception is still needed", () => {
      assertEquals(unneeded(faultsOfEach.flat(), exceptions), []);
    });
  }));
