// Compiles the same uses of every guard against two versions, and lists those whose types differ.
// TypeScript 7 prints a union's members in a fixed order, so two types can be compared as text.

import { subjects } from "../types/native/subjects.js";
import { compile, withDeclarations } from "../types/shared/compiler.js";
import { parseErrors } from "../types/shared/errors.js";
import { DECLARATIONS } from "../types/sweep/fixtures.js";
import { listGuards } from "../types/sweep/guards.js";
import { starts } from "../types/sweep/starts.js";
import { load } from "./answers.js";

/** The subjects of the sweep of chains, and the generic ones of the other that need no fixture. */
const SUBJECTS = [
  ...starts.map(({ label, type, constraint }) => (
    { label, type, parameters: constraint ? `<T extends ${constraint}>` : "" }
  )),
  ...subjects.filter(({ label }) => label.startsWith("<") && !label.includes("Role")),
];

// A type that depends on `T` is printed with the names of the library's helper types, which may
// change. So it is told by the plain types that it can be used as.
const PLAIN = ["never", "T", "{}", "string", "number", "object", "Function", "readonly unknown[]"];
const HEADER = `${DECLARATIONS}
interface Shown<T> { type: T }
declare function show<T>(): Shown<T>;
interface Fits<Plain, Name> { (value: Plain): Name; (value: unknown): never }
declare function oneOf<Names extends unknown[]>(...names: Names): Shown<Names[number]>;
declare function fits<Plain, Name>(): Fits<Plain, Name>;`;

/** An expression that causes an error, in which the compiler prints the type of `value`. */
function shown(value, isGeneric) {
  if (!isGeneric) return `show<typeof ${value}>().missing`;
  return `oneOf(${PLAIN.map((type) => `fits<${type}, "${type}">()(${value})`)}).missing`;
}

/** For each way to use the guard, statements that leave the narrowed value in `result`. */
function usesOf({ call, forms, reference }) {
  return {
    "true": `if (!${call("check", "value")}) throw 0; const result = value;`,
    "false": `if (${call("check", "value")}) throw 0; const result = value;`,
    ...forms.includes("assert") && { assert: `${call("assert", "value")}; const result = value;` },
    ...forms.includes("asserted") && { asserted: `const result = ${call("asserted", "value")};` },
    ...reference && { filter: `const [result] = [value].filter(${reference});` },
  };
}

/** One line of the program for each use of the guard on each subject, and as the field of a shape. */
function linesOf(guard) {
  const lines = SUBJECTS.flatMap(({ label, type, parameters }) =>
    Object.entries(usesOf(guard)).map(([use, code]) => ({
      call: `${use}, on ${label}`,
      text: `(${parameters}(value: ${type}) => { ${code} ${shown("result", !!parameters)} });`,
    }))
  );
  const field = `const field = shape.object({ x: ${guard.reference} });`;
  const asField = (call, type, test) => ({
    call,
    text: `((value: ${type}) => { ${field} if (${test}) ${shown("value")} });`,
  });
  if (guard.reference) {
    lines.push(asField("as a field", "unknown", "field(value)"));
    for (const type of ["string", "number", "string[]"]) {
      lines.push(asField(`as a field, false on ${type}`, `{ x: ${type} }`, "!field(value)"));
    }
  }
  return lines.map((line) => ({ ...line, guard: guard.label }));
}

/** What the compiler says of each line: the type that it shows, or the code of another error. */
async function typesIn(folder, guards, lines) {
  const header = [HEADER, ...new Set(guards.flatMap(({ declaration }) => declaration ?? []))];
  const offset = header.join("\n").split("\n").length + 1;
  const source = [...header, ...lines.map(({ text }) => text)].join("\n");
  const types = [];
  for (const { line, code, message } of parseErrors(await compile(folder, "7", "uses", source))) {
    if (line < offset) throw new Error(`The program's header is wrong: ${message}`);
    types[line - offset] ??= message.match(/ type 'Shown<(.*)>'\.$/)?.[1] ?? `error ${code}`;
  }
  if (!lines.every((_, at) => types[at])) throw new Error("The compiler skipped some lines");
  return types;
}

/** Each program must compile within the time that `compile` allows. */
const GUARDS_IN_A_PROGRAM = 20;

export async function compareTypes(folders) {
  const guards = listGuards(await load(folders[0]));
  const parts = Map.groupBy(guards, (_, at) => Math.floor(at / GUARDS_IN_A_PROGRAM));
  const typesOf = (checkout) =>
    withDeclarations(async (folder) => {
      const types = [];
      for (const part of parts.values()) {
        types.push(await typesIn(folder, part, part.flatMap(linesOf)));
      }
      return types.flat();
    }, { checkout, builder: "7" });
  const [before, after] = await Promise.all(folders.map(typesOf));
  return guards.flatMap(linesOf)
    .map(({ guard, call }, at) => ({ guard, call, was: before[at], now: after[at] }))
    .filter(({ was, now }) => was !== now);
}
