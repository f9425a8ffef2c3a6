// The places where the native type is false, or where no true predicate can match it. Each belongs under
// Exceptions in docs/narrowing.md. `covers` takes a fault, as sweep.js describes it, and should be
// narrow enough to excuse nothing else. The whole sweep fails on an exception that covers no fault.

const isOneOf = (twin, ...names) => names.includes(twin.name);
const isObjectTest = (twin) => isOneOf(twin, "isObject", "isNotObject");
const hasReadonlyArray = (subject) => /readonly \w+\[\]/.test(subject.label);

/** Whether the native type is made of whole members of the subject's type. */
function isSomeMembers({ subject, native }) {
  const members = (type) => type.split(" | ").map((member) => member.replace(/^\((.*)\)$/, "$1"));
  return members(native).every((member) => members(subject.type).includes(member));
}

export const exceptions = [
  {
    name: "a false branch only drops whole members",
    reason:
      "No type predicate can turn `unknown` into `string`, or `T` into `T & {}`, by saying no.",
    covers: (fault) =>
      fault.branch === "false" && fault.kind !== "never" && fault.native !== "never" &&
      !isSomeMembers(fault),
  },
  {
    name: "a type parameter is not split by what it is not",
    reason: "Nobody can say whether a `T` passes, so a guard that excludes values must keep it.",
    covers: ({ twin, subject, branch, kind }) =>
      /\bT\b|this/.test(subject.label) && ["wider", "use"].includes(kind) &&
      (/^(isNot(?!Null|Undefined)|not|isFalsy)/.test(twin.name) ||
        twin.name === "isTruthy" && branch === "false"),
  },
  {
    name: "a marked string or number is not narrowed by ===",
    reason: "The mark is what keeps the type in the false branch.",
    covers: ({ ours, use }) => ours.includes("Refined<") && /===|switch/.test(use ?? ""),
  },
  {
    name: "a branch that no value reaches has an intersection that no value has",
    reason: "For `Error & Primitive` or `Error & any[]`, the compiler or the guard says `never`.",
    covers: ({ native, ours, kind }) =>
      kind === "wider" && native === "never" && ours.includes(" & ") ||
      kind === "never" && /& any\[\]|^any\[\]$/.test(native),
  },
  {
    name: "a predicate goes by structure",
    reason: "Whatever has a `name` fits a class that has only that, and a function fits `User`.",
    covers: ({ twin, subject }) =>
      twin.label.endsWith("(Animal)") && /User|Error|typeof Dog/.test(subject.label) ||
      twin.name === "isNotFunction" && subject.label.includes("& { id: number }"),
  },
  {
    name: "an optional key that is there holds a value",
    reason: "hasKey takes exactOptionalPropertyTypes to be on.",
    covers: ({ twin, use }) => twin.name === "hasKey" && use === "$.id = undefined",
  },
  {
    name: "an opposite guard says less than a negated one",
    reason:
      "lacksKey narrows only by required keys that split a union, and isNotString must list " +
      "what `unknown` can be.",
    covers: ({ twin, subject, branch, kind }) =>
      twin.name === "lacksKey" && branch === "false" && kind !== "never" &&
        /^(Record|Options)/.test(subject.label) ||
      twin.name === "lacksKey" && branch === "true" && subject.label === "Widget" ||
      twin.name === "isNotString" && subject.label === "unknown" && kind === "use",
  },
  {
    name: "void is not a primitive",
    reason: "A function that returns `void` may return anything.",
    covers: ({ twin, subject, branch }) =>
      twin.name === "isPrimitive" && subject.label.startsWith("void") && branch === "false",
  },
  {
    name: "a readonly Map stays readonly",
    reason: "`instanceof Map` allows `set`, and forgets the types of the entries.",
    covers: ({ twin, subject, matched }) =>
      twin.label === "instanceOf(Map)" && matched && /readonly/i.test(subject.label),
  },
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
    name: "a `Record<string, any>` may be a function",
    reason: "A function fits it as an array does, but natively only the array is left.",
    covers: ({ twin, subject, matched, kind }) =>
      isObjectTest(twin) && subject.label === "Record<string, any>" && !matched && kind === "wider",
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
    name: "not every member of `any` exists",
    reason: "Natively `any` stays `any` after `=== null`, or a test for an object or a primitive.",
    covers: ({ twin, subject, kind }) =>
      (/^(!\()?\$ ===? /.test(twin.native) ||
        isOneOf(twin, "isFalsy", "isPrimitive", "isObject")) &&
      subject.label === "any" && kind === "use",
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
