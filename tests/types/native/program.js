// Writes the program that compares native tests with guards. Each branch is a function with two
// parameters of the subject's type: the native test narrows `native`, and the guard narrows `ours`.
// Each question to the compiler has a line of its own, and the answer is whether that line has an
// error.

import { DECLARATIONS } from "./subjects.js";

const HEADER = `import { assert, check } from "@surefoot/guards";
${DECLARATIONS}
declare const maybe: boolean;
interface Shown<T> { type: T }
declare function show<T>(): Shown<T>;`;

/** The type in the error that a line with `show` causes. */
export const shownType = (error) => error.match(/ type 'Shown<(.*)>'\.$/)[1];

const on = (name, code) => code.replaceAll("$", name);

/**
 * Gives the source, and for each branch of each case the numbers of its lines. The branches are
 * "true" and "false" for the check, and "assert" for the code below the assertion. A branch
 * is `matched` if the value is the thing tested for, such as a string for isString and isNotString.
 */
export function writeProgram(cases, declarations = "") {
  const lines = `${HEADER}\n${declarations}`.split("\n");
  const add = (line) => lines.push(line);
  const branches = [];

  function addBranch(twin, subject, branch) {
    const { parameters, type } = subject;
    const both = (native, ours = native) => ({
      native: add(on("native", native)),
      ours: add(on("ours", ours)),
    });
    const leave = (test) =>
      branch === "false" ? `if (${test}) throw 0;` : `if (!(${test})) throw 0;`;
    const matched = (branch === "false") === twin.isOpposite;
    const uses = [...subject.uses, ...(matched ? twin.uses : [])];

    // Only a member of a class can have a parameter of type `this`.
    const [open, close] = type === "this"
      ? ["(class extends Animal { method", "} });"]
      : ["(function ", "});"];
    add(`${open}${parameters}(native: ${type}, ours: ${type}) {`);
    branches.push({
      twin,
      subject,
      branch,
      matched,
      test: both(leave(twin.native), branch === "assert" ? `${twin.assert};` : leave(twin.check)),
      type: both("show<typeof $>().missing;"),
      fits: add("const fits: typeof native = ours;"),
      // Returning keeps one use from narrowing the value for the next.
      uses: uses.map((code) => ({ code, ...both(`if (maybe) { ${code}; return; }`) })),
    });
    add(close);
  }

  for (const { twin, subject } of cases) {
    for (const branch of ["true", "false", "assert"]) addBranch(twin, subject, branch);
  }
  return { source: lines.join("\n"), branches };
}
