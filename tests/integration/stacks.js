// The first frame of a failed assertion's stack is the user's line, on each runtime.

import { assertEquals } from "@std/assert";
import * as library from "@surefoot/guards";
import { UUID } from "../support/samples.js";
import { table } from "../support/table.js";
import { evaluate, toSource } from "../types/sweep/source.js";
import { installDenoPack, inTemporaryFolder, run, tool, writeFiles } from "./support.js";

/** Every guard refuses one of these. */
const SUBJECTS = [
  ...["undefined", "null", "0", "1", "1n", "true", "Symbol()", '"x"', `"${UUID}"`, "[]"],
  ...["{ x: 1 }", "() => {}", "new Point()", "Promise.resolve()"],
];

function refusedCall({ name, args }) {
  const subject = SUBJECTS.find((one) =>
    !library.check[name](evaluate(`(${one})`, library), ...args)
  );
  return `${name}(${[subject, ...args.map(toSource)].join(", ")})`;
}

const calls = [
  "assert(null)",
  "asserted(null)",
  "asserted.property(undefined, 1)",
  'asserted.json("{", check.isString)',
  'asserted.json("1", check.isString)',
  ...[
    ...table.map(refusedCall),
    "throws(() => {})",
    "doesNotThrow(() => JSON.parse(''))",
    "output(() => 1, [], 2)",
  ].flatMap((call) => [`assert.${call}`, `asserted.${call}`]),
];

// Call number `n` is on line `n`.
const PROGRAM = `${
  calls.map((call) => `try { ${call}; } catch ({ stack }) { console.log(stack.split("\\n")[1]); }`)
    .join("\n")
}
import { assert, asserted, check } from "@surefoot/guards";
function Point() {}`;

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
