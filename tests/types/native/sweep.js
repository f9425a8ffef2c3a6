// The differential sweep. Wherever a native test compiles, the guard that stands for it must compile
// too, and narrow at least as well. The compiler's own narrowing is the reference, so nothing here
// says what a type ought to be.
//
// A fault is `{ twin, subject, branch, matched, native, ours, kind, use }`, with both types as the
// compiler prints them. Its kind is one of these:
//
//   call   the guard refuses the subject
//   never  our type is `never`, and the native one is not
//   any    our type is `any`, and the native one is not
//   wider  our type cannot be assigned to the native one
//   use    the statement `use` compiles only after the native test

import { compile } from "../shared/compiler.js";
import { parseErrors } from "../shared/errors.js";
import { shownType, writeProgram } from "./program.js";
import { subjects } from "./subjects.js";

/** Each of the twins on each subject. */
export const casesOf = (twins) =>
  twins.flatMap((twin) => subjects.map((subject) => ({ twin, subject })));

/** Errors that mean a slip in the tables, such as a name that was never declared. */
const SLIPS = ["TS2304", "TS2305", "TS2307", "TS2552"];

function faultsIn({ twin, subject, branch, matched, test, type, fits, uses }, errors) {
  if (errors.has(test.native)) return [];
  const [native, ours] = [type.native, type.ours].map((line) => shownType(errors.get(line)));
  const fault = (kind, use) => ({ twin, subject, branch, matched, native, ours, kind, use });

  if (errors.has(test.ours)) return [fault("call")];
  // No value can match, as in a test for a string on a number, so no program has this branch. The
  // other `never`, where every value matches, is what an exhaustive chain of tests ends in.
  if (native === "never" && matched) return [];
  if (["never", "any"].includes(ours) && ours !== native) return [fault(ours)];
  // Much compiles on `never`, but nobody writes it.
  const broken = native === "never"
    ? []
    : uses.filter((use) => errors.has(use.ours) && !errors.has(use.native));
  return [
    ...(errors.has(fits) ? [fault("wider")] : []),
    ...broken.map(({ code }) => fault("use", code)),
  ];
}

/** Each program must compile well within the time that `compile` allows. */
const CASES_IN_A_PROGRAM = 2000;

/** Gives the faults, and how many branches had a native test that compiles. */
export async function sweep(folder, version, cases, declarations) {
  const all = { compared: 0, faults: [] };
  for (let start = 0; start < cases.length; start += CASES_IN_A_PROGRAM) {
    const part = cases.slice(start, start + CASES_IN_A_PROGRAM);
    const { compared, faults } = await sweepProgram(folder, version, part, declarations);
    all.compared += compared;
    all.faults.push(...faults);
  }
  return all;
}

async function sweepProgram(folder, version, cases, declarations) {
  const { source, branches } = writeProgram(cases, declarations);
  const found = parseErrors(await compile(folder, version, `native-${version}`, source));
  const slip = found.find(({ code }) => SLIPS.includes(code));
  if (slip) throw new Error(`The sweep's own program is wrong: ${slip.message}`);

  const errors = new Map(found.map(({ line, message }) => [line, message]));
  if (!branches.every(({ type }) => errors.has(type.native) && errors.has(type.ours))) {
    throw new Error(`The compiler did not check the whole program: ${found[0]?.message}`);
  }
  return {
    compared: branches.filter(({ test }) => !errors.has(test.native)).length,
    faults: branches.flatMap((branch) => faultsIn(branch, errors)),
  };
}
