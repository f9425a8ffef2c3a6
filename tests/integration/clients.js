// Shapes in the libraries that take them. Each program in clients/ is compiled against the packed
// package, which checks the types that its library infers, and is then run.

import { assert, assertEquals } from "@std/assert";
import { cpSync } from "node:fs";
import {
  attempt,
  compile,
  inProject,
  installDenoPack,
  inTemporaryFolder,
  linkTool,
} from "./support.js";

const PACKAGES = [
  "@hookform/resolvers",
  "@modelcontextprotocol/client",
  "@modelcontextprotocol/server",
  "@orpc/openapi",
  "@orpc/server",
  "@sindresorhus/is",
  "@t3-oss/env-core",
  "@tanstack/form-core",
  "@trpc/server",
  "@valibot/to-json-schema",
  "hono",
  "hono-openapi",
  "react-hook-form",
  "tiny-invariant",
  "trpc-10",
  "valibot",
  "zod",
];

const ON_NODE = ["node", "--test", "--test-reporter=tap"];
const ON_DENO = [
  Deno.execPath(),
  "test",
  "--no-check",
  "--allow-env",
  "--allow-read",
  "--allow-sys",
  "--reporter=tap",
];

/** The program, the command that runs it, and the folder of the `ai` package if it needs one. */
const PROGRAMS = [
  ["forms", ON_NODE],
  ["trpc", ON_NODE],
  ["env", ON_NODE],
  ["openapi", ON_NODE],
  ["mcp", ON_NODE],
  ["ai", ON_NODE, "ai-6"],
  // Neither ai 7 nor @sindresorhus/is supports Node 20.
  ["ai", ON_DENO, "ai"],
  ["comparison", ON_DENO],
];

for (const [name, command, ai] of PROGRAMS) {
  Deno.test(`clients/${name}.ts${ai ? `, with the package ${ai}` : ""}`, (t) =>
    inTemporaryFolder(async (folder) => {
      installDenoPack(folder);
      for (const name of PACKAGES) linkTool(folder, name);
      if (ai) linkTool(folder, "ai", ai);
      cpSync(
        inProject("node_modules/expect-type"),
        `${folder}/node_modules/expect-type`,
        {
          recursive: true,
        },
      );
      cpSync(
        inProject(`tests/integration/clients/${name}.ts`),
        `${folder}/${name}.ts`,
      );

      for (const compiler of ["typescript", "typescript-newest"]) {
        await t.step(
          `the types, under ${compiler}`,
          () => compile(folder, compiler, `${name}.ts`),
        );
      }
      await t.step("the values", () => {
        const { code, output } = attempt(folder, ...command, `out/${name}.js`);
        assertEquals(code, 0, output);
        assert(/^ok 2 /m.test(output), `No tests ran:\n${output}`);
      });
    }));
}
