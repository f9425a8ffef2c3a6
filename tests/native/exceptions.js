// The places where the native type is false, so that a guard should not copy it. Each belongs under
// Exceptions in docs/narrowing.md. `covers` takes a fault, as sweep.js describes it, and should be
// narrow enough to excuse nothing else. The whole sweep fails on an exception that covers no fault.

const isOneOf = (twin, ...names) => names.includes(twin.name);
const isObjectTest = (twin) => isOneOf(twin, "isObject", "isNotObject");
const hasReadonlyArray = (subject) => /readonly \w+\[\]/.test(subject.label);

export const exceptions = [
  {
    name: "a readonly array stays readonly",
    reason: "Array.isArray gives `any[]`, which allows `push` and forgets the type of the items.",
    covers: ({ twin, subject, matched, kind, use, ours }) =>
      isOneOf(twin, "isArray", "isNotArray") && matched && hasReadonlyArray(subject) &&
      (use?.startsWith("$.push") || kind === "wider" && /^readonly \w+\[\]$/.test(ours)),
  },
  {
    name: "a readonly array is an array",
    reason: "Natively it stays in the branch where Array.isArray has said no.",
    covers: ({ twin, subject, matched, kind }) =>
      isObjectTest(twin) && hasReadonlyArray(subject) && kind === (matched ? "never" : "wider"),
  },
  {
    name: "an `object` may be a function",
    reason: 'Natively every `object` passes `typeof value === "object"`.',
    covers: ({ twin, subject, matched, kind }) =>
      isObjectTest(twin) && /\bobject\b/.test(subject.label) && !matched && kind === "wider",
  },
  {
    name: "an Iterable may be a string",
    reason: "Natively a value whose type is an interface is always a truthy object.",
    covers: ({ twin, subject, matched, kind }) =>
      (isObjectTest(twin) ||
        isOneOf(twin, "isTruthy", "isFalsy", "isPrimitive", "isNotPrimitive")) &&
      subject.label.includes("Iterable<string>") && !matched && kind === "wider",
  },
  {
    name: "null has no members",
    reason: "Natively `any` stays `any` after `=== null` or a comparison with another literal.",
    covers: ({ twin, subject, matched, kind }) =>
      /^(!\()?\$ ===? /.test(twin.native) && subject.label === "any" && matched && kind === "use",
  },
  {
    name: 'a falsy value is neither "a" nor 1',
    reason: "Natively it is still any string or number, so a comparison that cannot hold compiles.",
    covers: ({ twin, matched, use }) =>
      isOneOf(twin, "isTruthy", "isFalsy") && !matched && /===|switch/.test(use ?? ""),
  },
  {
    name: "a primitive is never an array",
    reason: "Array.isArray gives `string & any[]`, which no value has, where `never` is right.",
    covers: ({ twin, subject, matched, kind }) =>
      isOneOf(twin, "isArray", "isNotArray") && subject.isPrimitive && matched && kind === "never",
  },
];

/** The faults that no exception covers. */
export const unexpected = (faults) =>
  faults.filter((fault) => !exceptions.some(({ covers }) => covers(fault)));
