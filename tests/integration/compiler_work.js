// The types must not make a user's compiler much slower than the last release did.

import { assert } from "@std/assert";
import { lastRelease, writeRelease } from "../../scripts/last_release.ts";
import { countInstantiations } from "../types/sweep/work.js";
import { inTemporaryFolder } from "./support.js";

const GROWTH_ALLOWED = 1.25;
/** Counts that must hold even if the last release was above them. */
const CEILINGS = { "instanceOf on four form elements": 50_000 };

Deno.test("the compiler's work", async (t) => {
  const released = await inTemporaryFolder((checkout) => {
    writeRelease(checkout);
    return countInstantiations(checkout);
  });
  for (const [name, count] of Object.entries(await countInstantiations())) {
    await t.step(`${name}: ${count}, and ${released[name]} in ${lastRelease()}`, () => {
      assert(count <= released[name] * GROWTH_ALLOWED);
      assert(count <= (CEILINGS[name] ?? Infinity));
    });
  }
});
