// Makes the same calls of every guard and builder in two versions, and lists those that end differently.

import { pathToFileURL } from "node:url";
import { samples } from "../support/samples.js";
import { table } from "../support/table.js";

/** The root module of the version in a folder. */
export const load = (folder) => import(pathToFileURL(`${folder}/mod.ts`).href);

/** These test nothing, or wait on timers. */
const LEFT_OUT = ["tsType", "eventually"];

/** The values for a guard's subject, or a builder's first argument, by name. */
function firstArguments(group, { check, shape }) {
  if (group !== "shape") return Object.entries(samples);
  const fields = { x: check.isNumber, y: shape.optional(check.isString) };
  return Object.entries({
    ...samples,
    isString: check.isString,
    fields,
    bareFields: Object.assign(Object.create(null), fields),
    objectShape: shape.object(fields),
    makesGuard: () => check.isString,
    limits: { minLength: 1 },
  });
}

/** The lists of further arguments to try after the first, each with a label. */
function furtherArguments(group, name, library) {
  const usual = table.find((row) => row.name === name)?.args ?? [];
  const others = usual.length > 0 || group === "shape" || !table.some((row) => row.name === name)
    ? firstArguments(group, library)
    : [];
  // A sample takes the place of each usual argument in turn.
  const replaced = (usual.length > 0 ? usual : [undefined]).flatMap((_, at) =>
    others.map(([label, value]) => {
      const list = usual.toSpliced(at, 1, value);
      return [list.map((_, place) => place === at ? label : "usual").join(", "), () => list];
    })
  );
  return [
    ["usual", () => usual],
    ["as in map", (first) => [0, [first]]],
    ["as in Array.from", () => [0]],
    ["as in mapValues", () => ["name"]],
    ["as in lodash's mapValues", (first) => ["name", { name: first }]],
    ...replaced,
  ];
}

/** How a call ended, in words. A shape that it builds is told by its answers on the samples. */
function outcome(call, subject, group) {
  let result;
  try {
    result = call();
  } catch (thrown) {
    // An assertion throws a message of the caller's as it is, whatever that is.
    return thrown instanceof Error ? `throws ${thrown.name}` : "throws no error";
  }
  if (group === "shape" && typeof result === "function") {
    const answers = Object.entries(samples).map((
      [name, one],
    ) => [name, outcome(() => result(one))]);
    const passed = answers.filter(([, answer]) => answer !== "false");
    const names = passed.map(([name, answer]) => answer === "true" ? name : `${name} (${answer})`);
    return `a shape of ${names.join(", ") || "nothing"}`;
  }
  if (group === "asserted" && Object.is(result, subject)) return "its subject";
  if (result instanceof Promise) result.catch(() => {});
  return typeof result === "boolean" ? String(result) : `returns ${typeof result}`;
}

/** The outcome of each call of one function, by the call's label. */
function outcomes(library, group, name) {
  const found = new Map();
  const fn = library[group][name];
  const further = furtherArguments(group, name, library);
  for (const [first, subject] of firstArguments(group, library)) {
    for (const [rest, argumentsAfter] of further) {
      const call = () => fn(subject, ...argumentsAfter(subject));
      found.set(`${first}, ${rest}`, outcome(call, subject, group));
    }
  }
  return found;
}

export async function compareAnswers(folders) {
  const [old, next] = await Promise.all(folders.map(load));
  // Capturing stacks would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const differences = [];
  for (const group of ["check", "assert", "asserted", "shape"]) {
    for (const name of Object.keys(old[group]).filter((name) => !LEFT_OUT.includes(name))) {
      const after = outcomes(next, group, name);
      for (const [call, was] of outcomes(old, group, name)) {
        const now = after.get(call);
        if (was !== now) differences.push({ guard: `${group}.${name}`, call, was, now });
      }
    }
  }
  Error.stackTraceLimit = stackTraceLimit;
  return differences;
}
