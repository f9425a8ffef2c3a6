// Bundle sizes in bytes: the tarball of `deno pack`, minified by esbuild and gzipped.

import { assert } from "@std/assert";
import { gzipSync } from "node:zlib";
import { bundle, inProject, installDenoPack, inTemporaryFolder } from "./support.js";

const one = (name, entry) => `export { ${name} } from "@surefoot/guards${entry}";`;
const SHAPE = `import * as check from "@surefoot/guards/check";
  import * as shape from "@surefoot/guards/shape";
  export const isUser = shape.object({
    id: check.isInteger,
    name: check.isString,
    tags: shape.optional(shape.array(check.isString)),
  });`;

const BUDGETS = [
  ["One check", one("isString", "/check"), 250],
  ["One assertion", one("isString", "/assert"), 1400],
  ["One flat assertroute name", one("assertString", "/compat/assertroute"), 1400],
  ["One ts-utils name", one("assertString", "/compat/ts-utils"), 1400],
  ["route alone, from the root", one("route", ""), 1500],
  ["A small object shape", SHAPE, 4500],
];

// The whole root misses its budget of 30,000; docs/performance.md says what is in it. Until it meets
// the budget, this keeps it from growing.
const ROOT_TODAY = 36_000;

Deno.test("bundle sizes", (t) =>
  inTemporaryFolder(async (folder) => {
    installDenoPack(folder);
    const sizeOf = (source) => gzipSync(bundle(folder, source), { level: 9 }).length;
    for (const [name, source, budget] of BUDGETS) {
      const size = sizeOf(source);
      await t.step(`${name}: ${size} of ${budget}`, () => assert(size <= budget));
    }
    await t.step("The README gives the size of its example", () => {
      const readme = Deno.readTextFileSync(inProject("README.md"));
      const example = readme.match(/```ts\n([^]*?)```/)[1].replace(/: (unknown|string)/g, "");
      const kilobytes = Math.round(sizeOf(example) / 1000);
      assert(readme.includes(`| ${kilobytes} kB`), `It takes ${kilobytes} kB`);
    });
    const size = sizeOf('export * from "@surefoot/guards";');
    await t.step(
      `The whole root: ${size}, which misses 30000 and may not pass ${ROOT_TODAY}`,
      () => assert(size <= ROOT_TODAY),
    );
    await t.step("Only a bundle that calls compile has the generator", () => {
      assert(!bundle(folder, SHAPE).includes("Function("));
      assert(bundle(folder, `${SHAPE} shape.compile(isUser);`).includes("Function("));
    });
    await t.step("Only a bundle that exports a schema has the exporter", () => {
      assert(!bundle(folder, SHAPE).includes("draft-07"));
      assert(bundle(folder, `${SHAPE} shape.toJsonSchema(isUser);`).includes("draft-07"));
    });
    await t.step("A builder that is not called is not bundled", () => {
      assert(!bundle(folder, SHAPE).includes("multipleOf"));
      assert(bundle(folder, `${SHAPE} shape.number({ min: 1 });`).includes("multipleOf"));
    });
  }));
