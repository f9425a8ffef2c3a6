// The kinds of fault that TypeScript gives no way to avoid. Each belongs under Exceptions in
// docs/narrowing.md. `covers` takes a fault, as sweep.js describes it, and should name the kind, the
// guard and the witness, so that it excuses nothing else. The whole sweep fails on an exception
// that covers no fault.

export const exceptions = [
  {
    name: "NaN is not a number",
    reason: "`string | number` must split as everyone expects, though isNumber refuses NaN.",
    covers: ({ kind, guard, witness }) =>
      ["NaN", "[NaN]"].includes(witness?.name) &&
      (kind === "false" ? /\bisNumber\b/.test(guard.label) : guard.name === "isNotNumber"),
  },
  {
    name: "an invalid date is not a date",
    reason: "`string | Date` must split as everyone expects, though isDate refuses invalid dates.",
    covers: ({ kind, guard, witness }) =>
      kind === "false" && guard.name === "isDate" && witness?.name === "an invalid Date",
  },
];

/** The faults that no exception covers. */
export const unexpected = (faults) =>
  faults.filter((fault) => !exceptions.some(({ covers }) => covers(fault)));
