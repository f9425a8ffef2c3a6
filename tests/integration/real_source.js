// Our checks in place of the native tests in other people's source, against one-line guards.
// tests/types/native/real_source/report.js prints every error.

import { assert, assertEquals } from "@std/assert";
import { rewrite } from "../types/native/real_source/codemod.js";
import { compare, describe, PACKAGES } from "../types/native/real_source/compare.js";
import { knownErrors } from "../types/native/real_source/known_errors.js";
import { withDeclarations } from "../types/shared/compiler.js";
import { inTemporaryFolder, writeFiles } from "./support.js";

const COMPILER = "7";

Deno.test("the codemod rewrites each native test, and keeps the lines", () => {
  const rows = [
    ['typeof a.b !== "function"', "!$check.isFunction(a.b)"],
    ["Array.isArray(f(a == null))", "$check.isArray(f($check.isNullish(a)))"],
    ["a instanceof\nError", "$check.instanceOf(a, Error\n)"],
    ['"id" in a && key in a', '$check.hasKey(a, "id") && key in a'],
    ["a !== undefined || a === b", "$check.isNotUndefined(a) || a === b"],
  ];
  for (const [before, after] of rows) {
    assertEquals(
      rewrite(`export default ${before};`).text.split(";")[0],
      `export default ${after}`,
    );
  }
});

Deno.test("the comparison tells a planted fault from an error that any guard causes", () =>
  inTemporaryFolder((folder) =>
    inTemporaryFolder(async (source) => {
      Deno.mkdirSync(`${folder}/library`);
      writeFiles(folder, {
        "library/mod.d.ts": `export declare const check: {
          isString(x: unknown): boolean;
          isNull(x: unknown): x is null;
        };`,
      });
      writeFiles(source, {
        "mod.ts": `export const wrongBefore: string = 1;
          export const trim = (x: unknown) => typeof x === "string" && x.trim();
          export const read = (x: any) => x === null && x.member;`,
      });
      const { oursAlone, shared } = await compare(folder, COMPILER, source);
      const lines = (errors) => errors.map(({ line }) => line);
      assertEquals([lines(oursAlone), lines(shared)], [[2], [3]]);
    })
  ));

Deno.test("our checks in real source", (t) =>
  withDeclarations(async (folder) => {
    const unused = new Set(knownErrors);

    for (const [name, root] of Object.entries(PACKAGES)) {
      const { places, ours, oneLine, oursAlone } = await compare(folder, COMPILER, root);
      assert(places > 30, `Only ${places} places in ${name} were rewritten`);

      await t.step(`${name} has no more new errors than with one-line guards`, () => {
        assert(ours.length <= oneLine.length, `${ours.length} against ${oneLine.length}`);
      });

      await t.step(`each error in ${name} that is ours alone has a reason`, () => {
        const entryFor = ({ file, source }) =>
          knownErrors.find((one) =>
            one.name === name && one.file === file && one.source === source
          );
        for (const error of oursAlone) unused.delete(entryFor(error));
        const unexplained = oursAlone.filter((error) => !entryFor(error)?.reason);
        assert(unexplained.length === 0, `\n${unexplained.map(describe).join("\n")}`);
      });
    }

    await t.step("every known error still occurs", () => assertEquals([...unused], []));
  }, { builder: COMPILER }));
