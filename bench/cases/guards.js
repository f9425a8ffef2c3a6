// One case for each check that a peer also has, named after the check.

import { check } from "@surefoot/guards";
import { dice, KEYS, parsed, records, REGIONS, Role, times } from "../data.js";

/** 1,024 values of every common kind. */
function anything() {
  const { below, pick, word, price, uuid } = dice(6);
  const makers = [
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

const column = (read) => () => records().map(read);
const numbers = column(({ id }) => id % 700);
const texts = column((record, index) => record[["name", "uuid", "email"][index % 3]]);
const lists = column(({ id }) => times(id % 5, (index) => (id + index) % 7));
const objects = column(({ id, role }, index) =>
  parsed(index % 2 ? { id: id % 2, role: "admin" } : { id, name: "a", role })
);
const small = { id: 1, role: "admin" };

const kinds =
  "String Number Boolean BigInt Symbol Function Null Undefined Array Object Primitive PropertyKey Promise PromiseLike";

/** `[inputs, names, ...further arguments]` */
const rows = [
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

/** The further arguments of each check. */
export const argumentsOf = Object.fromEntries(
  rows.flatMap(([, names, ...args]) => names.split(" ").map((name) => [name, args])),
);

/** A guard with its further arguments filled in, as a call site of its own. */
export function applied(guard, name) {
  const [a, b] = argumentsOf[name];
  const call = ["value", "a", "b"].slice(0, 1 + argumentsOf[name].length).join();
  return new Function(
    "guard",
    "a0",
    "b0",
    `const g = guard, a = a0, b = b0; return (value) => g(${call}); // ${name}`,
  )(guard, a, b);
}

export default Object.fromEntries(
  rows.flatMap(([inputs, names]) =>
    names.split(" ").map((name) => [name, { inputs, surefoot: () => applied(check[name], name) }])
  ),
);
