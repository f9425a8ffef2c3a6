// Which tag counts as the last release, in a repository made for the purpose.

import { assertEquals } from "@std/assert";
import { inProject, inTemporaryFolder, run } from "./support.js";

Deno.test("a release comes after its candidates, and a tag on the commit itself is left out", () =>
  inTemporaryFolder(async (folder) => {
    Deno.mkdirSync(`${folder}/scripts`);
    Deno.copyFileSync(inProject("scripts/last_release.ts"), `${folder}/scripts/last_release.ts`);
    const { lastRelease } = await import(`file://${folder}/scripts/last_release.ts`);
    const git = (...args) =>
      run(folder, "git", "-c", "user.name=test", "-c", "user.email=", ...args);
    git("init");
    const found = [];
    for (const tag of ["v0.1.0-rc.1", "v0.1.0", "v0.2.0-rc.1", "v0.10.0", "v1.0.0"]) {
      git("commit", "--allow-empty", "--message", tag);
      git("tag", tag);
      found.push(lastRelease());
    }
    assertEquals(found.slice(1), ["v0.1.0-rc.1", "v0.1.0", "v0.2.0-rc.1", "v0.10.0"]);
  }));
