// Every equality but the deep one, whose tests are in equality/compare_test.js.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, check } from "@surefoot/guards";
import { runInNewContext } from "node:vm";
import { accepts, refuses } from "../support/cases.js";
import { failure, SENTENCE } from "../support/failure.js";
import { Point } from "../support/samples.js";
import { map, ring, Secret } from "./equality/values.js";

const symbol = Symbol("key");
class Tags extends Set {}

Deno.test("hasSubset matches plain objects partially, and all else wholly", () => {
  const covers = ([value, subset]) => check.hasSubset(value, subset);
  accepts(covers, [
    [{ a: { b: 1, c: 2 }, d: 3 }, { a: { b: 1 } }],
    [{ a: new Point() }, { a: { norm: 1 } }],
    [{ x: 1, y: 2 }, new Point()],
    [{ a: [{ b: 1 }] }, { a: [{ b: 1 }] }],
    [ring(1, 2), ring(1, 2, 1, 2)],
  ]);
  refuses(covers, [
    [{}, { a: undefined }],
    [{}, { [symbol]: 1 }],
    [{ a: 1 }, { a: {} }],
    [null, {}],
    [{ a: [{ b: 1, c: 2 }] }, { a: [{ b: 1 }] }],
    [{ a: new Date(1) }, { a: new Date(2) }],
    [map([1, 1]), map([2, 2])],
    [new Secret(1), new Secret(2)],
  ]);
  const message = (value) => failure(() => assert.hasSubset(value, { a: { b: 1 } })).message;
  assertEquals(message({ z: 0, a: { b: 2 } }), "Expected 1 at a.b, got 2");
  assertEquals(message({ z: 0, a: { c: 2 } }), "Expected 1 at a.b, got no such key");
});

Deno.test("jsonEquals compares what JSON.stringify would write", () => {
  const same = ([a, b]) => check.jsonEquals(a, b);
  const cyclic = { toJSON: () => ({ cyclic }) };
  const keyed = { toJSON: (key) => key };
  accepts(same, [
    [{ a: new Date(0), b: undefined, c() {} }, { a: "1970-01-01T00:00:00.000Z" }],
    [[NaN, undefined, symbol, -0], [null, null, null, 0]],
    [[Object(1), Object("a"), map([1, 1]), JSON.rawJSON("1.0")], [1, "a", {}, 1]],
    [{ a: keyed, b: [keyed] }, { a: "a", b: ["0"] }],
  ]);
  refuses(same, [[undefined, undefined], [[1n], [1n]], [ring(1), ring(1)], [cyclic, cyclic], [{
    a: null,
  }, {}], [[null], []]]);
  refuses(same, [[JSON.parse('{ "__proto__": 1 }'), {}]]);
});

Deno.test("the shallow equalities", () => {
  assertEquals([check.strictEquals(NaN, NaN), check.looseEquals(null, undefined)], [false, true]);
  assertEquals([
    check.looseEquals(Object.create(null), 1),
    check.notLooseEquals(Object.create(null), 1),
  ], [false, true]);
  refuses(([a, b]) => check.entriesEqual(a, b), [[{ a: {} }, { a: {} }], [{ [symbol]: 1 }, {}], [{
    a: undefined,
  }, { b: undefined }], [1, 1]]);
});

/** Each makes a built-in that holds the number, and shows it under no key. */
const HOLDERS = {
  Date: (n) => new Date(n),
  Map: (n) => new Map([["a", n]]),
  "Map, by its key": (n) => new Map([[n, undefined]]),
  "Map of another realm": (n) => runInNewContext(`new Map([["a", ${n}]])`),
  Set: (n) => new Set([n]),
  "Set, by its size": (n) => new Set([1, n]),
  "subclass of Set": (n) => new Tags([n]),
  RegExp: (n) => new RegExp(`a{${n}}`),
  URL: (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n }),
  Headers: (n) => new Headers({ n }),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(n).buffer),
  Number: (n) => Object(n),
  BigInt: (n) => Object(BigInt(n)),
  Temporal: (n) => new Temporal.PlainDate(2024, 1, n),
  DOMException: (n) => new DOMException(`${n}`),
};

Deno.test("entriesEqual tells built-ins apart by what they hold", () => {
  for (const [name, make] of Object.entries(HOLDERS)) {
    const answers = [[make(1), make(2)], [make(2), make(1)], [make(1), {}], [{}, make(1)]]
      .map((pair) => [check.entriesEqual(...pair), check.notEntriesEqual(...pair)]);
    assertEquals(answers, Array(4).fill([false, true]), name);
    expect(failure(() => assert.entriesEqual(make(1), make(2))).message).toMatch(SENTENCE);
  }
});

Deno.test("entriesEqual passes built-ins that hold the same", () => {
  const unequal = Object.entries(HOLDERS).filter(([, make]) =>
    !check.entriesEqual(make(1), make(1))
  );
  assertEquals(unequal.map(([name]) => name), []);
});

Deno.test("entriesEqual stays shallow inside a Map or Set", () => {
  const item = {};
  for (const make of [(held) => new Map([[1, held]]), (held) => new Set([held])]) {
    const answers = [item, {}].map((other) => check.entriesEqual(make(item), make(other)));
    assertEquals(answers, [true, false]);
  }
});

Deno.test("to entriesEqual, a built-in that cannot be read is equal only to itself", () => {
  const makers = [
    (n) => Promise.resolve(n),
    (n) => new WeakRef({ n }),
    (n) => new Blob([n]),
    (n) => new Response(`${n}`),
    (n) => new Intl.NumberFormat("en", { minimumFractionDigits: n }),
    (n) => [n].values(),
    () => new WeakMap(),
    () => new FormData(),
  ];
  for (const make of makers) {
    const value = make(1);
    const answers = [value, make(2)].map((other) => check.entriesEqual(value, other));
    assertEquals(answers, [true, false], `${make}`);
  }
});

Deno.test("looseEquals on arrays is ==, though it never spells out a vast one", () => {
  const cycle = [1];
  cycle.push(cycle);
  const custom = Object.assign([1, 2], { toString: () => "1" });
  const converted = Object.assign([1, 2], { [Symbol.toPrimitive]: () => 1 });
  for (const list of [[], [1], [[1]], [1, 2], [[1, 2]], Array(3), cycle, custom, converted]) {
    for (const other of ["", "1", "1,", "1,2", ",,", 0, 1, 1n, true, null, list]) {
      assertEquals([check.looseEquals(list, other), check.looseEquals(other, list)], [
        list == other,
        list == other,
      ]);
    }
  }
  assertEquals(check.looseEquals("", Array(2 ** 32 - 1)), false);
});
