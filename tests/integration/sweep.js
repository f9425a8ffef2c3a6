// The whole sweep of types, on each compiler. tests/types/sweep/sweep.js explains it.

import { assert, assertEquals } from "@std/assert";
import * as library from "@surefoot/guards";
import { listChains } from "../types/sweep/chains.js";
import { COMPILERS, withDeclarations } from "../types/shared/compiler.js";
import { exceptions, unexpected } from "../types/sweep/exceptions.js";
import { listGuards } from "../types/sweep/guards.js";
import { assertFindsPlantedFaults } from "../types/sweep/planted.js";
import { summarize } from "../types/sweep/summary.js";
import { sweep } from "../types/sweep/sweep.js";

Deno.test("the whole sweep of types", (t) =>
  withDeclarations(async (folder) => {
    const chains = listChains(listGuards(library));
    const unused = new Set(exceptions);

    for (const version of Object.keys(COMPILERS)) {
      await t.step(`TypeScript ${version} finds planted faults`, () =>
        assertFindsPlantedFaults(folder, version));

      await t.step(`no chain of guards has a wrong type on TypeScript ${version}`, async () => {
        const faults = await sweep(folder, version, chains);
        for (const exception of unused) {
          if (faults.some(exception.covers)) {
            unused.delete(exception);
          }
        }
        const wrong = unexpected(faults);
        assert(wrong.length === 0, summarize(chains, wrong));
      });
    }

    await t.step("every exception is still needed", () => {
      assertEquals(
        [...unused].map(({ name }) =>
          name
        ),
        [],
      );
    });
  }));
