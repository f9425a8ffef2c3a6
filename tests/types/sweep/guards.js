// The guards to sweep: every row of the table, some other arguments for them, and the shapes.

import { table } from "../../support/table.js";
import { buildersIn, SHAPES } from "./shapes.js";
import { evaluate, toSource } from "./source.js";

/** Arguments whose types take another way through a signature than those in the table. */
const VARIANTS = [
  ["hasKey", '"name"'],
  ["lacksKey", '"name"'],
  ["hasKeys", '["x", "name"]'],
  ["hasDefinedProperties", '["x", "name"]'],
  ["hasEntry", '"kind", "cat"'],
  ["isIn", '["x", "xy"]'],
  ["isIn", "[1, 2]"],
  ["isNotIn", '["x"]'],
  ["isEnumValue", "Level"],
  ["isEnumValue", "Color"],
  ["isNotEnumValue", "Level"],
  ["strictEquals", '"x"'],
  ["strictEquals", "Level.High"],
  ["notStrictEquals", '"x"'],
  ["deepEquals", '["x"]'],
  ["instanceOf", "NotFound"],
  ["instanceOf", "Timeout"],
  ["instanceOf", "Uint8Array"],
  ["notInstanceOf", "NotFound"],
  ["isError", ""],
  ["isLengthAtLeast", "1"],
  ["isArrayOf", "check.isString"],
  ["isArrayOf", "check.isNonEmptyString"],
  ["isRecordOf", "check.isNonEmptyString"],
  ["is", "check.isEmail"],
  ["is", "check.isJsonValue"],
];

function namedGuard(library, name, args, values = evaluate(`[${args}]`, library)) {
  // A callback from the table suits any item, so it must not take its type from the subject.
  const typedArgs = args.replace(/\((\w+)\) =>/, "($1: unknown) =>");
  return {
    name,
    label: args ? `${name}(${args})` : name,
    forms: ["check", "assert", "asserted"].filter((form) => Object.hasOwn(library[form], name)),
    passes: (value) => library.check[name](value, ...values),
    fn: library.check[name],
    values,
    reference: values.every((value) => value === undefined) ? `check.${name}` : undefined,
    call: (form, subject) => `${form}.${name}(${subject}${args && ", "}${typedArgs})`,
  };
}

/** A shape is two guards: it can be given to `is`, and called directly. */
function shapeGuards(library, source, constant) {
  const built = evaluate(source, library);
  const name = `shape.${buildersIn(source)[0]}`;
  const declaration = `const ${constant} = ${source};`;
  const throughIs = namedGuard(library, "is", constant, [built]);
  const call = (_form, subject) => `${constant}(${subject})`;
  const direct = { passes: built, fn: built, values: [], reference: constant, call };
  return [
    { ...throughIs, name: `is(${name})`, label: `is(${source})`, declaration },
    { ...direct, name, label: source, forms: ["check"], declaration },
  ];
}

/**
 * The guards of a library, which is the root module of this checkout or another. Those that an
 * older checkout lacks are left out. Each guard has:
 *
 *   name                 what a report groups it under
 *   label                its name with its further arguments
 *   forms                which of "check", "assert" and "asserted" it has
 *   passes(value)        the real check's answer
 *   fn, values           the function, and the further arguments that `passes` gives it
 *   reference            the source text that names it as a callback, if it needs no more arguments
 *   call(form, subject)  the source text of a call
 *   declaration          a statement that the call needs, if any
 */
export function listGuards(library) {
  const calls = [
    ...table.map(({ name, args }) => [name, args.map(toSource).join(", ")]),
    ...VARIANTS,
  ].filter(([name]) => name in library.check);
  const shapes = SHAPES.filter((source) => buildersIn(source).every((one) => one in library.shape));
  return [
    ...calls.map(([name, args]) => namedGuard(library, name, args)),
    ...shapes.flatMap((source, index) => shapeGuards(library, source, `shape${index}`)),
  ];
}
