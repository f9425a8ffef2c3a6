// The package as users get it from JSR, in Deno and in Node. The registry is a stand-in on loopback.

import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { jobSource, RESULT } from "./job.js";
import { declarationErrors } from "./jsr/declarations.js";
import { loopbackEnvironment } from "./jsr/loopback.js";
import { withRegistry } from "./jsr/registry.js";
import { inProject, inTemporaryFolder, run, tool, writeFiles } from "./support.js";

Deno.test("the test refuses to publish unless JSR_URL is a loopback address", () => {
  for (const url of ["http://127.0.0.1:8000", "http://[::1]:8000/"]) {
    assertEquals(loopbackEnvironment(url).JSR_URL, url);
  }
  const others = [
    undefined,
    "",
    "https://jsr.io",
    "http://localhost:8000",
    "http://192.0.2.1",
    "http://127.0.0.1.example.com",
    "http://127.0.0.1@example.com",
    "127.0.0.1:8000",
  ];
  for (const url of others) {
    assertThrows(() => loopbackEnvironment(url), Error, "Refusing");
  }
});

const JOB = `${jobSource()} console.log(JSON.stringify(result));`;

// The expected error shows that the package's types were found, and are not `any`.
const TYPED = `
  import "./job.js";
  ${jobSource().match(/^import .*/gm).join("\n")}
  import { asserted, check, shape } from "@surefoot/guards";
  const user = asserted.is(JSON.parse('{ "id": 7 }') as unknown, shape.object({ id: check.isNumber }));
  user.id satisfies number;
  // @ts-expect-error: the id is a number
  user.id satisfies string;`;

/** Runs a command against the registry. Unlike `run`, it leaves this thread free to answer. */
async function runAgainst({ url, cache }, cwd, command, ...args) {
  // Caches of their own keep the stand-in's package out of the real ones.
  const env = {
    ...loopbackEnvironment(url),
    DENO_DIR: `${cache}/deno`,
    DENO_NO_UPDATE_CHECK: "1",
    npm_config_cache: `${cache}/npm`,
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  const { success, stdout, stderr } = await new Deno.Command(command, { args, cwd, env }).output();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${command} ${args.join(" ")} failed:\n${output}${errors}`);
  return output;
}

async function testDeno(t, registry, folder) {
  const deno = (...args) => runAgainst(registry, folder, Deno.execPath(), ...args);
  writeFiles(folder, { "deno.json": "{}", "job.js": JOB, "main.ts": TYPED });

  await t.step("deno add refuses a new version without --min-dep-age 0", async () => {
    await assertRejects(
      () => deno("add", `jsr:${config.name}`),
      Error,
      "only pre-release versions",
    );
  });
  await t.step("deno add, and a type-checked run of every entry", async () => {
    await deno("add", "--min-dep-age", "0", `jsr:${config.name}`);
    const output = await deno("run", "--min-dep-age", "0", "--check=all", "main.ts");
    assertEquals(JSON.parse(output), RESULT);
  });
}

async function testNode(t, registry, folder) {
  writeFiles(folder, {
    "package.json": '{ "private": true, "type": "module" }',
    // Without this line, `jsr add` would write one that names npm.jsr.io.
    ".npmrc": `@jsr:registry=${registry.url}\n`,
    "job.js": JOB,
  });
  const isInstalled = await t.step("npx jsr add, and a run of every entry in Node", async () => {
    await runAgainst(registry, folder, tool(".bin/jsr"), "add", "--npm", config.name);
    assertEquals(JSON.parse(run(folder, "node", "job.js")), RESULT);
  });
  if (!isInstalled) return;

  for (const compiler of ["typescript-oldest", "typescript-newest"]) {
    for (const entry of Object.keys(config.exports)) {
      await t.step(
        `a library that imports only ${entry} emits declarations, on ${compiler}`,
        async () => {
          const errors = await declarationErrors(folder, compiler, config.name, entry);
          assert(errors.length === 0, errors.join("\n"));
        },
      );
    }
  }
}

Deno.test("from a stand-in for JSR", (t) =>
  withRegistry(config.name, (url) =>
    inTemporaryFolder(async (cache) => {
      const registry = { url, cache };
      const publish = ["publish", "--allow-dirty", "--no-provenance", "--token", "stand-in"];
      await runAgainst(registry, inProject(""), Deno.execPath(), ...publish);
      await inTemporaryFolder((folder) => testDeno(t, registry, folder));
      await inTemporaryFolder((folder) => testNode(t, registry, folder));
    })));
