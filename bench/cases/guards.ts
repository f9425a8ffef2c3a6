// One case for each check that a peer also has, named like "check.isString".

import { check } from "@surefoot/guards";
import { dice, type FlatRecord, KEYS, parsed, records, REGIONS, Role, times } from "./data.ts";
import type { Case, Entries, Test } from "./types.ts";

/** 1,024 values of every common kind. */
function anything() {
  const { below, pick, word, price, uuid } = dice(6);
  const makers: (() => unknown)[] = [
    ...[word, uuid, () => "", () => below(1000), price, () => below(2) === 0, () => null],
    ...[() => times(below(4), word), () => ({ id: below(9), name: word(), role: word() })],
  ].map((make) => () => parsed(make()));
  makers.push(
    () => undefined,
    () => new Date(below(1e12)),
    () => new Map([[word(), 1]]),
    () => new Set([word()]),
  );
  return times(1024, () => pick(makers)());
}

const column = (read: (record: FlatRecord, index: number) => unknown) => () => records().map(read);
const numbers = column(({ id }) => id % 700);
const texts = column(({ name, uuid, email }, index) => [name, uuid, email][index % 3]);
const lists = column(({ id }) => times(id % 5, (index) => (id + index) % 7));
const objects = column(({ id, role }, index) =>
  parsed(index % 2 ? { id: id % 2, role: "admin" } : { id, name: "a", role })
);
const small = { id: 1, role: "admin" };

const kinds =
  "String Number Boolean BigInt Symbol Function Null Undefined Array Object Primitive PropertyKey Promise PromiseLike";

/** The names are separated by spaces. Each check gets an input, and then the further arguments. */
const rows: [inputs: () => unknown[], names: string, ...further: unknown[]][] = [
  [anything, kinds.split(" ").map((kind) => `is${kind} isNot${kind}`).join(" ")],
  [
    anything,
    "isNullish isDefined isTrue isFalse isTruthy isFalsy isPlainObject isDate isRegExp isMap isSet isError",
  ],
  [
    anything,
    "isIterable isAsyncIterable isNaN isFinite isInfinite isInteger isNotInteger isSafeInteger isPositive isNegative",
  ],
  [anything, "isNonEmptyString isNonBlankString isNonEmptyArray isHttpStatus"],
  [anything, "instanceOf notInstanceOf", Date],
  [anything, "strictEquals notStrictEquals", ""],
  [numbers, "looseEquals notLooseEquals isAbove isAtLeast isBelow isAtMost", 350],
  [numbers, "isInBounds isOutBounds", { min: 100, max: 400 }],
  [numbers, "isApproximately isNotApproximately", 350, 100],
  [numbers, "isHttpStatusCategory", "success"],
  [texts, "isUuid isNotUuid isUrl"],
  [texts, "matches mismatches", /^w\w+$/],
  [texts, "startsWith startsWithout endsWith endsWithout", "w"],
  [lists, "isEmpty isNotEmpty"],
  [lists, "isLengthExactly isLengthAtLeast", 2],
  [lists, "hasValue lacksValue", 3],
  [lists, "hasValues lacksValues", [3, 4]],
  [column(({ region, name }, index) => index % 2 ? region : name), "isIn isNotIn", REGIONS],
  [column(({ role, name }, index) => index % 2 ? role : name), "isEnumValue isNotEnumValue", Role],
  [column((_, index) => KEYS[index % 3]), "isKeyOf isNotKeyOf", small],
  [objects, "hasKey lacksKey", "name"],
  [objects, "hasKeys lacksKeys", KEYS],
  [
    objects,
    "entriesEqual notEntriesEqual jsonEquals notJsonEquals deepEquals notDeepEquals",
    small,
  ],
];

const guards = rows.flatMap(([inputs, names, ...further]) =>
  names.split(" ").map((name) => ({ name, inputs, further }))
);

/** The guard with its further arguments filled in. Generated code gives each its own call site. */
function withArguments(guard: unknown, name: string, further: unknown[]): Test {
  const call = ["value", "a", "b"].slice(0, 1 + further.length).join();
  return new Function(
    "given",
    "further",
    `const guard = given, [a, b] = further; return (value) => guard(${call}); // ${name}`,
  )(guard, further);
}

export const guardCases: Record<string, Case> = Object.fromEntries(
  guards.map(({ name, inputs, further }) => [
    `check.${name}`,
    { inputs, surefoot: () => withArguments(Reflect.get(check, name), name, further) },
  ]),
);

/** A peer's entries in these cases. `checks` holds its checks under the names of ours. */
export function guardEntries(checks: object): Entries {
  return Object.fromEntries(
    guards.filter(({ name }) => name in checks).map(({ name, further }) => [
      `check.${name}`,
      () => withArguments(Reflect.get(checks, name), name, further),
    ]),
  );
}
