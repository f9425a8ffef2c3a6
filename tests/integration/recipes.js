// Every recipe of docs/recipes.md, compiled against the packed package and run on Node.
// Node has no `Worker` global, so that recipe runs on Deno.

import { assert, assertEquals } from "@std/assert";
import { codeBlock, filesIn, headings, section } from "./manual.js";
import {
  compile,
  inProject,
  installDenoPack,
  inTemporaryFolder,
  linkTool,
  run,
  writeFiles,
} from "./support.js";

// A model that makes a bad call, then a good one, and then answers.
const MOCK_CHAT = `
  import { MockLanguageModelV3 } from "ai/test";
  import { ask } from "./out/recipe.test.js";
  const call = (people) => ({
    type: "tool-call",
    toolCallId: String(people),
    toolName: "splitBill",
    input: JSON.stringify({ cents: 1000, people }),
  });
  const replies = [call(0), call(3), { type: "text", text: "Done" }];
  const model = new MockLanguageModelV3({
    doGenerate: async () => ({
      content: [replies.shift()],
      finishReason: { unified: replies.length ? "tool-calls" : "stop" },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    }),
  });
  await ask(model, "Split the bill");
  const results = model.doGenerateCalls.at(-1).prompt.filter(({ role }) => role === "tool");
  console.log(JSON.stringify(results.map(({ content }) => content[0].output)));`;

function chat(folder, ...command) {
  writeFiles(folder, { "chat.js": MOCK_CHAT });
  const [refusal, answer] = JSON.parse(run(folder, ...command, "chat.js"));
  assert(refusal.value.includes("Expected an integer of at least 1, got 0"), refusal.value);
  assertEquals(answer, { type: "json", value: 334 });
}

/** How to test the recipes that need another package, by their headings. */
const WITH_PACKAGES = {
  "A tool for a language model"(folder) {
    chat(folder, "node");
    // Version 7 does not support Node 20.
    Deno.removeSync(`${folder}/node_modules/ai`);
    linkTool(folder, "ai");
    compile(folder, "typescript-newest", "recipe.test.ts");
    chat(
      folder,
      Deno.execPath(),
      "run",
      "--allow-env",
      "--allow-read",
      "--allow-sys",
    );
  },
  "Logging with pino"(folder) {
    const line = run(folder, "node", "out/recipe.test.js");
    const { msg, err: { code, path, issues } } = JSON.parse(line);
    assertEquals([msg, code, path], ["Refused a login", "ASSERT_FAILED", ["password"]]);
    assertEquals(issues.map((issue) => issue.path), [["password"]]);
    assert(!/hunter2|ada@/.test(line), line);
  },
};

const IN_A_WORKER = "Sending a failure from a Worker";

function runWorker(folder) {
  const files = filesIn(section("recipes", IN_A_WORKER));
  assertEquals(Object.keys(files), ["worker.ts", "main.ts"]);
  assert(/^assert\./m.test(files["main.ts"]), "The recipe asserts nothing");
  writeFiles(folder, files);
  compile(folder, "typescript", ...Object.keys(files));
  run(folder, Deno.execPath(), "run", "--allow-read", "main.ts");

  const [forDeno] = section("recipes", IN_A_WORKER).match(/\/\/\/ <reference .+ \/>/);
  return inTemporaryFolder((other) => {
    writeFiles(other, { "worker.ts": `${forDeno}\n${files["worker.ts"]}` });
    run(inProject(""), Deno.execPath(), "check", "--config", "deno.json", `${other}/worker.ts`);
  });
}

Deno.test("the recipes", (t) =>
  inTemporaryFolder(async (folder) => {
    installDenoPack(folder);
    for (const name of ["fastify", "pino"]) linkTool(folder, name);
    linkTool(folder, "ai", "ai-6");

    for (const heading of headings("recipes")) {
      await t.step(heading, () => {
        if (heading === IN_A_WORKER) return runWorker(folder);
        const source = codeBlock(section("recipes", heading), "ts");
        writeFiles(folder, { "recipe.test.ts": source });
        compile(folder, "typescript", "recipe.test.ts");
        if (heading in WITH_PACKAGES) return WITH_PACKAGES[heading](folder);
        assert(/^assert\./m.test(source), "The recipe asserts nothing");
        run(folder, "node", "out/recipe.test.js");
      });
    }
  }));
