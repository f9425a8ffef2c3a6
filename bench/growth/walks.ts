// The calls whose cost depends on the size of their input, for `deno task bench:scaling`.

import { check, shape } from "@surefoot/guards";
import { parsed, times } from "../cases/data.ts";

const words = (size: number) =>
  parsed(times(size, (index) => `w${String(index).padStart(6, "0")}`));
const keyed = (size: number) => Object.fromEntries(words(size).map((key) => [key, 1]));
const rows = (size: number) => parsed(times(size, (id) => ({ id, tags: ["a"] })));
const text = (size: number) => "é".repeat(size * 10);
const chain = (size: number) => words(size).reduce<object>((next) => ({ next }), {});
const setOfRows = (size: number) => new Set(rows(size));

/** Makes the input of a given size, and gives the call to time. That call is truthy if it went right. */
type Walk = (size: number) => () => unknown;

/** A call with these arguments, which are made before the timing starts. */
function call(callee: (...args: never[]) => unknown, ...args: unknown[]): () => unknown {
  return () => Reflect.apply(callee, undefined, args);
}

/** The same, for a call that must search the whole input and find nothing. */
function refusal(callee: (...args: never[]) => unknown, ...args: unknown[]): () => boolean {
  return () => Reflect.apply(callee, undefined, args) === false;
}

/** Lists the issues of a value, which must number `count`. */
function listing(count: number, value: unknown, guard: (value: unknown) => value is unknown) {
  return () => shape.issues(value, guard, { details: true, limit: Infinity }).length === count;
}

const fields = (size: number) =>
  Object.fromEntries(words(size).map((key) => [key, shape.integer({ min: 0 })]));

const isRow = shape.strictObject({ id: check.isInteger, tags: shape.array(check.isString) });
const isTree: (value: unknown) => value is unknown = shape.lazy(() =>
  shape.union(check.isPrimitive, shape.array(isTree), shape.record(isTree))
);

export const WALKS: Record<string, Walk> = {
  "isArrayOf": (size) => call(check.isArrayOf, words(size), check.isString),
  "isRecordOf": (size) => call(check.isRecordOf, keyed(size), check.isNumber),
  "hasSome": (size) => refusal(check.hasSome, words(size), check.isNumber),
  "isUnique": (size) => call(check.isUnique, words(size)),
  "isSorted": (size) => call(check.isSorted, words(size)),
  "isNotEmpty": (size) => call(check.isNotEmpty, keyed(size)),
  "hasValue": (size) => refusal(check.hasValue, keyed(size), 0),
  "hasValues": (size) => call(check.hasValues, words(size), words(size)),
  "isEnumValue": (size) => refusal(check.isEnumValue, 0, keyed(size)),
  "hasKeys": (size) => call(check.hasKeys, keyed(size), words(size)),
  "hasOnlyKeys": (size) => call(check.hasOnlyKeys, keyed(size), words(size)),
  "hasPath": (size) => call(check.hasPath, chain(size), Array(size).fill("next")),
  "entriesEqual": (size) => call(check.entriesEqual, keyed(size), keyed(size)),
  "deepEquals on records": (size) => call(check.deepEquals, rows(size), rows(size)),
  "deepEquals on a chain": (size) => call(check.deepEquals, chain(size), chain(size)),
  "deepEquals on Sets of records": (size) =>
    call(check.deepEquals, setOfRows(size), setOfRows(size)),
  "hasSubset": (size) => call(check.hasSubset, chain(size), chain(size)),
  "jsonEquals": (size) => call(check.jsonEquals, rows(size), rows(size)),
  "isJsonValue": (size) => call(check.isJsonValue, rows(size)),
  "isJsonString": (size) => call(check.isJsonString, JSON.stringify(rows(size))),
  "equalsIgnoringCase": (size) =>
    call(check.equalsIgnoringCase, text(size), text(size).toUpperCase()),
  "isUrl": (size) => call(check.isUrl, `https://example.com/${text(size)}`),
  "shape.array of objects": (size) => call(shape.array(isRow), rows(size)),
  "shape.lazy": (size) => call(isTree, rows(size)),
  // Each of these characters is two code units, so only counting them shows that the limits hold.
  "shape.string with limits": (size) =>
    call(
      shape.string({ minLength: size * 10, maxLength: size * 10, pattern: /^\S+$/ }),
      "😀".repeat(size * 10),
    ),
  "shape.array, unique strings": (size) =>
    call(shape.array(check.isString, { unique: true }), words(size)),
  "shape.array, unique records": (size) => call(shape.array(isRow, { unique: true }), rows(size)),
  "shape.array, unique by key": (size) =>
    call(shape.array(isRow, { unique: ({ id }) => id }), rows(size)),
  "shape.tuple with rest": (size) =>
    call(shape.tuple(check.isString, shape.rest(isRow)), ["head", ...rows(size)]),
  "shape.array of numbers with limits": (size) =>
    call(
      shape.array(shape.number({ min: 0, multipleOf: 0.01 })),
      times(size, (cents) => cents / 100),
    ),
  "shape.enumValue": (size) => {
    const members = words(size);
    const Enum = Object.fromEntries(members.map((member) => [member.toUpperCase(), member]));
    return call(shape.array(shape.enumValue(Enum)), members);
  },
  "shape.pick, omit and required": (size) => {
    const isWide = shape.object(fields(size));
    const keys = words(size);
    const value = keyed(size);
    return () =>
      shape.pick(isWide, keys)(value) && shape.omit(isWide, keys)(value) &&
      shape.required(isWide)(value);
  },
  "shape.compile with limits": (size) =>
    call(
      shape.compile(shape.array(shape.string({ minLength: 1, maxLength: 40 }), { unique: true })),
      words(size),
    ),
  "shape.issues with withMessage, from and describe": (size) => {
    const isName = shape.describe(shape.from(check.isString), "A name");
    return listing(size, rows(size), shape.withMessage(shape.array(isName), "Enter a name"));
  },
  "shape.issues with refine and needs": (size) => {
    const isRefused = shape.refine(isRow, ({ id }) => id < 0, {
      expectation: "a negative id",
      path: ["id"],
      needs: ["id"],
    });
    return listing(size, rows(size), shape.array(isRefused));
  },
  // Only the last item is wrong, so the member that nearly passes is walked to its end.
  "shape.issues on a failed union": (size) =>
    listing(
      1,
      [...rows(size), { id: "last", tags: [] }],
      shape.union(check.isString, shape.array(check.isNumber), shape.array(isRow)),
    ),
  "shape.toJsonSchema on a wide shape": (size) =>
    call(shape.toJsonSchema, shape.strictObject(fields(size))),
};
