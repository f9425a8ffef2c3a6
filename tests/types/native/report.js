// Prints where a guard narrows worse than its native test. It exits with 1 if there is such a place.
//
//   deno run -A tests/types/native/report.js [options] [guard ...]
//
//   guard            only these guards, such as isArray or instanceOf
//   --compiler 7     5.4, 5.9 or 7
//   --subject TEXT   only subjects that contain this text, such as "<T" or "void"
//   --branch NAME    only this branch: true, false or assert. It can be given twice
//   --source DIR     the checkout to sweep, instead of this one
//   --width 90       where to cut a long type
//   --excepted       also the faults that an exception covers

import { withDeclarations } from "../shared/compiler.js";
import { unexpected } from "../shared/exceptions.js";
import { readCommandLine, text } from "../shared/report.js";
import { exceptions } from "./exceptions.js";
import { countByGuard, summarize } from "./summary.js";
import { casesOf, sweep } from "./sweep.js";
import { twins } from "./twins.js";

const { options, names, build } = readCommandLine({
  subject: text(""),
  branch: { type: "string", multiple: true },
  width: text("90"),
  excepted: { type: "boolean" },
});

function twinsNamed(wanted) {
  const found = twins.filter(({ name }) => name === wanted);
  if (found.length === 0) throw new Error(`No guard with a native twin is called ${wanted}`);
  return found;
}

const cases = casesOf(names.length > 0 ? names.flatMap(twinsNamed) : twins)
  .filter(({ subject }) => subject.label.includes(options.subject));

const { compared, faults } = await withDeclarations(
  (folder) => sweep(folder, options.compiler, cases),
  build,
);
const shown = (options.excepted ? faults : unexpected(faults, exceptions))
  .filter(({ branch }) => options.branch?.includes(branch) ?? true);
console.log(summarize(shown, Number(options.width)));
console.log(`\nCompared ${compared} branches. ${countByGuard(shown)}`);
Deno.exitCode = shown.length > 0 ? 1 : 0;
