// `deno task compare [answers] [types] [times] [--base <commit>] [--tree <commit>] [--all]`
//
// Compares every guard and builder of this tree with the last release. It fails on a difference that
// intended.js does not list. `--all` prints every such difference in full, and not just a few.

import { parseArgs } from "node:util";
import { lastRelease, writeRelease } from "../../scripts/last_release.ts";
import { copyPublished, inProject, inTemporaryFolder } from "../integration/support.js";
import { compareAnswers } from "./answers.js";
import { intended } from "./intended.js";
import { compareTimes } from "./times.js";
import { compareTypes } from "./types.js";

/** Each takes the folders of the two versions, and gives `{ guard, call, was, now }` for each change. */
const COMPARISONS = { answers: compareAnswers, types: compareTypes, times: compareTimes };

const { positionals, values: { base = lastRelease(), tree, all } } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { base: { type: "string" }, tree: { type: "string" }, all: { type: "boolean" } },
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
    const listed = tree ? [] : intended[name];
    const unlisted = differences.filter((one) => !listed.some(({ covers }) => covers(one)));
    // A slowdown that lies near the limit is not seen in every run.
    const outdated = name === "times"
      ? []
      : listed.filter(({ covers }) => !differences.some(covers));
    console.log(
      `${name}: ${unlisted.length} differences from ${base}, ` +
        `and ${differences.length - unlisted.length} that are intended`,
    );
    print(unlisted);
    for (const { reason } of outdated) {
      console.log(`  Listed as intended, but not found: ${reason}`);
    }
    if (unlisted.length > 0 || outdated.length > 0) Deno.exitCode = 1;
  }
}

await withVersion(base, (old) => withVersion(tree, (next) => compare([old, next])));
