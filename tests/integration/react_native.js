// React Native compiles every package with its own Babel preset, which lacks some standard syntax.

import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { readdirSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import { inProject, installDenoPack, inTemporaryFolder, run, writeFiles } from "./support.js";

/** Babel's message for each of the files that it refuses. */
function refusals(paths) {
  const program = inProject("tests/integration/environments/babel.js");
  return JSON.parse(run(inProject(""), "node", program, ...paths));
}

// A bundler gets the JavaScript of the npm layer, and never the TypeScript that it is made from.
Deno.test("React Native's preset takes every published file", () =>
  inTemporaryFolder((folder) => {
    installDenoPack(folder);
    const installed = `${folder}/node_modules/${config.name}`;
    const files = readdirSync(installed, { recursive: true }).filter((name) =>
      name.endsWith(".js")
    );
    for (const entry of Object.values(config.exports)) {
      assert(
        files.includes(entry.slice(2).replace(/ts$/, "js")),
        `${entry} is not among the files`,
      );
    }
    assertEquals(refusals(files.map((name) => `${installed}/${name}`)), []);
  }));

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
