// Writes chains as a TypeScript program with one probe on a line, so that an error's line number
// says which probe is wrong. Each chain is a function, in which `before` is the subject just before
// the last guard and `after` is the subject once it has passed. The kinds of probe are:
//
//   true      the narrowed type admits each witness that passes, and so is not `never`
//   false     the false branch of the last guard admits each witness that it refuses
//   lost      the last guard keeps what the start and the earlier guards proved
//   unproved  the last guard proves as much as it does alone, and on a type that is not generic
//   items     the items of an array keep their type, in `map` and in a spread
//   writable  a readonly start stays readonly
//   call      the call itself compiles
//
// A guard of one argument is also swept as a `filter` callback and as the field of a shape, where the
// compiler reads its type and does not call it.

import { DECLARATIONS } from "./fixtures.js";
import { PROBES } from "./probes.js";
import { starts, TRIED_AS_ARGUMENT, witnesses } from "./starts.js";

export const KINDS = ["true", "false", "lost", "unproved", "items", "writable", "call"];

const witnessIds = new Map(witnesses.map((witness, index) => [witness, index]));
const ids = (list) => list.map((witness) => witnessIds.get(witness)).join(" | ");
const line = (kind, text) => ({ kind, text });
const code = (text) => line("call", text);
const probe = (kind, verdict) => line(kind, `probe<${verdict}>();`);

/** For each form, statements that narrow `subject` by the guard and put it in a new constant. */
const NARROW = {
  check: (guard, subject, result) =>
    `if (!${guard.call("check", subject)}) throw 0; const ${result} = ${subject};`,
  assert: (guard, subject, result) =>
    `${guard.call("assert", subject)}; const ${result} = ${subject};`,
  asserted: (guard, subject, result) => `const ${result} = ${guard.call("asserted", subject)};`,
};

/** The forms that all the guards have. Only a check has a branch to probe when nothing passes. */
function formsOf({ guards, passing }) {
  const forms = passing.length > 0 ? Object.keys(NARROW) : ["check"];
  return forms.filter((form) => guards.every((guard) => guard.forms.includes(form)));
}

/** Applies the guards to `value`. The lines of `whenRefused` go in the last check's false branch. */
function applyGuards({ guards }, form, whenRefused) {
  const lines = [];
  let subject = "value";
  for (const [index, guard] of guards.slice(0, -1).entries()) {
    lines.push(code(NARROW[form](guard, subject, `step${index}`)));
    if (form === "asserted") subject = `step${index}`;
  }
  lines.push(code(`const before = ${subject};`));
  const last = guards.at(-1);
  if (form !== "check") return [...lines, code(NARROW[form](last, subject, "after"))];
  return [
    ...lines,
    code(`if (!${last.call(form, subject)}) {`),
    ...whenRefused,
    code("} const after = value;"),
  ];
}

/** Probes that `type` admits the witnesses, if there are any. */
function admits(kind, type, list, before) {
  return list.length > 0 ? [probe(kind, `Admits<${type}, ${ids(list)}, ${before}>`)] : [];
}

/** `vague` is a second subject, of type `unknown`, which shows what the guard says of items. */
function itemProbes({ guards, passing }, form) {
  if (!passing.some(({ value }) => Array.isArray(value) && value.length > 0)) return [];
  const items = (list) => `[...arrays(${list}).map((item) => item), ...arrays(${list})]`;
  const afterAndSeen = "typeof after, (typeof seen)[number]";
  return [
    line("items", `const seen = ${items("after")}, seenBefore = ${items("before")};`),
    probe("items", `StillKeepsItems<${afterAndSeen}, typeof before, (typeof seenBefore)[number]>`),
    code(NARROW[form](guards.at(-1), "vague", "known")),
    probe("items", `KeepsItems<${afterAndSeen}, typeof known>`),
  ];
}

/** `fresh` is a second subject, which meets only the last guard. */
function concreteChain(chain, form) {
  const { start, guards, passing, refused } = chain;
  const lines = [
    code(`(value: ${start.type}, fresh: ${start.type}, vague: unknown) => {`),
    ...applyGuards(chain, form, [
      ...admits("false", "typeof value", refused, "typeof before"),
      code("return;"),
    ]),
  ];
  if (passing.length === 0) return [...lines, code("};")];
  lines.push(
    ...admits("true", "typeof after", passing, "typeof before"),
    probe("lost", "Keeps<typeof after, typeof before>"),
    ...itemProbes(chain, form),
  );
  if (guards.length > 1) {
    lines.push(
      code(NARROW[form](guards.at(-1), "fresh", "alone")),
      probe("unproved", `Proves<typeof after, typeof alone, ${ids(passing)}>`),
    );
  }
  if (start.isReadonly) lines.push(probe("writable", "StaysReadonly<typeof after, typeof before>"));
  return [...lines, code("};")];
}

/**
 * The compiler leaves a conditional type of T undecided, so inside the function the probes are
 * assignments. The function returns its types, and the other probes see them with T filled in.
 */
function genericChain(chain, form) {
  const { start, guards, passing, refused } = chain;
  const head = `<T extends ${start.constraint}>(value: ${start.type}, fresh: ${start.concrete})`;
  const result = (branch, index) =>
    `Extract<ReturnType<typeof run<${start.constraint}>>, { 0: ${branch} }>[${index}]`;
  const inside = [
    line("lost", "const kept: typeof before = after;"),
    code(NARROW[form](guards.at(-1), "fresh", "alone")),
    line("unproved", "const proved: Facts<typeof alone> = after;"),
  ];
  const staysReadonly = `StaysReadonly<${result(true, 2)}, ${result(true, 1)}>`;
  return [
    code(`{ const run = ${head} => {`),
    ...applyGuards(chain, form, [code("return [false, before, value] as const;")]),
    ...passing.length > 0 ? inside : [],
    code("return [true, before, after] as const; };"),
    ...admits("true", result(true, 2), passing, result(true, 1)),
    ...form === "check" ? admits("false", result(false, 2), refused, result(false, 1)) : [],
    ...start.isReadonly && passing.length > 0 ? [probe("writable", staysReadonly)] : [],
    code("}"),
  ];
}

/** The guard as a `filter` callback. It must prove what a call does, and leave `any` usable. */
function callbackChain({ start, guards: [guard], passing }) {
  const head = start.constraint ? `<T extends ${start.constraint}>` : "";
  return [
    code(`${head}(value: ${start.type}, fresh: ${start.concrete}) => {`),
    code(`const [after] = [value].filter(${guard.reference});`),
    code(NARROW.check(guard, "fresh", "alone")),
    ...start.constraint ? [line("unproved", "const proved: Facts<typeof alone> = after;")] : [
      ...admits("true", "typeof after", passing, "typeof alone"),
      probe("unproved", `Proves<typeof after, typeof alone, ${ids(passing)}>`),
      probe("lost", "StaysAny<typeof after, typeof alone>"),
    ],
    code("};"),
  ];
}

/** The guard as a field. A value that it refuses leaves the parent in the false branch. */
function fieldChain({ start, guards: [guard], passing, refused }) {
  return [
    code(`(parent: { x: ${start.type} }, fresh: ${start.type}) => {`),
    code(`if (!shape.object({ x: ${guard.reference} })(parent)) {`),
    ...admits("false", "FieldOf<typeof parent>", refused, start.type),
    code("return; }"),
    code(NARROW.check(guard, "fresh", "alone")),
    ...admits("true", "FieldOf<typeof parent>", passing, "typeof alone"),
    ...start.type === "unknown" && passing.length > 0
      ? [probe("unproved", `Proves<FieldOf<typeof parent>, typeof alone, ${ids(passing)}>`)]
      : [],
    code("};"),
  ];
}

/** The further forms of a chain that is one guard, which can be given as an argument. */
function argumentForms({ start, guards, passing }) {
  if (guards.length > 1 || !guards[0].reference || !TRIED_AS_ARGUMENT.includes(start.label)) {
    return [];
  }
  return [...passing.length > 0 ? ["callback"] : [], ...start.constraint ? [] : ["field"]];
}

/** The program's lines, as `{ text, kind, chain, form }`. Those that set it up have only a text. */
export function writeProgram(chains) {
  const guards = chains.flatMap((chain) => chain.guards);
  const setup = [
    ...`${DECLARATIONS}${PROBES}`.split("\n"),
    ...new Set(guards.flatMap((guard) => guard.declaration ?? [])),
    // A witness that lacked its start's type would be excused in every chain.
    ...starts.map(({ concrete, witnesses }) => `probe<Admits<${concrete}, ${ids(witnesses)}>>();`),
  ];
  const writers = { callback: callbackChain, field: fieldChain };
  const linesOf = (chain, form) =>
    (writers[form] ?? (chain.start.constraint ? genericChain : concreteChain))(chain, form)
      .map((one) => ({ ...one, chain, form }));
  return [
    ...setup.map((text) => ({ text })),
    ...chains.flatMap((chain) =>
      [...formsOf(chain), ...argumentForms(chain)].flatMap((form) => linesOf(chain, form))
    ),
  ];
}
