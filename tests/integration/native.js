// Each guard against its native test, on each compiler. tests/types/native/sweep.js explains it.

import { assert, assertEquals } from "@std/assert";
import { exceptions } from "../types/native/exceptions.js";
import { assertFindsPlantedFaults } from "../types/native/planted.js";
import { countByGuard } from "../types/native/summary.js";
import { casesOf, sweep } from "../types/native/sweep.js";
import { twins } from "../types/native/twins.js";
import { COMPILERS, withDeclarations } from "../types/shared/compiler.js";
import { unexpected, unneeded } from "../types/shared/exceptions.js";

Deno.test("guards against native tests", (t) =>
  withDeclarations(async (folder) => {
    const cases = casesOf(twins);
    const faultsOfEach = [];

    for (const version of Object.keys(COMPILERS)) {
      await t.step(`TypeScript ${version} finds planted faults`, () =>
        assertFindsPlantedFaults(folder, version));

      await t.step(`no guard narrows worse on TypeScript ${version}`, async () => {
        const { compared, faults } = await sweep(folder, version, cases);
        assert(compared > 2 * cases.length, "Most native tests should compile, in three branches");
        faultsOfEach.push(faults);
        const wrong = unexpected(faults, exceptions);
        const advice =
          `To see them: deno run -A tests/types/native/report.js --compiler ${version}`;
        assert(wrong.length === 0, `${countByGuard(wrong)}\n${advice}`);
      });
    }

    await t.step("every exception is still needed", () => {
      assertEquals(unneeded(faultsOfEach.flat(), exceptions), []);
    });
  }, { builder: "7" }));
