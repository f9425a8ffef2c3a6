// React Native compiles every package with its own Babel preset, which lacks some standard syntax.

import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { readdirSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import { inProject, inTemporaryFolder, run, writeFiles } from "./support.js";

const published = config.publish.include.flatMap((path) =>
  Deno.statSync(inProject(path)).isDirectory
    ? readdirSync(inProject(path), { recursive: true }).map((name) => `${path}/${name}`)
    : [path]
).filter((path) => path.endsWith(".ts"));

/** Babel's message for each of the files that it refuses. */
function refusals(paths) {
  const program = inProject("tests/integration/environments/babel.js");
  return JSON.parse(run(inProject(""), "node", program, ...paths));
}

Deno.test("React Native's preset takes every published file", () => {
  for (const entry of Object.values(config.exports)) {
    assert(published.includes(entry.replace("./", "")), `${entry} is not among the files`);
  }
  assertEquals(refusals(published), []);
});

Deno.test("React Native's preset refuses `export * as` and static blocks", () =>
  inTemporaryFolder((folder) => {
    const files = {
      "namespace.ts": 'export * as check from "./check.ts";',
      "block.ts": "export class Counter { static {} }",
    };
    writeFiles(folder, files);
    const [namespace, block] = refusals(Object.keys(files).map((name) => `${folder}/${name}`));
    expect(namespace).toMatch(/namespace\.ts: Export namespace should be first transformed/);
    expect(block).toMatch(/block\.ts: Static class blocks are not enabled/);
  }));
