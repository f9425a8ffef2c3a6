import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { accepts, refuses } from "../support/cases.js";
import { needs } from "../support/permissions.js";
import { forwarding } from "../support/samples.js";

const boom = new TypeError("It went Boom");

Deno.test("subclasses and working proxies are their built-in kind", () => {
  accepts(check.isMap, [new (class extends Map {})()]);
  accepts(check.isSet, [new (class extends Set {})(), forwarding(new Set())]);
  accepts(check.isRegExp, [forwarding(/x/)]);
  accepts(check.isPromise, [(class extends Promise {}).resolve(), forwarding(Promise.resolve())]);
  accepts(check.isError, [new (class extends Error {})(), new Proxy(new Error(), {})]);
  refuses(check.isMap, [new Proxy(new Map(), {}), { get() {}, has() {} }]);
  refuses(check.isSet, [new WeakSet(), new Proxy(new Set(), {})]);
  refuses(check.isDate, [{ getTime: () => 0 }, new Proxy(new Date(), {})]);
  refuses(check.isPromise, [{ then: Promise.prototype.then }]);
});

Deno.test("isPromise does not start a lazy thenable", () => {
  let starts = 0;
  refuses(check.isPromise, [{ then: () => starts++, constructor: Promise }]);
  assertEquals(starts, 0);
});

Deno.test("isError matches by class and by message", () => {
  const matches = (match) => check.isError(boom, match);
  accepts(matches, [{}, null, { matchConstructor: Error }, { matchMessage: "BOOM" }, {
    matchMessage: /Boom$/g,
  }, { matchMessage: null }]);
  refuses(matches, [{ matchConstructor: RangeError }, { matchMessage: "bang" }, {
    matchMessage: /boom/,
  }]);
  assertEquals(
    check.isError(Object.assign(new Error(), { message: 1 }), { matchMessage: "1" }),
    false,
  );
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

Deno.test("an heir of an error class is an error once it has a message of its own", () => {
  for (const { prototype } of [Error, class extends Error {}]) {
    const [bare, worded] = [{}, { message: "Lost" }].map((fields) =>
      Object.assign(Object.create(prototype), fields)
    );
    assertEquals([check.isError(bare), check.isError(worded)], [false, true]);
  }
});
