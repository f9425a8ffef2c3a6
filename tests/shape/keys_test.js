// The keys of records, of paths, and of built-ins that hide their content.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { z } from "zod";
import { forwarding, Point } from "../support/samples.js";
import { answer, details, testTable } from "./ways.js";

const { integer, literal, map, object, optional, record, strictObject, unknown } = shape;
const { isInteger, isString } = check;

const keyed = (...keys) => Object.fromEntries(keys.map((key) => [key, ""]));

testTable([
  [
    "a record takes a key whose canonical number passes",
    record(isInteger, isString),
    [keyed(0, 404, -1, 1e21)],
    ...["0404", "1.0", "1e3", "+1", "-0", " 1", "", "0x1", "1.5", "NaN", "9007199254740993"].map((
      key,
    ) => [keyed(key), `${key} isInteger`.trim()]),
    [{ 1: 1 }, "1 isString"],
  ],
  ["a record with fractions as keys", record(shape.number(), isString), [keyed(1.5, 1e-7)], [
    keyed(Infinity),
    "Infinity isFinite",
  ]],
  ["a record with limits on its keys", record(integer({ min: 1 }), isString), [keyed(1)], [
    keyed(0),
    "0 min 1",
  ]],
  ["a record with literals as keys", record(literal(1, "a"), isString), [keyed(1, "a")], [
    keyed(2),
    "2 literal 1 a",
  ]],
  [
    "a record with an enum as keys",
    record(shape.enumValue({ A: 0, 0: "A" }), isString),
    [keyed(0)],
    [
      keyed("A"),
      "A literal 0",
    ],
  ],
  ["a record with foreign number keys", record(z.number(), isString), [keyed(1)], [
    keyed("a"),
    "a foreign",
  ]],
  ["a Map's keys are not turned into numbers", map(isInteger, unknown), [new Map([[1, 1]])], [
    new Map([["1", 1]]),
    "1 isInteger",
  ]],
]);

Deno.test("a path survives JSON, whatever the key", () => {
  const keys = [NaN, Infinity, -0, 1.5, Symbol("s"), 1n, null, {}];
  const found = details(new Map(keys.map((key) => [key, 1])), map(unknown, isString));
  const steps = ["NaN", "Infinity", 0, 1.5, "Symbol(s)", 5, 6, 7];
  assertEquals(found.map(({ path }) => path), steps.map((step) => [step]));
  const refined = shape.refine(unknown, () => false, { expectation: "x", path: [Symbol("s"), -0] });
  assertEquals(details(null, refined)[0].path, ["Symbol(s)", 0]);
});

const hiding = {
  FormData: new FormData(),
  URLSearchParams: new URLSearchParams("admin=yes"),
  Headers: new Headers({ admin: "yes" }),
  URL: new URL("https://example.com/"),
  Blob: new Blob(["a"]),
  Map: new Map([["admin", true]]),
  Set: new Set([1]),
  WeakMap: new WeakMap(),
  Date: new Date(0),
  RegExp: /a/,
  Promise: Promise.resolve(),
  ArrayBuffer: new ArrayBuffer(1),
  DataView: new DataView(new ArrayBuffer(1)),
  "an empty typed array": new Uint8Array(),
  "a boxed number": Object(1),
  "a subclass of Map": new class extends Map {}(),
  "a Map of another realm": runInNewContext("new Map([[1, 1]])"),
  "a proxy of a Map": forwarding(new Map([[1, 1]])),
};

Deno.test("strictObject and record refuse a built-in with hidden content, and object does not", () => {
  const fields = { name: optional(isString) };
  const passing = (guard) => Object.keys(hiding).filter((name) => answer(guard, hiding[name]));
  const strict = strictObject(fields);
  for (const guard of [strict, shape.partial(strict), shape.pick(strict, []), record(unknown)]) {
    assertEquals(passing(guard), []);
  }
  assertEquals(passing(object(fields)), Object.keys(hiding));
  assertEquals(answer(strictObject({ size: isInteger }), hiding.Map), false);
});

Deno.test("strictObject takes objects whose content is their keys", () => {
  const values = [
    new Point(),
    Object.assign(Object.create(null), { x: 1 }),
    runInNewContext("({ x: 1 })"),
    { x: 1, [Symbol.toStringTag]: "Map" },
    Object.assign(new Error("Boom"), { x: 1 }),
  ];
  assertEquals(values.filter((value) => !answer(strictObject({ x: isInteger }), value)), []);
});

Deno.test("a class's own constructor is no field", () => {
  const guard = object({ constructor: unknown });
  assertEquals([answer(guard, new Point()), answer(guard, { constructor: 1 })], [false, true]);
});

Deno.test("the fields may be a record without a prototype, even an empty one", () => {
  for (const builder of [shape.object, shape.strictObject]) {
    assertEquals(builder(Object.create(null))({}), true);
    assertEquals(builder(Object.assign(Object.create(null), { a: check.isString }))({}), false);
  }
});
