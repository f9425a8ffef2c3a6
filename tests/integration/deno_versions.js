// What the README promises to users of Deno, on the versions that it names. npm has each of them.

import config from "../../deno.json" with { type: "json" };
import { jobSource, runsJob } from "./job.js";
import {
  copyPublished,
  copyWorkingTree,
  inProject,
  install,
  inTemporaryFolder,
  run,
  writeFiles,
} from "./support.js";

const readme = Deno.readTextFileSync(inProject("README.md"));
const [, oldest] = /as old as\s+Deno\s+(\d+\.\d+)/.exec(readme);
const [, oldestWithLinks] = /On Deno (\d+\.\d+\.\d+) or later/.exec(readme);
const [, installBlock] = /^## Install$.*?^```json$(.*?)^```$/ms.exec(readme);
const LONG_TERM_RELEASE = "2.5.7";

/** The path of a version of Deno. Any but the one that runs this test is installed in the folder. */
function denoOf(version, folder) {
  if (version === Deno.version.deno) return Deno.execPath();
  Deno.mkdirSync(folder);
  install(folder, `deno@${version}`);
  return `${folder}/node_modules/.bin/deno`;
}

Deno.test(`every entry works on Deno ${oldest}`, () =>
  inTemporaryFolder((folder) => {
    const deno = denoOf(`${oldest}.0`, `${folder}/deno`);
    copyPublished(`${folder}/app/package`);
    // This version has no links, so an import map stands in for the registry.
    const imports = Object.fromEntries(
      Object.entries(config.exports).map((
        [entry, path],
      ) => [config.name + entry.slice(1), `./package${path.slice(1)}`]),
    );
    writeFiles(`${folder}/app`, { "deno.json": JSON.stringify({ imports }) });
    runsJob(`${folder}/app`, "import", deno, "run");
  }));

for (const version of [oldestWithLinks, LONG_TERM_RELEASE, Deno.version.deno]) {
  Deno.test(`the README's deno.json works on Deno ${version}, with no permissions`, () =>
    inTemporaryFolder((folder) => {
      const deno = denoOf(version, `${folder}/deno`);
      copyWorkingTree(`${folder}/surefoot`);
      const app = `${folder}/app`;
      Deno.mkdirSync(app);
      const imports = jobSource().match(/^import .*/gm).join("\n");
      writeFiles(app, { "deno.json": installBlock, "entries.ts": imports });
      runsJob(app, "import", deno, "run");
      // A linked package is checked under its user's compiler options, and not under ours.
      run(app, deno, "check", "entries.ts");
    }));
}
