// The sweep of types. It puts guards, alone and in chains, to the types that users start with. The
// real checks say which values reach each branch, and the compiler says whether the branch's type
// admits them. program.js lists what is probed, and exceptions.js what may be wrong.

import { compile } from "../shared/compiler.js";
import { parseErrors } from "../shared/errors.js";
import { writeProgram } from "./program.js";
import { witnesses } from "./starts.js";

/** Larger programs take much memory, and smaller ones spend their time starting the compiler. */
const CHAINS_IN_A_PROGRAM = 1000;
const COMPILERS_AT_ONCE = 2;

/** The faults in one error. A probe that drops several witnesses gives a fault for each. */
function faultsIn({ file, line, code, message: words }, lines) {
  if (!/^\w+\.ts$/.test(file)) {
    throw new Error(`An error outside the swept program, in ${file}:${line}: ${words}`);
  }
  const message = `${code}: ${words}`;
  const { kind, chain, form, text } = lines[line - 1];
  if (!chain) throw new Error(`The sweep's setup does not compile:\n${text}\n${message}`);
  const [, found = message] = /Type '\{ got: (.*); \}' does not satisfy/.exec(message) ?? [];
  const [got, dropped] = found.split("; dropped: ");
  const fault = { kind, form, chain, guard: chain.guards.at(-1), got };
  return dropped?.split(" | ").map((id) => ({ ...fault, witness: witnesses[id] })) ?? [fault];
}

async function findFaults(folder, version, name, chains) {
  const lines = writeProgram(chains);
  const output = await compile(folder, version, name, lines.map(({ text }) => text).join("\n"));
  return parseErrors(output).flatMap((error) => faultsIn(error, lines));
}

/**
 * Compiles the chains in a folder from `withDeclarations`. It gives the faults, as
 * `{ kind, form, chain, guard, got, witness }`. `guard` is the chain's last, `got` is the wrong type
 * or the compiler's message, and only the kinds "true" and "false" have a `witness`.
 */
export async function sweep(folder, version, chains) {
  if (chains.length === 0) throw new Error("There is no chain to sweep");
  const count = Math.ceil(chains.length / CHAINS_IN_A_PROGRAM);
  const faults = [];
  let next = 0;
  const work = async () => {
    while (next < count) {
      const index = next++;
      const part = chains.slice(index * CHAINS_IN_A_PROGRAM, (index + 1) * CHAINS_IN_A_PROGRAM);
      faults[index] = await findFaults(folder, version, `program${index}`, part);
    }
  };
  // Every compiler must have ended before the folder is removed.
  const results = await Promise.allSettled(Array.from({ length: COMPILERS_AT_ONCE }, work));
  const failure = results.find(({ status }) => status === "rejected");
  if (failure) throw failure.reason;
  return faults.flat();
}
