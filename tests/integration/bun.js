// Bun has another engine than Deno and Node, and some of the source takes another path on it.

import { judge, PROGRAMS, setUpProject } from "./environments/project.js";
import { inTemporaryFolder, run, tool } from "./support.js";

Deno.test("on Bun", (t) =>
  inTemporaryFolder((folder) => {
    setUpProject(folder);
    return judge(t, JSON.parse(run(folder, tool(".bin/bun"), `${PROGRAMS}/on_bun.js`)));
  }));
