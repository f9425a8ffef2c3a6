// The installed package's types, as a consumer's compiler sees them.

import { cpSync } from "node:fs";
import {
  inProject,
  installDenoPack,
  installNpmPack,
  inTemporaryFolder,
  run,
  tool,
} from "./support.js";

const WITH_DOM = `
  import { asserted, check } from "@surefoot/guards";
  import { of } from "./_support.ts";
  export const input = (): HTMLInputElement => asserted(document.querySelector("#name"));
  export const narrow = (x: unknown) => check.isElement(x) && of(x).toEqualTypeOf<Element>();
  export const retries = (x: URL | Headers | { retry?: 1 }) => check.isPlainObject(x) && x.retry;`;
const WITHOUT_DOM = `
  import { check } from "@surefoot/guards";
  import { of } from "./_support.ts";
  export const narrow = (x: unknown) => check.isElement(x) && of(x.tagName).toEqualTypeOf<string>();
  // @ts-expect-error: the package brings no DOM types with it
  type Leaked = Element;`;

function compile(folder, compiler, moduleResolution, hasDom) {
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    types: [],
    target: "es2022",
    lib: hasDom ? ["es2022", "dom"] : ["es2022"],
    module: moduleResolution === "bundler" ? "esnext" : "nodenext",
    moduleResolution,
    allowImportingTsExtensions: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "types",
    outDir: "out",
  };
  Deno.writeTextFileSync(`${folder}/types/dom.ts`, hasDom ? WITH_DOM : WITHOUT_DOM);
  Deno.writeTextFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ compilerOptions, include: ["types"] }),
  );
  run(folder, "node", tool(`typescript-${compiler}/bin/tsc`));
}

for (
  const [source, installInto] of [["deno pack", installDenoPack], ["npm pack", installNpmPack]]
) {
  Deno.test(`the types from ${source}`, (t) =>
    inTemporaryFolder(async (folder) => {
      installInto(folder);
      // The subfolders hold the sweeps, which are scripts and no part of a consumer's program.
      Deno.mkdirSync(`${folder}/types`);
      for (const { name, isFile } of Deno.readDirSync(inProject("tests/types"))) {
        if (isFile) cpSync(inProject(`tests/types/${name}`), `${folder}/types/${name}`);
      }
      const expectType = "node_modules/expect-type";
      cpSync(inProject(expectType), `${folder}/${expectType}`, { recursive: true });
      for (const compiler of ["oldest", "newest"]) {
        for (const resolution of ["nodenext", "bundler"]) {
          for (const hasDom of [true, false]) {
            await t.step(
              `the ${compiler} TypeScript, ${resolution}, ${hasDom ? "with" : "without"} the DOM`,
              () => compile(folder, compiler, resolution, hasDom),
            );
          }
        }
      }
      await t.step("publint", () => {
        run(folder, tool(".bin/publint"), "run", "package.tgz", "--strict");
      });
      await t.step("Are the Types Wrong", () => {
        run(
          folder,
          tool(".bin/attw"),
          "package.tgz",
          "--profile",
          "esm-only",
          "--no-definitely-typed",
        );
      });
    }));
}
