// Seeded values of many kinds, for timing single checks.

import { parsed, pick, REGIONS, reseed, Role, type Samples, times, word } from "./data.ts";

/** A model, with methods that are named like those of a Map and of a Set. */
export class Model {
  name = word();
  get(): string {
    return this.name;
  }
  add(): void {}
}

/** Objects of many layouts, as a program has, so that the engine cannot specialise on one. */
const record = (): object =>
  parsed(Object.fromEntries(times(pick([1, 2, 3, 4]), (at) => [pick(REGIONS) + at, word()])));

const MAKERS = {
  text: word,
  emptyText: () => "",
  integer: () => word().length,
  fraction: () => word().length + 0.5,
  boolean: () => pick([true, false]),
  null: () => null,
  undefined: () => undefined,
  list: () => parsed(times(9, word)),
  emptyList: () => [],
  record,
  emptyRecord: () => parsed({}),
  model: () => new Model(),
  function: () => () => {},
  date: () => new Date(word().length),
  map: () => new Map([[word(), 1]]),
  set: () => new Set([word()]),
  headers: () => new Headers(),
  promise: () => Promise.resolve(),
  error: () => new Error(word()),
};

type Maker = () => unknown;

/** 1,000 values. The invalid ones come from `refused`, and the others from `passing`. */
function values(passing: Maker[], refused: Maker[]): Samples {
  return (wrongEvery) => {
    reseed();
    return times(
      1000,
      (index) =>
        (index + 1) % wrongEvery
          ? { input: pick(passing)() }
          : { input: pick(refused)(), wrongKey: "the value" },
    );
  };
}

/** Values of these kinds pass, and those of every other kind do not. */
function kinds(...passing: (keyof typeof MAKERS)[]): Samples {
  const makers = passing.map((kind) => MAKERS[kind] as Maker);
  return values(makers, Object.values(MAKERS).filter((make) => !makers.includes(make)));
}

const OBJECTS = [
  "record",
  "emptyRecord",
  "model",
  "date",
  "map",
  "set",
  "headers",
  "promise",
  "error",
] as const;
const PRESENT = ["text", "emptyText", "integer", "fraction", "boolean"] as const;
const withId = () => parsed({ ...record(), id: word() });
const tagged = (tag: unknown) => () => parsed({ name: word(), [pick(REGIONS)]: tag });

/** The further arguments of the checks below. */
export const PATTERN = /^w[\da-f]+$/;
export const ONLY_KEYS = ["name", ...REGIONS];

/** For each group, the values for each of its checks. */
export const CHECKS: Record<string, Record<string, Samples>> = {
  "Primitives": {
    "isString": kinds("text", "emptyText"),
    "isNonEmptyString": kinds("text"),
    "isNumber": kinds("integer", "fraction"),
    "isInteger": kinds("integer"),
    "isNullish": kinds("null", "undefined"),
    "isPrimitive": kinds(...PRESENT, "null", "undefined"),
    "matches": values([word], [() => `${word()}!`, MAKERS.emptyText]),
  },
  "Objects and classes": {
    "isObject": kinds(...OBJECTS),
    "isPlainObject": kinds("record", "emptyRecord"),
    "isFunction": kinds("function"),
    "isDate": kinds("date"),
    "isError": kinds("error"),
    "isMap": kinds("map"),
    "isSet": kinds("set"),
    "isPromise": kinds("promise"),
    "isPromiseLike": kinds("promise"),
    "instanceOf": kinds("model"),
  },
  "Arrays, keys and members": {
    "isArray": kinds("list", "emptyList"),
    "isNonEmptyArray": kinds("list"),
    "isArrayOf, nine strings": values([MAKERS.list], [() => [...times(8, word), 1]]),
    "isRecordOf": values([record], [tagged(1)]),
    "isEmpty, on objects": values([MAKERS.emptyRecord], [record]),
    "hasKey": values([withId], [record, MAKERS.model, MAKERS.null]),
    "hasOnlyKeys": values([tagged(1)], [withId]),
    "hasValue, on objects": values([tagged(1)], [record]),
    "isIn": values([() => pick(REGIONS)], [word]),
    "isEnumValue": values([() => pick(Object.values(Role))], [word, MAKERS.integer]),
  },
};
