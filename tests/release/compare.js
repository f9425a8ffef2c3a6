// `deno task compare [answers] [types] [times] [--base <commit>] [--tree <commit>] [--all] [--write]`
//
// Compares every guard and builder of this tree with the last release. It fails on a difference that
// intended.txt does not list. `--all` prints every such difference in full, and not just a few.
// `--write` adds their lines to that file, and takes out the lines that are no longer true.

import { parseArgs } from "node:util";
import { lastRelease, writeRelease } from "../../scripts/last_release.ts";
import { copyPublished, inProject, inTemporaryFolder } from "../integration/support.js";
import { compareAnswers } from "./answers.js";
import { lineOf, NO_REASON, parseList, printList, review, updated } from "./list.js";
import { compareTimes } from "./times.js";
import { compareTypes } from "./types.js";

/** Each takes the folders of the two versions, and gives `{ guard, call, was, now }` for each change. */
const COMPARISONS = { answers: compareAnswers, types: compareTypes, times: compareTimes };

const LIST = inProject("tests/release/intended.txt");

const { positionals, values: { base = lastRelease(), tree, all, write } } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    base: { type: "string" },
    tree: { type: "string" },
    all: { type: "boolean" },
    write: { type: "boolean" },
  },
});
const chosen = positionals.length > 0 ? positionals : Object.keys(COMPARISONS);
if (!chosen.every((name) => name in COMPARISONS)) {
  throw new Error(`The comparisons are ${Object.keys(COMPARISONS).join(", ")}`);
}

/** Runs the body on a folder that holds the commit, or else the tree with its uncommitted changes. */
function withVersion(commit, body) {
  return inTemporaryFolder((folder) => {
    if (commit) {
      writeRelease(folder, commit);
    } else {
      copyPublished(folder);
      Deno.copyFileSync(inProject("tsconfig.dist.json"), `${folder}/tsconfig.dist.json`);
      Deno.copyFileSync(inProject("package.json"), `${folder}/package.json`);
    }
    return body(folder);
  });
}

function print(differences) {
  for (const [guard, ofGuard] of Map.groupBy(differences, ({ guard }) => guard)) {
    console.log(`  ${guard}: ${ofGuard.length}`);
    const kinds = Map.groupBy(ofGuard, ({ was, now }) => `${was} ${now}`);
    const shown = all ? ofGuard : [...kinds.values()].slice(0, 6).map(([first]) => first);
    const cut = (text) => all || text.length < 100 ? text : `${text.slice(0, 99)}…`;
    for (const { call, was, now } of shown) {
      console.log(`    ${call}: was ${cut(was)}, now ${cut(now)}`);
    }
  }
}

async function compare(folders) {
  for (const name of chosen) {
    const differences = await COMPARISONS[name](folders);
    // No two runs give the same times, so a slowdown has no line that could be listed.
    const usesList = name !== "times" && !tree && base === lastRelease();
    const list = usesList ? parseList(Deno.readTextFileSync(LIST)) : [];
    const { unlisted, outdated } = review(list, name, differences);
    console.log(
      `${name}: ${unlisted.length} differences from ${base}, ` +
        `and ${differences.length - unlisted.length} that are intended`,
    );
    print(unlisted);
    for (const line of outdated) console.log(`  Listed as intended, but not found: ${line}`);
    if (unlisted.length > 0 || outdated.length > 0) Deno.exitCode = 1;
    if (write && usesList) {
      const lines = differences.map((difference) => lineOf(name, difference));
      Deno.writeTextFileSync(LIST, printList(updated(list, name, lines)));
      if (unlisted.length > 0) console.log(`  Read the lines under "${NO_REASON}" in ${LIST}`);
    }
  }
}

await withVersion(base, (old) => withVersion(tree, (next) => compare([old, next])));
