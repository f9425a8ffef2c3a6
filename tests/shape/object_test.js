import { assertEquals } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { polluted } from "../support/cases.js";
import { forwarding, Point, samples } from "../support/samples.js";
import { answer, coded } from "./ways.js";

const { compile, literal, object, optional, record, strictObject, union, unknown } = shape;
const { isBoolean, isInteger, isNumber, isString } = check;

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
  const unread = ["FormData", "URLSearchParams", "Promise"];
  assertEquals(
    passing(object(fields)),
    Object.keys(hiding).filter((name) => !unread.includes(name)),
  );
  assertEquals(passing(object({})), Object.keys(hiding));
  assertEquals(answer(strictObject({ size: isInteger }), hiding.Map), false);
});

Deno.test("a shape of optional fields passes a proxy that expects only string keys", () => {
  const settings = new Proxy({}, { get: (target, key) => target[key.toLowerCase()] });
  assertEquals(answer(object({ port: optional(isString) }), settings), true);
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

Deno.test("a field is read from a proxy that only answers reads", () => {
  const env = (values) => new Proxy({}, { get: (_, key) => values[key] });
  const isEnv = object({ HOME: isString, PORT: optional(isString) });
  assertEquals(answer(isEnv, env({ HOME: "/" })), true);
  assertEquals(coded(env({ PORT: 80 }), isEnv), "HOME missingKey, PORT isString");
});

const isEvent = union(
  object({ v: literal(1), type: literal("key"), code: isString }),
  union(object({ v: literal(1), type: literal("scroll", "zoom"), by: isNumber }), literal(null)),
);

Deno.test("a polluted Object.prototype fills no field, also in code that is already hot", () => {
  const isAdmin = object({ admin: isBoolean });
  const isGuest = strictObject({ admin: optional(isString) });
  const compiled = compile(isAdmin);
  for (let round = 0; round < 50_000; round++) assert(compiled({ admin: true }) && !compiled({}));
  polluted({ admin: true, type: "key" }, () => {
    assertEquals([compiled({}), answer(isAdmin, {}), answer(isGuest, {})], [false, false, true]);
    assertEquals(answer(isEvent, { v: 1, code: "" }), false);
  });
  assertEquals(answer(isAdmin, runInNewContext("Object.prototype.admin = true; ({})")), false);
});

Deno.test("a check that a field runs in place gives the issues that it gives as an item", () => {
  for (const guard of [check.isString, check.isNumber, check.isBoolean, check.isInteger]) {
    for (const value of Object.values(samples)) {
      const options = { details: true };
      assertEquals(
        shape.issues({ key: value }, shape.object({ key: guard }), options),
        shape.issues([value], shape.array(guard), options).map((one) => ({
          ...one,
          path: ["key"],
        })),
      );
    }
  }
});
