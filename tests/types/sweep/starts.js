// The types that a subject starts with, each with its witnesses: real values of that type. The real
// checks say which branch a witness reaches, and that branch's type must admit the witness's own.

import { Point, samples } from "../../support/samples.js";
import { NotFound, Timeout } from "./fixtures.js";
import { toSource } from "./source.js";

/** `name` is what a report calls the witness. */
const typed = (value, type, name = type) => ({ value, type, name });
const literals = (...values) => values.map((value) => typed(value, toSource(value)));
const withType = (witnesses, extra) =>
  witnesses.map(({ value, type, name }) => typed(value, `${type} & ${extra}`, name));

const [nil, missing] = literals(null, undefined);
const booleans = literals(true, false);
const formats = [
  "uuid",
  "email",
  "url",
  "ipv4",
  "ipv6",
  "isoDate",
  "isoDateTime",
  "localDateTime",
  "localTime",
];
// TypeScript accepts no plain literal as a member of a string enum, so these have the enum's type.
const colors = [typed("red", "Color.Red"), typed("blue", "Color.Blue")];
const plainStrings = literals("", " ", "x", "xy", "1", ...formats.map((name) => samples[name]));
const strings = [...plainStrings, ...colors];
const levels = [typed(0, "Level.Low"), typed(1, "Level.High")];
const nan = typed(NaN, "number", "NaN");
const finite = literals(0, 1, 2, -1, 0.5, 404);
const numbers = [...finite, typed(Infinity, "number", "Infinity"), nan];

const noItems = literals([]);
const stringLists = literals(["x"], ["x", "y"], ["x", "x"], ["", "y", "z"]);
const numberLists = [...literals([1], [1, 2], [2, 1]), typed([NaN], "[number]", "[NaN]")];
const lists = [...noItems, ...stringLists, ...numberLists, ...literals(["x", 1], [null])];

const noKeys = literals({});
const numberRecords = literals({ x: 1 }, { x: 2 }, { y: 1 }, { x: 1, y: 2 });
const stringRecords = literals({ x: "x" }, { name: "x" }, { name: "" });
const users = literals({ x: 1, name: "x" }, { x: 2, name: "" });
const options = [...noKeys, ...users, ...literals({ x: 1 }, { x: null }, { name: "x" })];
const pets = literals({ kind: "cat", x: 1 }, { kind: "cat", x: 2 }, { kind: "dog", name: "x" });
const records = [
  ...noKeys,
  ...numberRecords,
  ...stringRecords,
  ...users,
  ...pets,
  ...literals({ x: null }, { x: undefined }, { x: 1, norm: 1 }),
  typed(samples.cycle, "{ x: 1; self: object }", "a cycle"),
];

// TypeScript gives no class an index signature, but every key of this one does hold a number.
const point = typed(new Point(), "Point & { x: 1 } & Record<string, number>", "Point");
const dates = [
  typed(new Date(1000), "Date"),
  typed(new Date(5000), "Date", "a later Date"),
  typed(new Date(NaN), "Date", "an invalid Date"),
];
const errors = [
  typed(new Error("Boom"), "Error"),
  typed(new NotFound(), "NotFound"),
  typed(new Timeout(), "Timeout"),
];
const maps = [
  typed(new Map(), "Map<never, never>"),
  typed(new Map([["x", 1]]), 'Map<"x", 1>'),
  typed(new Map([["", 2], ["y", 0.5]]), 'Map<"" | "y", 2 | 0.5>'),
];
const stringSets = [
  typed(new Set(), "Set<never>"),
  typed(new Set(["x"]), 'Set<"x">'),
  typed(new Set(["", "y"]), 'Set<"" | "y">'),
];
const bytes = typed(new Uint8Array(1), "Uint8Array");
const promise = typed(Promise.resolve("x"), "Promise<string>");
const callback = typed(() => "x", "(() => string)");
const instances = [
  point,
  ...dates,
  ...errors,
  ...maps,
  ...stringSets,
  promise,
  typed(new Set([1]), "Set<1>"),
  typed(/x/, "RegExp"),
  bytes,
  typed(samples.asyncGenerator, "AsyncGenerator<never>"),
];

// Any key of any object can be read as `unknown`, but TypeScript grants that only to object
// literals. So it is no fault to narrow a vague type to `AnyKey` when the value is an instance.
const objects = [...lists, ...records, callback, ...withType(instances, "AnyKey")];
const rarePrimitives = [...literals(0n, 1n), typed(Symbol(), "symbol")];
const present = [...strings, ...numbers, ...booleans, ...rarePrimitives, ...objects];

/** `[type, witnesses, whether it is readonly]` */
const rows = [
  ["unknown", [...present, nil, missing]],
  ["any", [...present, nil, missing]],
  ["{}", present],
  ["object", objects],

  ["string", strings],
  ["string | null | undefined", [...strings, nil, missing]],
  ["string | number", [...strings, ...numbers]],
  ['"" | "x" | "xy"', literals("", "x", "xy")],
  ["number", numbers],
  ["number | undefined", [...numbers, missing]],
  ["0 | 1 | 2", literals(0, 1, 2)],
  ["boolean | bigint | symbol", [...booleans, ...rarePrimitives]],
  ["Level", levels],
  ["Color | undefined", [...colors, missing]],
  ["(string & Brand) | undefined", [...withType(plainStrings, "Brand"), missing]],
  ["number & Brand", withType(finite, "Brand")],

  ["unknown[]", lists],
  ["any[]", lists],
  ["string[]", [...noItems, ...stringLists]],
  ["(string | number)[]", [...noItems, ...stringLists, ...numberLists, ...literals(["x", 1])]],
  ["string[] | number[]", [...noItems, ...stringLists, ...numberLists]],
  ["string | string[]", [...strings, ...noItems, ...stringLists]],
  ["readonly unknown[]", lists, true],
  ["readonly string[] | undefined", [...noItems, ...stringLists, missing], true],
  ["[string, number?]", literals(["x"], [""], ["x", 1])],
  ["readonly [number, number]", literals([1, 2], [2, 1], [1, 1]), true],

  ["Record<string, unknown>", records],
  ["Record<string, any>", records],
  ["Record<string, number> | undefined", [...noKeys, ...numberRecords, missing]],
  ["User | null", [...users, nil]],
  ["Options | string", [...options, ...literals("", "x")]],
  ["Readonly<Options>", options, true],
  ["{ x: number }", literals({ x: 1 }, { x: 2 })],
  ["Cat | Dog", pets],
  ["{ tags: any[] }", literals({ tags: [] }, { tags: ["x"] }, { tags: [1] })],
  // A value may have more keys than its type declares.
  ["{ name: string }", literals({ name: "x" }, { name: "" }, { name: "x", x: "x" })],
  ["Chunk", [...literals("", "x"), bytes]],

  ["Point | Date", [point, ...dates]],
  ["Error", errors],
  ["string | (() => string) | Promise<string>", [...literals("", "x"), callback, promise]],
  ["Map<string, number> | Set<string>", [...maps, ...stringSets]],
  ["ReadonlyMap<string, number> | undefined", [...maps, missing], true],
  ["ReadonlySet<string> | readonly string[]", [...stringSets, ...noItems, ...stringLists], true],
  ["Iterable<string>", [...literals("", "x"), ...noItems, ...stringLists, ...stringSets]],
];

/** `[type, the constraint of T, witnesses]` for the subject of a generic function. */
const genericRows = [
  ["T", "unknown", [...present, nil, missing]],
  ["T | undefined", "string | number", [...strings, ...numbers, missing]],
  ["T", "object", objects],
  ["T", "Options", options],
  // This is also how the compiler treats `this` in a class.
  ["T", "User", users],
  ["T | T[]", "string", [...strings, ...noItems, ...stringLists]],
  ["readonly T[]", "unknown", lists],
];

/** A generic start has a `constraint`, and `concrete` is its type with that in the place of T. */
export const starts = [
  ...rows.map(([type, witnesses, isReadonly = false]) => (
    { label: type, type, concrete: type, witnesses, isReadonly }
  )),
  ...genericRows.map(([type, constraint, witnesses]) => ({
    label: `<T extends ${constraint}> ${type}`,
    type,
    constraint,
    concrete: type.replaceAll("T", `(${constraint})`),
    witnesses,
    isReadonly: type.startsWith("readonly"),
  })),
];

/** The labels of the starts on which each guard is also tried as a callback and as a field. */
export const TRIED_AS_ARGUMENT = [
  "unknown",
  "any",
  "string | null | undefined",
  "number",
  "string | string[]",
  "any[]",
  "User | null",
  "<T extends string> T | T[]",
];

/** Every witness. Programs refer to one by its index here. */
export const witnesses = [...new Set(starts.flatMap((start) => start.witnesses))];
