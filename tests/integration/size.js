// Bundle sizes in bytes: minified by esbuild and gzipped. Deno's users bundle the source, and Node's
// the packed JavaScript, in which the transpiler may have added side effects. So both are measured.

import { assert, assertEquals } from "@std/assert";
import { gzipSync } from "node:zlib";
import config from "../../deno.json" with { type: "json" };
import { FORMS, SUBMISSIONS } from "./signup_forms.js";
import {
  bundle,
  copyPublished,
  inProject,
  installDenoPack,
  inTemporaryFolder,
  linkTool,
  writeFiles,
} from "./support.js";

const one = (name, entry) => `export { ${name} } from "@surefoot/guards${entry}";`;
const SHAPE = `import * as check from "@surefoot/guards/check";
  import * as shape from "@surefoot/guards/shape";
  export const isUser = shape.object({
    id: check.isInteger,
    name: check.isString,
    tags: shape.optional(shape.array(check.isString)),
  });`;

const BUDGETS = [
  ["One check", one("isString", "/check"), 260],
  ["One assertion", one("isString", "/assert"), 1600],
  ["One flat assertroute name", one("assertString", "/compat/assertroute"), 1600],
  ["One ts-utils name", one("assertString", "/compat/ts-utils"), 1600],
  // Deep equality, which its neighbour DiffError needs, would add thousands.
  ["augment-vir's AssertionError", one("AssertionError", "/compat/augment-vir"), 600],
  ["route alone, from the root", one("route", ""), 1950],
  ["A small object shape", SHAPE, 5900],
  ["A sign-up form", FORMS.Surefoot, 8600],
  ["The whole root", 'export * from "@surefoot/guards";', 50_000],
];

const sizeOf = (folder, source) => gzipSync(bundle(folder, source), { level: 9 }).length;

/** Puts the TypeScript where a bundler finds it under the package's name. */
function installSource(folder) {
  const target = `${folder}/node_modules/${config.name}`;
  copyPublished(target);
  writeFiles(target, {
    "package.json": JSON.stringify({ type: "module", exports: config.exports }),
  });
}

const sources = { "the source": installSource, "deno pack": installDenoPack };
for (const [from, installInto] of Object.entries(sources)) {
  Deno.test(`bundles from ${from}`, (t) =>
    inTemporaryFolder(async (folder) => {
      installInto(folder);
      for (const [name, source, budget] of BUDGETS) {
        const size = sizeOf(folder, source);
        await t.step(`${name}: ${size} of ${budget}`, () => assert(size <= budget));
      }
      // AssertError marks its prototype when it loads, so no bundler can drop it.
      const errorClass = bundle(folder, one("AssertError", ""));
      for (const entry of Object.keys(config.exports)) {
        await t.step(`An unused import of ${entry} keeps nothing but AssertError`, () => {
          const kept = bundle(folder, `import "${config.name}${entry.slice(1)}";`).trim();
          const allowed = kept.includes('"AssertError"') ? errorClass.length : 0;
          assert(
            kept.length <= allowed,
            `It keeps ${kept.length} characters: …${kept.slice(-300)}`,
          );
        });
      }
      await t.step("Only a bundle that calls compile has the generator", () => {
        assert(!bundle(folder, SHAPE).includes("construct(Function"));
        assert(bundle(folder, `${SHAPE} shape.compile(isUser);`).includes("construct(Function"));
      });
      await t.step("Only a bundle that exports a schema has the exporter", () => {
        assert(!bundle(folder, SHAPE).includes("draft-07"));
        assert(bundle(folder, `${SHAPE} shape.toJsonSchema(isUser);`).includes("draft-07"));
      });
      await t.step("Only a bundle that calls asserted.json has the scanner", () => {
        assert(
          !bundle(folder, one("isUuid, is, isJsonString", "/asserted")).includes("trailing comma"),
        );
        assert(bundle(folder, one("json", "/asserted")).includes("trailing comma"));
      });
      await t.step("A builder that is not called is not bundled", () => {
        assert(!bundle(folder, SHAPE).includes("multipleOf"));
        assert(bundle(folder, `${SHAPE} shape.number({ min: 1 });`).includes("multipleOf"));
      });
    }));
}

Deno.test("the README gives the size of its example, from the root and from the subpaths", () =>
  inTemporaryFolder((folder) => {
    installDenoPack(folder);
    const readme = Deno.readTextFileSync(inProject("README.md"));
    const [first, second] = [...readme.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code);
    const example = first.replace(/: (unknown|string)/g, "");
    const programs = {
      root: example,
      subpaths: example.replace(/^import .*/, second.match(/^import .*/gm).join("\n"))
        .replace("asserted(", "asserted.isDefined("),
    };
    for (const [from, program] of Object.entries(programs)) {
      const kilobytes = Math.round(sizeOf(folder, program) / 1000);
      assert(
        new RegExp(`from the ${from} +\\| ${kilobytes} kB`).test(readme),
        `From the ${from}, it takes ${kilobytes} kB`,
      );
    }
  }));

Deno.test("the bundles of a sign-up form, which give the same messages", (t) =>
  inTemporaryFolder(async (folder) => {
    installDenoPack(folder);
    for (const name of ["valibot", "zod"]) linkTool(folder, name);
    for (const [library, source] of Object.entries(FORMS)) {
      await t.step(`${library}: ${sizeOf(folder, source)}`, async () => {
        const { messagesFor } = await import(
          `data:text/javascript,${encodeURIComponent(bundle(folder, source))}`
        );
        for (const [input, messages] of SUBMISSIONS) {
          assertEquals(messagesFor(input), messages);
        }
      });
    }
  }));
