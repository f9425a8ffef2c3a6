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
  {
    name: "a function has a name",
    reason: "Its type fits `{ name: string }`, and no type can say that an object is no function.",
    covers: ({ kind, chain, guard, witness }) =>
      kind === "false" && (guard.label.includes("shape.object") || guard.name === "isObject") &&
        typeof witness?.value === "function" ||
      kind === "unproved" && guard.label === 'hasKey("name")' && chain.start.label.includes("=>"),
  },
  {
    name: "a type parameter stays undecided",
    reason: "The compiler learns what the guard checks, but cannot merge it with the constraint " +
      "of T, nor compare the results of two `asserted` calls.",
    covers: ({ kind, chain, form }) =>
      kind === "unproved" && !!chain.start.constraint &&
        chain.start.label !== "<T extends unknown> T" ||
      kind === "lost" && !!chain.start.constraint && form === "asserted" && chain.guards.length > 1,
  },
  {
    name: "a marked Iterable does not narrow to a string",
    reason: "After a plain `value is PropertyKey`, the compiler intersects, and so says less.",
    covers: ({ kind, chain, guard }) =>
      kind === "unproved" && chain.start.label === "Iterable<string>" &&
      guard.name === "isPropertyKey",
  },
  {
    name: "filter narrows only to a part of its items' type",
    reason: "A callback with a plain predicate, as a shape has, may say more than the items' type.",
    covers: ({ kind, form, guard }) =>
      kind === "unproved" && form === "callback" &&
      /^(shape\.|isPrimitive|isPropertyKey)/.test(guard.name),
  },
  {
    name: "a JSON object may have any key",
    reason: "After isJsonValue, a key no longer selects the members of a union that declare it.",
    covers: ({ kind, chain }) =>
      kind === "unproved" && chain.start.label === "Cat | Dog" &&
      chain.guards[0].name === "isJsonValue",
  },
];
