// A throw takes microseconds, even if it is caught at once. So no check should need one to refuse an
// ordinary value. The search runs on Node, because pausing on exceptions hangs Deno.

import { assert, assertEquals } from "@std/assert";
import { bundleProgram, setUpProject } from "./environments/project.js";
import { inTemporaryFolder, run, writeFiles } from "./support.js";

Deno.test("no check throws and catches inside on an ordinary value", () =>
  inTemporaryFolder((folder) => {
    setUpProject(folder);
    writeFiles(folder, { "find.js": bundleProgram(folder, "find_throws.js", "--platform=node") });
    const { isJsonString, ...others } = JSON.parse(run(folder, "node", "find.js"));

    // Text that is not JSON needs the parser, and shows that a throw is noticed.
    assert(isJsonString.includes("x"), "The debugger saw no throw");
    const found = Object.entries(others)
      .flatMap(([name, samples]) => samples.map((sample) => `${name} on ${sample}`));
    assertEquals(found, []);
  }));
