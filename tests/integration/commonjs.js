// The errors and settings in docs/commonjs.md, in a CommonJS project that has installed the package.

import { assert, assertEquals } from "@std/assert";
import { filesIn, section } from "./manual.js";
import {
  attempt,
  installDenoPack,
  installNpmPack,
  inTemporaryFolder,
  linkTool,
  run,
  tool,
  writeFiles,
} from "./support.js";

const SOURCES = {
  "package.json": '{ "private": true }',
  "main.ts": `
    import { check } from "@surefoot/guards";
    import { assertedProperty } from "@surefoot/guards/compat/ts-utils";
    const input: unknown = "abc";
    export const result = [check.isString(input) && input.length, assertedProperty({ a: 1 }, "a")];
    // @ts-expect-error: the package's types were found, so this name is known to be missing
    check.isMissing;`,
  "with_babel.test.js": `
    const { check } = require("@surefoot/guards");
    const { assertedProperty } = require("@surefoot/guards/compat/ts-utils");
    test("it loads", () => {
      expect([check.isString("abc"), assertedProperty({ a: 1 }, "a")]).toEqual([true, 1]);
    });`,
  "with_ts_jest.test.js": `
    test("it loads", () => expect(require("./main.ts").result).toEqual([3, 1]));`,
};

/** The folders of the compilers among this folder's packages. */
const COMPILERS = { "5.4": "typescript-oldest", "5.8": "typescript", "7": "typescript-newest" };
const JESTS = { "29": "jest-oldest", "30": "jest" };

const settings = (heading) => filesIn(section("commonjs", heading));

/** Checks that the command failed with the error that the page gives for this tool and cause. */
function failsAsListed({ code, output }, ...cells) {
  const rows = section("commonjs", "Errors").split("\n");
  const row = rows.find((line) => cells.every((cell) => line.includes(cell)));
  assert(row, `The page lists no error for ${cells}`);
  const [, error] = row.split("|")[2].match(/`(.+)`/);
  assert(code !== 0 && output.includes(error), `Expected "${error}" in:\n${output}`);
}

async function testTypeScript(t, folder) {
  const compile = (version, ...flags) =>
    attempt(folder, "node", tool(`${COMPILERS[version]}/bin/tsc`), ...flags);

  for (const [version, module] of [["5.8", "commonjs"], ["5.8", "node16"], ["5.4", "nodenext"]]) {
    await t.step(`TypeScript ${version} with ${module} gives the listed error`, () => {
      const compilerOptions = { module, target: "es2022", noEmit: true };
      writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
      failsAsListed(compile(version), "TypeScript", `"${module}"`);
    });
  }
  for (const version of ["5.8", "7"]) {
    await t.step(`TypeScript ${version} emits CommonJS that runs`, () => {
      writeFiles(folder, settings("TypeScript"));
      assertEquals(compile(version, "--outDir", `out${version}`), { code: 0, output: "" });
      const emitted = `./out${version}/main.js`;
      assert(Deno.readTextFileSync(`${folder}/${emitted}`).includes('require("@surefoot/guards")'));
      const printed = run(folder, "node", "-p", `JSON.stringify(require("${emitted}").result)`);
      assertEquals(JSON.parse(printed), [3, 1]);
    });
  }
  await t.step("TypeScript 5.4 checks the types", () => {
    writeFiles(folder, settings("TypeScript 5.4 to 5.7"));
    assertEquals(compile("5.4"), { code: 0, output: "" });
  });
}

async function testJest(t, folder, version) {
  const jest = (file) =>
    attempt(folder, "node", tool(`${JESTS[version]}/bin/jest.js`), "--cacheDirectory=cache", file);
  const passes = (file) => {
    const { code, output } = jest(file);
    assert(code === 0 && /Tests: +1 passed/.test(output) && !/warn/i.test(output), output);
  };

  await t.step(`Jest ${version} without settings gives the listed error`, () => {
    writeFiles(folder, { "jest.config.json": "{}" });
    failsAsListed(jest("with_babel"), `Jest ${version}`);
  });
  await t.step(`Jest ${version} with Babel`, () => {
    writeFiles(folder, settings("Jest with Babel"));
    passes("with_babel");
  });
  await t.step(`Jest ${version} with ts-jest`, () => {
    writeFiles(folder, { ...settings("TypeScript"), ...settings("Jest with ts-jest") });
    passes("with_ts_jest");
  });
}

const sources = { "deno pack": installDenoPack, "npm pack": installNpmPack };
for (const [source, installInto] of Object.entries(sources)) {
  Deno.test(`a CommonJS project with the package from ${source}`, (t) =>
    inTemporaryFolder(async (folder) => {
      installInto(folder);
      writeFiles(folder, SOURCES);
      for (const name of ["@babel/preset-env", "ts-jest", "typescript"]) linkTool(folder, name);
      await testTypeScript(t, folder);
      for (const version of Object.keys(JESTS)) await testJest(t, folder, version);
    }));
}
