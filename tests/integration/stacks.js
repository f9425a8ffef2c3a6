// The first frame of a failed assertion's stack is the user's line, on each runtime.

import { assertEquals } from "@std/assert";
import { asserted } from "@surefoot/guards";
import { installDenoPack, inTemporaryFolder, run, tool, writeFiles } from "./support.js";

/** What follows the subject, for the assertions that take more. */
const FURTHER = {
  instanceOf: "URL",
  is: "check.isString",
  isArrayOf: "check.isString",
  isRecordOf: "check.isString",
  isIn: "[]",
  isEnumValue: "{}",
  isKeyOf: "{}",
  isInBounds: "{ min: 0, max: 1 }",
  matches: "/a/",
  hasKeys: '["a"]',
};
const SUBJECTS = { isNotNull: "null", throws: "() => {}", isError: "1, {}" };

const calls = [
  "assert(null)",
  "asserted(null)",
  ...Object.keys(asserted).filter((name) => name !== "eventually").flatMap((name) =>
    (name === "property" ? ["asserted"] : ["assert", "asserted"]).map((group) =>
      `${group}.${name}(${SUBJECTS[name] ?? `undefined, ${FURTHER[name] ?? 1}`})`
    )
  ),
];

// Call number `n` is on line `n`.
const PROGRAM = `${
  calls.map((call) => `try { ${call}; } catch ({ stack }) { console.log(stack.split("\\n")[1]); }`)
    .join("\n")
}
import { assert, asserted, check } from "@surefoot/guards";`;

Deno.test("a stack starts at the user's line", (t) =>
  inTemporaryFolder(async (folder) => {
    installDenoPack(folder);
    writeFiles(folder, { "user.js": PROGRAM });
    const runtimes = { Deno: [Deno.execPath(), "run"], Node: ["node"], Bun: [tool(".bin/bun")] };
    for (const [name, command] of Object.entries(runtimes)) {
      await t.step(name, () => {
        const frames = run(folder, ...command, "user.js").split("\n");
        assertEquals(
          calls.filter((_, index) => !frames[index]?.includes(`user.js:${index + 1}:`)),
          [],
        );
      });
    }
  }));
