// The package as users get it, outside the checkout.

import { assertEquals } from "@std/assert";
import { pathToFileURL } from "node:url";
import { runsJob } from "./job.js";
import {
  copyWorkingTree,
  gitFiles,
  inProject,
  install,
  installDenoPack,
  installNpmPack,
  inTemporaryFolder,
  run,
  tool,
} from "./support.js";

/** Installs from a new repository that holds the working tree, committed or not. */
function installGit(folder) {
  return inTemporaryFolder((repository) => {
    copyWorkingTree(repository);
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
    for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]]) {
      run(repository, "git", ...identity, ...args);
    }
    install(folder, `git+${pathToFileURL(repository)}`);
  });
}

const sources = { "deno pack": installDenoPack, "npm pack": installNpmPack, "git": installGit };
for (const [source, installInto] of Object.entries(sources)) {
  Deno.test(`installed from ${source}`, (t) =>
    inTemporaryFolder(async (folder) => {
      await installInto(folder);
      await t.step("Node, import", () => runsJob(folder, "import", "node"));
      await t.step("Node, require", () => runsJob(folder, "require", "node"));
      await t.step("Bun", () => runsJob(folder, "import", tool(".bin/bun")));
      await t.step("Deno", () => runsJob(folder, "import", Deno.execPath(), "run"));
      await t.step("it brings no other package", () => {
        const { packages } = JSON.parse(Deno.readTextFileSync(`${folder}/package-lock.json`));
        assertEquals(Object.keys(packages), ["", "node_modules/@surefoot/guards"]);
      });
    }));
}

Deno.test("JSR gets only source, README, licence and deno.json", () => {
  const { success, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["publish", "--dry-run", "--allow-dirty"],
    cwd: inProject(""),
    env: { NO_COLOR: "1" },
  }).outputSync();
  const listed = new TextDecoder().decode(stderr).matchAll(/^ +(file:\S+) \(/gm);
  const files = [...listed].map(([, url]) => url.slice(pathToFileURL(inProject("")).href.length));
  const isSource = (file) =>
    /^(mod|(internal|types|check|assert|shape|route|testing|compat)\/.+)\.ts$/.test(file);
  assertEquals([success, files.filter((file) => !isSource(file))], [true, [
    "LICENSE",
    "README.md",
    "deno.json",
  ]]);
});

Deno.test("no emitted file is committed", () => {
  assertEquals(gitFiles().filter((file) => /^(dist|bundle)\/|\.(tgz|d\.ts|map)$/.test(file)), []);
});
