// Prints the compile errors that our checks cause in other packages' source.
//
//   deno run -A tests/types/native/real_source/report.js [options] [folder ...]
//
//   folder           more TypeScript source to try. It is copied, and never changed
//   --only           leave out the packages that the test uses
//   --compiler 7     5.4, 5.9 or 7
//   --source DIR     the checkout whose checks to use, instead of this one

import { resolve } from "node:path";
import { withDeclarations } from "../../shared/compiler.js";
import { readCommandLine } from "../../shared/report.js";
import { compare, describe, PACKAGES } from "./compare.js";

const { options, names: folders, build } = readCommandLine({ only: { type: "boolean" } });

const roots = [
  ...(options.only ? [] : Object.entries(PACKAGES)),
  ...folders.map((folder) => [folder, resolve(folder)]),
];

await withDeclarations(async (folder) => {
  for (const [name, root] of roots) {
    const found = await compare(folder, options.compiler, root);
    console.log(
      `\n${name}: ${found.places} places, ${found.before.length} errors before. New errors: ` +
        `${found.ours.length} with ours, ${found.oneLine.length} with one-line guards.`,
    );
    console.log(
      [`Ours alone: ${found.oursAlone.length}`, ...found.oursAlone.map(describe)].join("\n"),
    );
    console.log([`Shared: ${found.shared.length}`, ...found.shared.map(describe)].join("\n"));
  }
}, build);
