import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert } from "@surefoot/guards";
import { SENTENCE } from "../../support/failure.js";
import { shownMessage } from "../shown.js";

const viewOf = (value) => shownMessage(() => assert.isNull(value)).split(", got ")[1];

Deno.test("a short view of each kind of value", () => {
  class User {
    id = 7;
  }
  const ring = { id: 1 };
  ring.self = ring;
  const form = new FormData();
  form.set("name", "Ada");
  const cases = [
    ["two\nlines", '"two\\nlines"'],
    [[-0, 5n, undefined, NaN], "[-0, 5n, undefined, NaN]"],
    [Symbol("id"), "Symbol(id)"],
    [[function save() {}, () => {}], "[function save, function (anonymous)]"],
    [[{}, []], "[{}, []]"],
    [{ "content-type": "a", [Symbol("b")]: 1 }, '{ "content-type": "a", Symbol(b): 1 }'],
    [Object.assign(Object.create(null), { a: 1 }), "{ a: 1 }"],
    [new User(), "User { id: 7 }"],
    [{ a: { b: { c: { d: 1 } } } }, "{ a: { b: { c: { … } } } }"],
    [ring, "{ id: 1, self: (circular) }"],
    [new Set(["a", 1]), 'Set { "a", 1 }'],
    [new Map([["a", 1], [{ id: 2 }, 3]]), 'Map { "a" => 1, [{ id: 2 }, 3] }'],
    [new Date("2024-02-29T12:00:00Z"), "Date 2024-02-29T12:00:00.000Z"],
    [new Date(NaN), "Date (invalid)"],
    [/^\d+$/u, "/^\\d+$/u"],
    [new URL("https://example.com/a"), 'URL "https://example.com/a"'],
    [new URLSearchParams("q=tea"), 'URLSearchParams { "q" => "tea" }'],
    [new Headers({ Accept: "text/html" }), 'Headers { "accept" => "text/html" }'],
    [form, 'FormData { "name" => "Ada" }'],
    [Uint8Array.of(1, 2), "Uint8Array [1, 2]"],
    [Uint8Array.of(1, 2).buffer, "ArrayBuffer [1, 2]"],
    [new RangeError("Far", { cause: 404 }), 'RangeError { message: "Far", cause: 404 }'],
    [
      new DOMException("Late", "AbortError"),
      'DOMException { name: "AbortError", message: "Late" }',
    ],
  ];
  for (const [value, view] of cases) assertEquals(viewOf(value), view);
});

Deno.test("the view of a large or odd value is one short line, with no quote left open", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const map = new Map();
  map.set(map, map);
  const values = [
    "x".repeat(1e6),
    ["a".repeat(50), "b".repeat(50)],
    Array(2 ** 32 - 1),
    proxy,
    map,
  ];
  for (const value of [...values, { "\u001b[31m": "\u2028" }]) {
    const message = shownMessage(() => assert.isNull(value));
    expect(message).toMatch(SENTENCE);
    expect(message.length).toBeLessThan(120);
    assertEquals(message.split('"').length % 2, 1, message);
  }
});

Deno.test("a view calls no getter or toString", () => {
  const value = {
    get total() {
      throw new Error("Called");
    },
    toString() {
      throw new Error("Called");
    },
  };
  assertEquals(viewOf(value), "{ total: (getter), toString: function toString }");
});

Deno.test("a view that is cut is followed by the size", () => {
  const ids = Array.from({ length: 1000 }, (_, index) => `identifier number ${index} of many`);
  expect(shownMessage(() => assert.isEmpty(ids))).toMatch(/….* of length 1000$/);
});

Deno.test("a view that is whole does not give its size or content twice", () => {
  const cases = [
    [() => assert.isEmpty(new Set([1, 2, 3])), "Expected an empty value, got Set { 1, 2, 3 }"],
    [() => assert.deepEquals([1, 2], [1]), "Expected [1], got [1, 2]"],
    [() => assert.deepEquals(/a/, /b/), "Expected /b/, got /a/"],
    [
      () => assert.deepEquals(new URL("https://a.example"), new URL("https://b.example")),
      'Expected URL "https://b.example/", got URL "https://a.example/"',
    ],
  ];
  for (const [body, line] of cases) assertEquals(shownMessage(body).split("\n")[0], line);
});
