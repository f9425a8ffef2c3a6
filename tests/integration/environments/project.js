// Sets up the programs of this folder in a user's project, and judges what they report.

import { assert, assertEquals } from "@std/assert";
import { cpSync } from "node:fs";
import { inProject, installDenoPack, run, tool } from "../support.js";

/** Where the programs are, both in the checkout and in the project. */
export const PROGRAMS = "tests/integration/environments";

/** Installs the package in the folder, and copies the programs, the table and the samples there. */
export function setUpProject(folder) {
  installDenoPack(folder);
  for (const path of [PROGRAMS, "tests/support"]) {
    cpSync(inProject(path), `${folder}/${path}`, { recursive: true });
  }
}

/** One of the programs, with all that it imports, as one module. */
export function bundleProgram(folder, name, ...flags) {
  const entry = `${PROGRAMS}/${name}`;
  return run(folder, tool(".bin/esbuild"), entry, "--bundle", "--format=esm", ...flags);
}

/** Makes a step of each case that `runCases` reported. */
export async function judge(t, report) {
  assert(Object.keys(report).length > 0, "No case ran");
  for (const [name, { compared, wrong }] of Object.entries(report)) {
    await t.step(name, () => {
      assertEquals(wrong, []);
      assert(compared > 0, "The case compared nothing");
    });
  }
}
