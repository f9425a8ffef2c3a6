// Runs the scripts in isolated/, each in a process of its own. The time limit is not a measure of
// speed: it is some twenty times what they need, and far less than a hang would.

import { assert, assertEquals } from "@std/assert";
import { needs } from "./support/permissions.js";

const LIMITS = { megabytes: 1024, seconds: 300 };

/** The last line that the script prints. */
async function run(name, ...flags) {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "--import-map=tests/support/offline/import_map.json",
      `--v8-flags=${[`--max-old-space-size=${LIMITS.megabytes}`, ...flags]}`,
      `tests/isolated/${name}.js`,
    ],
    cwd: new URL("../", import.meta.url),
    signal: AbortSignal.timeout(LIMITS.seconds * 1000),
  }).output();
  const last = new TextDecoder().decode(stdout).trim().split("\n").at(-1);
  assert(success, `Stopped at: ${last}\n${new TextDecoder().decode(stderr)}`);
  return last;
}

Deno.test(
  "hostile values cause no overflow or hang, and stay unchanged",
  needs("run"),
  async () => {
    assertEquals(await run("hostile"), "done");
  },
);

Deno.test("large and adversarial inputs finish", needs("run"), async () => {
  assertEquals(await run("large"), "done");
});

Deno.test("the issues of a body of 1 MB are listed in 256 MB of heap", needs("run"), async () => {
  // V8 takes the last of two limits.
  assertEquals(await run("bodies", "--max-old-space-size=256"), "done");
});

Deno.test("a polluted Object.prototype changes no answer or message", needs("run"), async () => {
  assertEquals(await run("polluted"), "done");
});

Deno.test("no kind or number guard allocates when it passes", needs("run"), async () => {
  // With this much room, no collection hides an allocation.
  const flags = ["--expose-gc", "--min-semi-space-size=64", "--max-semi-space-size=64"];
  const { control, ...bytes } = JSON.parse(await run("allocation", ...flags));
  assert(control >= 16 && Object.keys(bytes).length > 100);
  assertEquals(Object.entries(bytes).filter(([, count]) => count > 0), []);
});
