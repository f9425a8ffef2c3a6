// Prints the wrong chains by kind and guard, for work on the types. It exits with 1 if there are any.
//
//   deno run -A tests/types/sweep/report.js [options] [guard ...]
//
//   guard              only chains with one of these guards or builders, such as hasKey or shape.array
//   --source DIR       the checkout to sweep, instead of this one
//   --compiler 7       5.4, 5.9 or 7
//   --start TEXT       only starts that contain this text, such as "any[]" or "<T"
//   --kind KIND        only this kind of fault; program.js lists them
//   --length 3         the most guards in a chain
//   --share 1          the part of the chains to sweep, chosen by --seed
//   --all-pairs        every pair, not a sample. Name a guard too, or it takes very long
//   --examples 1       how many chains to show for each guard; 0 gives only the counts
//   --width 120        where to cut a long type
//   --excepted         also the faults that an exception covers

import { pathToFileURL } from "node:url";
import { withDeclarations } from "../shared/compiler.js";
import { unexpected } from "../shared/exceptions.js";
import { readCommandLine, text } from "../shared/report.js";
import { listChains, shareOf } from "./chains.js";
import { exceptions } from "./exceptions.js";
import { listGuards } from "./guards.js";
import { KINDS } from "./program.js";
import { summarize } from "./summary.js";
import { sweep } from "./sweep.js";

const { options, names, build } = readCommandLine({
  start: text(""),
  kind: { type: "string" },
  length: text("3"),
  share: text("1"),
  seed: text("0"),
  "all-pairs": { type: "boolean" },
  examples: text("1"),
  width: text("120"),
  excepted: { type: "boolean" },
});
if (options.kind && !KINDS.includes(options.kind)) {
  throw new Error(`The kinds are ${KINDS.join(", ")}`);
}

const guards = listGuards(await import(pathToFileURL(`${build.checkout}/mod.ts`).href));

/** The guards that a name on the command line stands for. A shape counts in both of its forms. */
function guardsNamed(wanted) {
  const found = guards.filter(({ name }) => name === wanted || name === `is(${wanted})`);
  if (found.length === 0) throw new Error(`No guard is called ${wanted}`);
  return found;
}

const named = new Set(names.flatMap(guardsNamed));
const matching = listChains(guards, { allPairs: options["all-pairs"] }).filter((chain) =>
  chain.start.label.includes(options.start) && chain.guards.length <= Number(options.length) &&
  (named.size === 0 || chain.guards.some((guard) => named.has(guard)))
);
const chains = shareOf(matching, Number(options.share), options.seed);

const faults = await withDeclarations((folder) => sweep(folder, options.compiler, chains), build);
const shown = (options.excepted ? faults : unexpected(faults, exceptions))
  .filter(({ kind }) => !options.kind || kind === options.kind);
console.log(
  summarize(chains, shown, { examples: Number(options.examples), width: Number(options.width) }),
);
Deno.exitCode = shown.length > 0 ? 1 : 0;
