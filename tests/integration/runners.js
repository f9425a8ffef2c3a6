// What a user reads when an assertion fails, under each runner as docs/testing.md sets it up.

import { assert, assertEquals } from "@std/assert";
import { codeBlock, filesIn, section } from "./manual.js";
import {
  attempt,
  installDenoPack,
  inTemporaryFolder,
  linkTool,
  tool,
  writeFiles,
} from "./support.js";

/**
 * The runners, by their headings on the page. `header` gives a test file its `test` function,
 * `totals` matches a run that got to its end, and `ownDiff` matches the diff that the runner draws.
 */
const RUNNERS = {
  "Vitest": {
    header: 'import { test } from "vitest";',
    totals: /Tests +3 failed \| 1 passed/,
    ownDiff: /- Expected\n\+ Received\n[^]*- +"role": "admin",\n\+ +"role": "guest",/,
  },
  "Mocha": {
    header: "const test = it;",
    totals: /1 passing.*\n +3 failing/,
    ownDiff: /\+ expected - actual\n[^]*- +"role": "guest"\n +\+ +"role": "admin"/,
  },
  "Jest": { header: "", totals: /Tests: +3 failed, 1 passed/ },
  "node:test": { header: 'import { test } from "node:test";', totals: /pass 1\n. fail 3/ },
  "Deno": { header: "const { test } = Deno;", totals: /1 passed \| 3 failed/ },
  "Bun": { header: 'import { test } from "bun:test";', totals: /1 pass\n +3 fail/ },
};

// Runners quote the lines around a failure, so the values are in a file of their own.
const DATA = `
  export const count = "twelve";
  export const order = { prices: [1, "gratis"] };
  export const user = { name: "Ada", role: "guest" };
  export const admin = { name: "Ada", role: "admin" };`;

const TESTS = `
import { assert, check, shape } from "@surefoot/guards";
import { admin, count, order, user } from "../data.js";
const isOrder = shape.object({ prices: shape.array(check.isNumber) });
test("kind", () => {
  assert.isNumber(count);
});
test("shape", async () => {
  assert.is(await order, isOrder);
});
test("equality", () => {
  assert.deepEquals(user, admin);
});
test("a test after the failures", () => {
  assert.isString(count);
});`;

const FAILING_LINES = ["assert.isNumber(", "assert.is(", "assert.deepEquals("]
  .map((call) => TESTS.split("\n").findIndex((line) => line.includes(call)) + 1);

const changes = section("testing", "What changes");
const messageWhen = (row) => changes.match(new RegExp(`^\\| ${row} +\\| \`(.+)\``, "m"))[1];

/** Runners indent a message, and some drop its blank lines. */
const unindented = (text) => text.split("\n").map((line) => line.trim()).filter(Boolean).join("\n");

function shows(output, text) {
  assert(unindented(output).includes(unindented(text)), `Expected "${text}" in:\n${output}`);
}

function hides(output, text) {
  assert(!output.includes(text), `Expected no "${text}" in:\n${output}`);
}

/** Runs the page's command, checks what holds with or without `showValues`, and gives the output. */
function runTests(folder, name) {
  const { header, totals, ownDiff } = RUNNERS[name];
  const page = section("testing", name);
  writeFiles(folder, { ...filesIn(page), "data.js": DATA, "test/failing.test.js": header + TESTS });

  const [program, ...args] = codeBlock(page, "sh").trim().split(" ");
  // Outside a terminal, Node 20 prints TAP in place of the report that users read.
  if (program === "node") args.push("--test-reporter=spec");
  const paths = { deno: Deno.execPath(), bun: tool(".bin/bun") };
  const { code, output } = attempt(folder, paths[program] ?? program, ...args);

  assertEquals(code, name === "Mocha" ? FAILING_LINES.length : 1, output);
  assert(totals.test(output), `The totals are missing from:\n${output}`);
  hides(output, "TypeError");
  shows(output, 'Expected "admin" at role, got "guest"');
  for (const line of FAILING_LINES) shows(output, `failing.test.js:${line}:`);
  // The stack starts in the user's file, so no runner quotes the package's source.
  hides(output, "node_modules/@surefoot");
  if (ownDiff) assert(ownDiff.test(output), `The runner's own diff is missing from:\n${output}`);
  return output;
}

for (const name of Object.keys(RUNNERS)) {
  Deno.test(`a failing test under ${name}`, (t) =>
    inTemporaryFolder(async (folder) => {
      installDenoPack(folder);
      for (const name of ["vitest", "@babel/preset-env", ".bin/vitest", ".bin/mocha"]) {
        linkTool(folder, name);
      }
      linkTool(folder, ".bin/jest", "jest/bin/jest.js");
      Deno.mkdirSync(`${folder}/test`);

      await t.step("without showValues, values are hidden", () => {
        writeFiles(folder, { "show_values.js": "" });
        const output = runTests(folder, name);
        shows(output, messageWhen("Not called"));
        shows(output, "Expected a number at prices[1], got a string of length 6");
        for (const text of ["twelve", "gratis", "- expected\n"]) hides(output, text);
      });
      await t.step("with showValues, values and a diff are shown", () => {
        writeFiles(folder, filesIn(section("testing", "Set-up")));
        const output = runTests(folder, name);
        shows(output, messageWhen("Called"));
        shows(output, 'Expected a number at prices[1], got "gratis"');
        shows(output, codeBlock(changes, "text"));
      });
    }));
}
