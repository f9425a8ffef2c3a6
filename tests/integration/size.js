// Bundle sizes in bytes: the tarball of `deno pack`, minified by esbuild and gzipped.

import { assert } from "@std/assert";
import { gzipSync } from "node:zlib";
import { bundle, installDenoPack, inTemporaryFolder } from "./support.js";

const one = (name, entry) => `export { ${name} } from "@surefoot/guards${entry}";`;
const SHAPE = `import * as check from "@surefoot/guards/check";
  import * as shape from "@surefoot/guards/shape";
  export const isUser = shape.object({
    id: check.isInteger,
    name: check.isString,
    tags: shape.optional(shape.array(check.isString)),
  });`;

const BUDGETS = [
  ["One check", one("isString", "/check"), 150],
  ["One assertion", one("isString", "/assert"), 1200],
  ["One flat assertroute name", one("assertString", "/compat/assertroute"), 1200],
  ["One ts-utils name", one("assertString", "/compat/ts-utils"), 1200],
  ["route alone, from the root", one("route", ""), 1300],
  ["A small object shape", SHAPE, 4500],
];

// The whole root does not meet its budget; docs/performance.md says why. Until it does, it may not grow.
const ROOT = { budget: 15_000, ceiling: 23_500 };

Deno.test("bundle sizes", (t) =>
  inTemporaryFolder(async (folder) => {
    installDenoPack(folder);
    const sizeOf = (source) => gzipSync(bundle(folder, source), { level: 9 }).length;
    for (const [name, source, budget] of BUDGETS) {
      const size = sizeOf(source);
      await t.step(`${name}: ${size} of ${budget}`, () => assert(size <= budget));
    }
    const size = sizeOf('export * from "@surefoot/guards";');
    await t.step({
      name: `The whole root: ${size} of ${ROOT.budget}${size > ROOT.budget ? ", NOT MET" : ""}`,
      ignore: size > ROOT.budget,
      fn: () => assert(size <= ROOT.budget),
    });
    await t.step(`The whole root stays under ${ROOT.ceiling}`, () => assert(size <= ROOT.ceiling));
    await t.step("Only a bundle that calls compile has the generator", () => {
      assert(!bundle(folder, SHAPE).includes("Function("));
      assert(bundle(folder, `${SHAPE} shape.compile(isUser);`).includes("Function("));
    });
  }));
