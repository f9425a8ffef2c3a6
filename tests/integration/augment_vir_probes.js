// TypeScript that uses every member of every group of @augment-vir/assert. A probe is a function
// that puts its argument through one member and returns it, so its return type is the narrowed type.

/** The types that the probes share. */
export const FIXTURES = `
export type Cat = { kind: "cat"; lives: number };
export type Dog = { kind: "dog"; breed?: string };
export type Mixed =
  | string | number | boolean | bigint | symbol | null | undefined
  | Cat | string[] | (() => 1);
export enum Colour { Red = "red", Blue = "blue" }
export enum Level { Low, High }
export class Fault extends Error { code = 1 }
export declare const cat: Cat, text: string, keys: ("a" | "b")[], ports: { http: 80; ftp?: 21 };`;

const kinds = ["String", "Number", "Boolean", "BigInt", "Symbol", "Function", "Null", "Undefined"]
  .concat("Array", "Object", "PlainObject", "Primitive", "PropertyKey")
  .flatMap((kind) => [`is${kind}`, `isNot${kind}`]).join(" ");

/** `[guards, types of the subject, ...further arguments]` */
// deno-fmt-ignore
const ROWS = [
  [`${kinds} isTrue isFalse isTruthy isFalsy isDefined isNullish`, ["unknown", "Mixed", '"a" | 0 | true | readonly Cat[] | Dog | null']],
  ["isPromise isNotPromise isPromiseLike isNotPromiseLike", ["unknown", "Promise<1> | string"]],
  ["isUuid isNotUuid", ["unknown", "string | number"]],
  ["isInteger isNotInteger isNaN isFinite isInfinite", ["number", "1 | 2"]],
  ["isAbove isAtLeast isBelow isAtMost", ["number", "1 | 2"], "1"],
  ["isInBounds isOutBounds", ["number"], "{ min: 1, max: 2 }"],
  ["isApproximately isNotApproximately", ["number"], "1", "2"],
  ["isHttpStatus", ["unknown", "number"]],
  ["isHttpStatusCategory", ["unknown", "number"], "HttpStatusCategory.Success"],
  ["matches mismatches", ["string"], "/a/"],
  ["startsWith startsWithout endsWith endsWithout", ["string", "readonly string[]"], '"a"'],
  ["isEmpty isNotEmpty", ["string", '"" | "a"', "string[]", "[] | [1]", "string | Cat[]", "Map<1, 2>", "Set<1>", "Cat | Record<string, never>"]],
  ["isLengthExactly isLengthAtLeast", ["string", "Cat[]", "readonly Cat[]", "Record<string, 1>"], "2"],
  ["instanceOf notInstanceOf", ["unknown", "Date | string"], "Date"],
  ["isError", ["unknown", "Fault | string"], "undefined"],
  ["isError", ["unknown"], '{ matchConstructor: Fault, matchMessage: "a" }'],
  ["hasKey lacksKey", ["unknown", "Cat | Dog", "Cat | string", "{ lives?: 9 }", "Record<string, 1>"], '"lives"'],
  ["hasKey", ["unknown", "object", "Record<string, 1>"], "text"],
  ["hasKeys lacksKeys", ["unknown", "Cat | Dog", "Cat | string"], '["kind", "lives"]'],
  ["lacksKeys", ["{ a: 1 } | { b: 1 } | { c: 1 }"], '["a", "b"]'],
  ["hasKeys", ["unknown"], "keys"],
  ["hasDefinedProperty", ["{ a?: 1 | null; b?: 2 }"], '"a"'],
  ["hasDefinedProperties", ["{ a?: 1 | null; b?: 2 }"], '["a", "b"]'],
  ["isKeyOf isNotKeyOf", ["string", '"http" | "ssh"'], "ports"],
  ["hasValue lacksValue", ["string", "Cat", "number[]"], "1"],
  ["hasValues lacksValues", ["string", "Cat", "number[]"], "[1]"],
  ["isIn isNotIn", ["unknown", "string", '"a" | "z"'], '["a", "b"] as const'],
  ["isIn isNotIn", ["unknown", "80 | 81"], "{ http: 80 } as const"],
  ["isIn", ["string"], "keys"],
  ["isEnumValue isNotEnumValue", ["unknown", "string", "Colour | 1", '"red" | "green"'], "Colour"],
  ["isEnumValue isNotEnumValue", ["unknown", "number", "Level | string"], "Level"],
  ["strictEquals notStrictEquals looseEquals notLooseEquals", ["unknown", "string", '"a" | "b"'], '"a"'],
  ["strictEquals deepEquals notDeepEquals jsonEquals notJsonEquals", ["unknown", "Cat | Dog"], "cat"],
  ["entriesEqual notEntriesEqual", ["Cat | Dog"], "cat"],
  ["deepEquals jsonEquals entriesEqual", ["Cat | Dog"], '{ kind: "dog" }'],
];

/** For the guards that run a function: `[guard, arguments, those of waitUntil if they differ]` */
const CALLS = [
  ["throws", "() => 1"],
  ["throws", "async () => 1"],
  ["throws", "(): never => { throw cat; }"],
  ["throws", "Promise.resolve(1), { matchMessage: /a/ }", "{ matchMessage: /a/ }, () => 1"],
  ["doesNotThrow", "() => cat"],
  ["doesNotThrow", "async () => cat"],
  ["doesNotThrow", "Promise.resolve(cat)", "() => cat, { timeout: { seconds: 1 } }, text"],
  ["output", "(n: number) => [n], [1], [1]"],
  ["output", "async (n: number) => [n], [1], [1]"],
  ["output", "(a, b) => void (a - b), (n: number) => n, [1], 1"],
];

/** A probe's body for each group. */
const BODIES = {
  assert: (name, args) => `{ assert.${name}(${["x", ...args]}); return x; }`,
  check: (name, args) => `{ if (check.${name}(${["x", ...args]})) return x; throw x; }`,
  assertWrap: (name, args) => `assertWrap.${name}(${["x", ...args]})`,
  checkWrap: (name, args) => `checkWrap.${name}(${["x", ...args]})`,
  waitUntil: (name, args) => `waitUntil.${name}(${[...args, "() => x"]})`,
};

/** `{ group, name, label, code }` for each use of a member that the library has. */
export function listProbes(library) {
  const probes = Object.entries(BODIES).flatMap(([group, bodyOf]) => [
    ...ROWS.flatMap(([names, subjects, ...args]) =>
      names.split(" ").flatMap((name) =>
        subjects.map((subject) => ({
          group,
          name,
          label: `${name}(${[subject, ...args].join(", ")})`,
          code: `(x: ${subject}) => ${bodyOf(name, args)}`,
        }))
      )
    ),
    ...CALLS.map(([name, args, whenWaiting = args]) => ({
      group,
      name,
      label: `${name}(${args})`,
      code: `() => ${group}.${name}(${group === "waitUntil" ? whenWaiting : args})`,
    })),
  ]);
  return probes.filter(({ group, name }) => library[group][name]);
}

/** Code as the library's users write it. Its exports have no annotations where they need none. */
export const PROGRAM = `
import type {
  CustomOutputAsserter, ErrorMatchOptions, Falsy, FalsyValue, Primitive, Truthy, WaitUntilOptions,
} from "LIBRARY";
import { AssertionError, checkCustomDeepQuality, DiffError } from "LIBRARY";

export const options: WaitUntilOptions = { interval: { milliseconds: 5 }, timeout: undefined };
export const match: ErrorMatchOptions = { matchConstructor: Fault, matchMessage: null };
export const sameLength: CustomOutputAsserter<(n: number) => Promise<string>> = (a, b, message) =>
  assert.strictEquals(a.length, b.length, message);
export const values: [Falsy<string | null>, Truthy<"a" | 0>, FalsyValue, Primitive] = ["", "a", 0n, 1];
export const errors: AssertionError[] = [new AssertionError("a", undefined), new DiffError("a", 1, 2, text)];
export function grow(a: string[] | readonly string[], b: string | string[] | readonly string[]) {
  if (check.isArray(a)) a.push("");
  assert.isArray(b);
  b.push("");
}
export const call = (tools: Record<string, any>, value: unknown): number[] => [
  check.isFunction(tools.count) ? tools.count() : assertWrap.isFunction(tools.other)(),
  check.isFunction(value) ? value() : 0,
];
export const isSame: boolean = checkCustomDeepQuality(1, 2, check.strictEquals);
export const later: Promise<boolean> = checkCustomDeepQuality(1, 2, async (a, b) => a === b);

export async function bareCalls(x: Cat): Promise<[boolean, Cat, Cat | undefined, Cat]> {
  assert(x, text);
  return [check(x), assertWrap(x, text), checkWrap(x), await waitUntil(() => x, options, text)];
}
export function unreachable(x: boolean): number {
  if (x) assert.fail(text);
  assert.never(text);
}
assert.tsType(cat).equals<Cat>();
assert.tsType<{ a: 1 } & { b: 2 }>().slowEquals<{ a: 1; b: 2 }>();
// @ts-expect-error: the types differ
assert.tsType<{ a: 1 }>().slowEquals<{ a: 1; b: 2 }>();
// @ts-expect-error: the group has no such member
checkWrap.isUndefined(1);
// @ts-expect-error: the limit comes before the callback
waitUntil.isAbove(() => 1, 2);

export function nameOf(x: { name: string } | string): string {
  if (check.hasKeys(x, ["name", "value"])) return x.name;
  assert.hasKeys(x, ["name", "other"]);
  return x.name + assertWrap.hasKeys(cat as Cat | string, ["kind", "other"]).kind;
}
export function lookUp<K extends string>(x: object, key: K, y: Partial<Record<Colour, 1>>, colour: Colour) {
  const found: 1 = check.hasKey(y, colour) ? y[colour] : 1;
  return [found, check.hasKey(x, key) && x[key]];
}

type EnumLike = Record<string, string | number>;
export function onlyValues<const E extends EnumLike>(list: readonly unknown[], Enum: E): E[keyof E][] {
  return list.flatMap((item) => check.isEnumValue(item, Enum) ? [item] : []);
}
export function toValue<E extends EnumLike>(x: string, y: unknown, Enum: E): E[keyof E][] {
  assert.isEnumValue(y, Enum);
  return [assertWrap.isEnumValue(x, Enum), y];
}
export function present<T>(x: T | undefined): T { return assertWrap.isDefined(x); }
export function first<T>(list: T[]): T { return assertWrap.isLengthAtLeast(list, 1)[0]; }
export function instance<T>(x: unknown, Class: new () => T): T { return assertWrap.instanceOf(x, Class); }
export function idOf<T>(x: T): unknown { return check.hasKeys(x, ["id"]) && x.id; }
export function filled<T extends string>(x: T): string { return assertWrap.isNotEmpty(x); }
export function loaded<T>(load: () => Promise<T | undefined>): Promise<T> { return waitUntil.isDefined(load); }`;

/** The compiler infers a callback's predicate from version 5.5 on. */
export const INFERRED_PREDICATE = `
export function filterValues<const E extends EnumLike>(list: readonly unknown[], Enum: E): E[keyof E][] {
  return list.filter((item) => check.isEnumValue(item, Enum));
}`;

/** Generic helpers whose types the compiler must be able to write into a declaration file. */
export function genericHelpers(library) {
  const groups = Object.keys(BODIES);
  const uses = ROWS.flatMap(([names, , ...args]) =>
    names.split(" ").flatMap((name) =>
      groups.filter((group) => library[group][name])
        .map((group) => `<T,>(x: T) => ${BODIES[group](name, args)}`)
    )
  );
  const members = groups.flatMap((group) =>
    Object.keys(library[group]).filter((name) => library[group][name]).map((name) =>
      `${group}.${name}`
    )
  );
  return [...new Set(uses), ...members, ...groups, "<T,>(x: T) => assert.tsType(x)"];
}
