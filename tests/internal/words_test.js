import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, check } from "@surefoot/guards";
import { failure, SENTENCE } from "../support/failure.js";
import { Point } from "../support/samples.js";

const messageOf = (body) => failure(body).message;

Deno.test("what was received is told safely", () => {
  const cases = [
    [-0, "-0"],
    [12n, "12n"],
    [true, "true"],
    [undefined, "undefined"],
    ["secret", "a string of length 6"],
    [Symbol("secret"), "a symbol"],
    [function secret() {}, "a function"],
    [["secret"], "an array"],
    [new Map(), "a Map"],
    [new Error("secret"), "an Error"],
    [new Point(), "an object"],
    [{ constructor: { name: "Map" }, [Symbol.toStringTag]: "secret" }, "an object"],
  ];
  for (const [value, words] of cases) {
    assertEquals(failure(() => assert.isNull(value)).message, `Expected null, got ${words}`);
  }
});

Deno.test("text from outside is escaped and cut", () => {
  const wild = "\n\u001b[2J\u2028\u202e\ud800".repeat(1000);
  const bodies = [
    () => assert.strictEquals(wild, `${wild}!`),
    () => assert.isRecordOf({ [wild]: 1 }, check.isString),
    () => assert.hasKeys({}, Array(100).fill(wild)),
    () => assert.hasPath({}, [Symbol(wild)]),
    () => assert.matches(1, new RegExp(wild.replaceAll("[", ""))),
    () => assert.isString(10n ** 2000n),
    () => assert.strictEquals("😀".repeat(100), "a😀".repeat(100)),
  ];
  for (const body of bodies) expect(failure(body).message).toMatch(SENTENCE);
});

Deno.test("building a message calls no getter or toString of the subject", () => {
  let touches = 0;
  const touch = () => touches++;
  const subject = Object.defineProperties({ toString: touch, valueOf: touch }, {
    constructor: { get: touch },
    [Symbol.toStringTag]: { get: touch },
    id: { get: touch, enumerable: true },
    getTime: { get: touch },
    get: { get: touch },
  });
  assertEquals(failure(() => assert.isString(subject)).message, "Expected a string, got an object");
  assertEquals(failure(() => assert.strictEquals(subject, 1)).message, "Expected 1, got an object");
  assertEquals(
    failure(() => assert.isEmpty(subject)).message,
    "Expected an empty value, got an object of size 3",
  );
  assertEquals(touches, 0);
});

Deno.test("a list is cut only where that saves more than one item", () => {
  const among = (length) => messageOf(() => assert.isIn(-1, Array.from({ length }, (_, at) => at)));
  assertEquals(among(9), "Expected one of 0, 1, 2, 3, 4, 5, 6, 7 or 8, got -1");
  assertEquals(among(10), "Expected one of 0, 1, 2, 3, 4, 5, 6, 7 or 2 more, got -1");
});
