import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, check } from "@surefoot/guards";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { accepts, refuses } from "../support/cases.js";
import { failure, SENTENCE } from "../support/failure.js";
import { needs } from "../support/permissions.js";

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
class Tags extends Set {}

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

Deno.test("a DOMException is an error, and an object with its prototype is not", () => {
  const match = { matchConstructor: DOMException, matchMessage: "aborted" };
  assertEquals(check.isError(AbortSignal.abort().reason, match), true);
  assertEquals(check.isError(Object.create(DOMException.prototype)), false);
});

Deno.test("a DOMException that has no stack and is not native, as on Bun, is an error", () => {
  const error = new DOMException("Too slow", "TimeoutError");
  delete error.stack;
  const { isError } = Error;
  Error.isError = () => false;
  try {
    assertEquals(["stack" in error, check.isError(error)], [false, true]);
  } finally {
    Error.isError = isError;
  }
});

const BUN = new URL("../integration/node_modules/.bin/bun", import.meta.url);

function lacksBun() {
  return needs("read", "run").ignore || !existsSync(BUN);
}

Deno.test("on Bun, a DOMException is an error", { ignore: lacksBun() }, () => {
  const source = `
    import { check } from "./mod.ts";
    const late = () => new DOMException("Too slow", "TimeoutError");
    console.log(JSON.stringify([
      check.isError(late(), { matchMessage: "slow" }),
      check.isError(AbortSignal.abort().reason),
      check.throws(() => atob("*"), { matchConstructor: DOMException }),
      check.deepEquals(late(), late()),
      check.deepEquals(late(), new DOMException("Too slow", "AbortError")),
      check.isError(Object.create(DOMException.prototype)),
    ]));`;
  const cwd = new URL("../../", import.meta.url);
  const { stdout, stderr } = new Deno.Command(BUN, { args: ["-e", source], cwd }).outputSync();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes).trim());
  assertEquals(output, "[true,true,true,true,false,false]", errors);
});

Deno.test("isTypedArray passes typed arrays of any realm, and no other view", () => {
  accepts(check.isTypedArray, [
    Buffer.from("a"),
    new BigInt64Array(0),
    runInNewContext("new Float32Array(1)"),
  ]);
  refuses(check.isTypedArray, [
    new ArrayBuffer(1),
    Object.assign(new DataView(new ArrayBuffer(1)), { BYTES_PER_ELEMENT: 1 }),
    Object.create(Uint8Array.prototype),
  ]);
});

Deno.test("an error class that is written as a function makes errors", () => {
  function QuotaError() {
    Error.call(this);
  }
  QuotaError.prototype = Object.create(Error.prototype);
  const run = () => {
    throw new QuotaError();
  };
  assertEquals(check.throws(run, { matchConstructor: QuotaError }), true);
  accepts(check.isError, [new QuotaError()]);
  refuses(check.isError, [Object.create(Error.prototype), Object.create(TypeError.prototype)]);
});

Deno.test("a proxy with only a get trap is a thenable, to guards as to routes", async () => {
  const then = (_, reject) => reject(new Error("Refused"));
  const call = new Proxy({}, { get: (_, key) => key === "then" ? then : undefined });
  assertEquals([check.isPromiseLike(call), await check.doesNotThrow(() => call)], [true, false]);
});
