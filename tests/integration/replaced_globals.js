// Test tools and frameworks replace `Date`, `Promise` and other globals. These are the real ones.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { judge, PROGRAMS, setUpProject } from "./environments/project.js";
import { replacements } from "./environments/replacements.js";
import { attempt, inTemporaryFolder, linkTool, run, writeFiles } from "./support.js";

/** The orders in which `on_node.js` takes its steps. */
const ORDERS = {
  "before the package loads": ["globals", "package", "samples"],
  "after the package loads": ["package", "globals", "samples"],
  "after the samples are made": ["package", "samples", "globals"],
};

const VITEST = `
import { assert, asserted, check } from "@surefoot/guards";
import { expect, test, vi } from "vitest";

const fixture = new Date("2030-01-01");

test("dates compare by content", () => {
  vi.useFakeTimers({ now: fixture });
  expect(Date).not.toBe(fixture.constructor);
  const faked = new Date();
  assert.deepEquals({ at: new Date() }, { at: fixture });
  assert.deepEquals({ at: fixture }, { at: new Date() });
  vi.advanceTimersByTime(1);
  assert.notDeepEquals({ at: new Date() }, { at: fixture });
  vi.useRealTimers();
  assert.deepEquals({ at: faked }, { at: fixture });
});

test("eventually follows the fake clock, and leaves no timer", async () => {
  vi.useFakeTimers();
  let port;
  setTimeout(() => port = 8080, 9000);
  const waiting = asserted.eventually(() => port, check.isInteger);
  await vi.advanceTimersByTimeAsync(9100);
  expect([await waiting, vi.getTimerCount()]).toEqual([8080, 0]);
  vi.useRealTimers();
});`;

Deno.test("with replaced globals", (t) =>
  inTemporaryFolder(async (folder) => {
    setUpProject(folder);

    for (const library of Object.keys(replacements)) {
      linkTool(folder, library);
      for (const [when, order] of Object.entries(ORDERS)) {
        await t.step(`${library}, installed ${when}`, (t) => {
          const output = run(folder, "node", `${PROGRAMS}/on_node.js`, library, ...order);
          return judge(t, JSON.parse(output));
        });
      }
    }

    await t.step("Vitest's fake timers", () => {
      for (const name of ["vitest", ".bin/vitest"]) linkTool(folder, name);
      writeFiles(folder, { "timers.test.js": VITEST });
      const { code, output } = attempt(
        folder,
        `${folder}/node_modules/.bin/vitest`,
        "run",
        "timers.test.js",
      );
      assertEquals(code, 0, output);
      expect(output).toMatch(/Tests +2 passed/);
    });
  }));
