// The types that openapi-typescript generates from a shape's schema are the shape's own.

import { cpSync } from "node:fs";
import {
  compile,
  inProject,
  installDenoPack,
  inTemporaryFolder,
  run,
  tool,
  writeFiles,
} from "../support.js";
import { documentOf, VERSIONS } from "./documents.js";
import { shapes } from "./typed_shapes.ts";

/** A program that compiles if the types in the generated module are right. */
function comparison(generated) {
  const lines = Object.keys(shapes).map((id) =>
    `export const ${id}: Same<components["schemas"]["${id}"], Infer<typeof shapes.${id}>> = "${id}";`
  );
  return `
    import type { Infer } from "@surefoot/guards";
    import type { components } from "./${generated}.js";
    import type { shapes } from "./shapes.js";
    type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    type Same<Generated, Inferred> = Equal<Generated, Inferred> extends true
      ? string
      : { generated: Generated; inferred: Inferred };
    ${lines.join("\n")}`;
}

Deno.test("openapi-typescript generates the types that Infer gives", () =>
  inTemporaryFolder((folder) => {
    const programs = Object.keys(VERSIONS).map((version) => {
      writeFiles(folder, {
        [`${version}.json`]: JSON.stringify(documentOf(version, shapes)),
        [`compare-${version}.ts`]: comparison(version),
      });
      run(
        folder,
        "node",
        tool("openapi-typescript/bin/cli.js"),
        `${version}.json`,
        "-o",
        `${version}.ts`,
      );
      return `compare-${version}.ts`;
    });
    installDenoPack(folder);
    cpSync(inProject("tests/integration/consumers/typed_shapes.ts"), `${folder}/shapes.ts`);
    compile(folder, "typescript", ...programs);
  }));
