// The places that forbid generated code, and the classic script.

import { assertEquals } from "@std/assert";
import { onPage } from "./chromium.js";
import { jobSource, RESULT } from "./job.js";
import {
  bundle,
  inProject,
  installDenoPack,
  inTemporaryFolder,
  run,
  tool,
  withCheckoutLocked,
} from "./support.js";

/** Gives whether `compile` handed its guard back, and that guard's answers. */
const COMPILE = `() => {
  const { check, shape } = entries["."];
  const guard = shape.object({ id: check.isInteger });
  const compiled = shape.compile(guard);
  return [compiled === guard, compiled({ id: 1 }), compiled({})];
}`;

const WORKERD = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "job", worker = (
  modules = [(name = "worker", esModule = embed "worker.js")],
  compatibilityDate = "2026-01-01",
))]);`;

Deno.test("without generated code", (t) =>
  inTemporaryFolder(async (folder) => {
    installDenoPack(folder);

    await t.step("Chromium reports no violation until compile is called", async () => {
      const files = {
        "index.html":
          '<!doctype html><script src="watch.js"></script><script type="module" src="job.js"></script>',
        "watch.js": `globalThis.violations = [];
          addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));`,
        // Reports come in order, so one for a picture marks the end of each part's.
        "job.js": bundle(
          folder,
          `${jobSource()}
          const mark = () => new Promise((resolve) => {
            addEventListener("securitypolicyviolation", (event) => event.blockedURI === "data" && resolve());
            new Image().src = "data:,";
          });
          globalThis.done = mark().then(async () => {
            const compiled = (${COMPILE})();
            await mark();
            return [result, compiled, violations];
          });`,
        ),
      };
      const headers = { "content-security-policy": "default-src 'self'" };
      assertEquals(
        await onPage(files, headers, (page) => page.evaluate("done")),
        [RESULT, [true, true, false], ["data", "eval", "data"]],
      );
    });

    await t.step("workerd runs the job", () => {
      const test = `() => console.log("RESULT", JSON.stringify([result, (${COMPILE})()]))`;
      Deno.writeTextFileSync(
        `${folder}/worker.js`,
        bundle(folder, `${jobSource()} export default { test: ${test} };`),
      );
      Deno.writeTextFileSync(`${folder}/config.capnp`, WORKERD);
      const output = run(folder, tool(".bin/workerd"), "test", "config.capnp");
      assertEquals(JSON.parse(/RESULT (.+)/.exec(output)[1]), [RESULT, [true, true, false]]);
    });

    await t.step("Node runs the job under --disallow-code-generation-from-strings", () => {
      Deno.writeTextFileSync(
        `${folder}/job.js`,
        `${jobSource()} console.log(JSON.stringify([result, (${COMPILE})()]));`,
      );
      const output = run(folder, "node", "--disallow-code-generation-from-strings", "job.js");
      assertEquals(JSON.parse(output), [RESULT, [true, true, false]]);
    });
  }));

Deno.test("deno task bundle writes a script that defines only the global surefoot", async () => {
  withCheckoutLocked(() => run(inProject(""), Deno.execPath(), "task", "bundle"));
  const files = {
    "index.html": `<!doctype html><script>const before = Object.keys(globalThis)</script>
      <script src="surefoot.js"></script>
      <script>const added = Object.keys(globalThis).filter((key) => !before.includes(key))</script>`,
    "surefoot.js": Deno.readTextFileSync(inProject("bundle/surefoot.min.js")),
  };
  const script = `{
    const { assert, check, route, shape } = surefoot;
    [added, route.result(() => assert.is([1], shape.array(check.isUuid))).error.message];
  }`;
  assertEquals(await onPage(files, {}, (page) => page.evaluate(script)), [
    ["surefoot"],
    "Expected a UUID at [0], got 1",
  ]);
});
