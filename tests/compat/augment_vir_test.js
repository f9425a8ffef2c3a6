import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import * as root from "@surefoot/guards";
import {
  assert,
  AssertionError,
  assertWrap,
  check,
  checkCustomDeepQuality,
  checkWrap,
  DiffError,
  HttpStatusCategory,
  waitUntil,
} from "@surefoot/guards/compat/augment-vir";
import { failure, SENTENCE } from "../support/failure.js";
import { samples } from "../support/samples.js";
import { table } from "../support/table.js";

const boom = new TypeError("Boom");
const throwing = (value) => () => {
  throw value;
};
const hang = () => new Promise(() => {});
const QUICK = { interval: { milliseconds: 1 }, timeout: { milliseconds: 10 } };
const PATIENT = { interval: { milliseconds: 0 } };
const timeout = (waiting) => assertRejects(() => waiting, AssertionError);

/** A callback that takes the next step each time it is called. */
const inTurn = (...steps) => () => steps.shift()();

Deno.test("assert and check are the core's, and never takes a message", () => {
  assertStrictEquals(check, root.check);
  assertStrictEquals(HttpStatusCategory, root.HttpStatusCategory);
  assertEquals({ ...assert }, { ...root.assert, never: root.assert.fail, tsType: assert.tsType });
  assertEquals(Object.keys(assert.tsType()), [...Object.keys(root.assert.tsType()), "slowEquals"]);
  assertEquals(failure(() => assert.never("Mine")).message, "Mine");
});

Deno.test("the bare calls test truthiness", async () => {
  assertEquals([assert(1), assertWrap(1), checkWrap(1), checkWrap(0)], [
    undefined,
    1,
    1,
    undefined,
  ]);
  for (const bare of [assert, assertWrap]) {
    const { message, stack } = failure(() => bare(0));
    expect(message).toMatch(SENTENCE);
    expect(stack.split("\n").slice(1, 3).join()).toContain("augment_vir_test.js");
    root.route(null, () => expect(failure(() => bare(0)).stack).toContain("without a stack"));
    assertEquals(failure(() => bare(0, "Mine")).message, "Mine");
    assertThrows(() => bare(0, () => boom), TypeError, "Boom");
  }
  assertEquals(await waitUntil(inTurn(() => 0, () => 2), PATIENT), 2);
});

for (const { name, args } of table.filter(({ name }) => assertWrap[name])) {
  Deno.test(`the three wrapping groups follow check.${name}`, async () => {
    // `isError` takes a match before the message.
    const further = name === "isError" ? [args[0]] : args;
    const values = Object.values(samples);
    const passes = (value) => check[name](value, ...further);
    for (const value of values) {
      if (passes(value)) assertStrictEquals(assertWrap[name](value, ...further), value);
      else assertEquals(failure(() => assertWrap[name](value, ...further, "Mine")).message, "Mine");
      if (!checkWrap[name]) continue;
      assertStrictEquals(checkWrap[name](value, ...further), passes(value) ? value : undefined);
    }
    const settled = values.filter(check.isNotPromiseLike);
    const [good, bad] = [settled.filter(passes), settled.filter((value) => !passes(value))];
    const wait = (value, ...rest) => waitUntil[name](...further, () => value, QUICK, ...rest);
    for (const value of good) assertStrictEquals(await wait(value), value);
    if (bad.length) assertEquals((await timeout(wait(bad[0], "Mine"))).message, "Mine");
  });
}

Deno.test("throws gives the error, and makes one of anything else", async () => {
  for (const group of [assertWrap, checkWrap, waitUntil]) {
    assertStrictEquals(await group.throws(throwing(boom)), boom);
    assertStrictEquals(await group.throws(() => Promise.reject(boom)), boom);
    for (
      const [thrown, text] of [["a", "a"], [null, ""], [{ message: "b" }, "b"], [[], "an array"]]
    ) {
      const error = await group.throws(throwing(thrown));
      assertEquals([error instanceof Error, error.message, error.cause], [true, text, thrown]);
    }
  }
  const match = { matchConstructor: RangeError };
  assertEquals(failure(() => assertWrap.throws(throwing(boom), match, "Mine")).message, "Mine");
  assertStrictEquals(checkWrap.throws(throwing(boom), match), undefined);
  const steps = inTurn(() => 1, throwing(boom), throwing(new RangeError("Last")));
  assertEquals((await waitUntil.throws(match, steps, PATIENT)).message, "Last");
});

Deno.test("doesNotThrow and output give the function's result", async () => {
  for (const group of [assertWrap, checkWrap, waitUntil]) {
    assertEquals(await group.doesNotThrow(() => Promise.resolve(1)), 1);
    assertEquals(await group.output(Array.of, [1], [1]), [1]);
    assertEquals(await group.output((n) => Promise.resolve(n), [1], 1), 1);
    assertEquals(await group.output(assert.isAbove, Math.abs, [-2], 1), 2);
  }
  assertEquals([assertWrap.doesNotThrow(() => 1), assertWrap.output(Math.abs, [-1], 1)], [1, 1]);
  assertStrictEquals(failure(() => assertWrap.doesNotThrow(throwing(boom))).cause, boom);
  assertEquals(failure(() => assertWrap.output(Math.abs, [1], 2, "Mine")).message, "Mine");
  assertStrictEquals(checkWrap.doesNotThrow(throwing(boom)), undefined);
  assertStrictEquals(checkWrap.output(Math.abs, [1], 2), undefined);
  assertEquals(await waitUntil.output(inTurn(() => 1, () => 2), [], 2, PATIENT), 2);
  assertEquals((await timeout(waitUntil.output(Math.abs, [1], 2, QUICK, "Mine"))).message, "Mine");
});

Deno.test("waitUntil tries again after a throw, a rejection or a refusal", async () => {
  const steps = inTurn(
    throwing(boom),
    () => Promise.reject(boom),
    () => 1,
    () => Promise.resolve("a"),
  );
  assertEquals(await waitUntil.isString(steps, PATIENT), "a");
});

Deno.test("waitUntil tells the callback from other functions among its arguments", async () => {
  assertStrictEquals(await waitUntil.strictEquals(Date, () => Date), Date);
  assertStrictEquals(await waitUntil.isError(() => boom), boom);
  assertEquals((await timeout(waitUntil.isString(() => 1, QUICK, () => "Mine"))).message, "Mine");
});

Deno.test("waitUntil's guards of promises look at the promise itself", async () => {
  assertEquals(await waitUntil.isPromise(() => Promise.resolve(1)), 1);
  await timeout(waitUntil.isNotPromiseLike(() => Promise.resolve(1), QUICK));
});

Deno.test("waitUntil times out with what it last saw, even if the callback hangs", async () => {
  const messageOf = async (callback) =>
    (await timeout(waitUntil.isString(callback, QUICK))).message;
  assertEquals(await messageOf(() => 1), "Expected a string, got 1 (timeout of 10 ms)");
  assertEquals(await messageOf(hang), "Expected a value, got none (timeout of 10 ms)");
  assertStrictEquals((await timeout(waitUntil.isString(throwing(boom), QUICK))).cause, boom);
  await timeout(waitUntil.throws(hang, QUICK));
  await timeout(waitUntil.doesNotThrow(hang, QUICK));
  await timeout(waitUntil.output(hang, [], 1, QUICK));
});

/** Runs the body, and gives the delay of each timer that it started, and how many are left. */
async function watchTimers(body) {
  const { setTimeout: start, clearTimeout: clear } = globalThis;
  const delays = [];
  const running = new Set();
  globalThis.setTimeout = (action, delay) => {
    const timer = start(() => (running.delete(timer), action()), delay);
    delays.push(delay);
    running.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => (running.delete(timer), clear(timer));
  try {
    await body();
  } finally {
    Object.assign(globalThis, { setTimeout: start, clearTimeout: clear });
  }
  return { delays, left: running.size };
}

Deno.test("waitUntil reads durations, and leaves no timer", async () => {
  const slow = { interval: { hours: 1 }, timeout: { milliseconds: 5 } };
  const mixed = { timeout: { weeks: 1, days: 1, minutes: 1, seconds: 0.5, years: undefined } };
  for (
    const [body, delays] of [
      [() => waitUntil(inTurn(() => 0, () => 1)), [10_000, 100]],
      [() => waitUntil(() => 1, mixed), [691_260_500]],
      [() => waitUntil(() => 1, { timeout: { seconds: -1 } }), [0]],
      [() => waitUntil(() => 1, { timeout: { years: 1 } }), []],
      [() => timeout(waitUntil(() => 0, slow)), [5, 3_600_000, 5]],
      [() => timeout(waitUntil(hang, slow)), [5]],
      [() => assertRejects(() => waitUntil.hasKeys("a", () => ({})), TypeError), [10_000]],
    ]
  ) assertEquals(await watchTimers(body), { delays, left: 0 });
});

Deno.test("waitUntil refuses a programmer's mistake at once", async () => {
  await assertRejects(() => waitUntil.isString("a"), TypeError, "a callback");
  await assertRejects(() => waitUntil.throws(/a/, throwing(boom)), TypeError, "a match");
  for (const timeout of [50, { second: 1 }, { seconds: "1" }, { seconds: NaN }]) {
    await assertRejects(() => waitUntil(() => 1, { timeout }), TypeError, "a duration");
  }
});

Deno.test("AssertionError is the core's class", () => {
  assertStrictEquals(AssertionError, root.AssertError);
});

Deno.test("DiffError names the difference, and stands for a failed equality", () => {
  const error = new DiffError("Base", { a: 1 }, { a: 2 }, "Mine");
  assertEquals([error.name, error.message], ["DiffError", "Mine: Base\nExpected 2 at a, got 1"]);
  assertEquals([error.actual, error.expected], [{ a: 1 }, { a: 2 }]);
  assertEquals(new DiffError("Base", 1, 1).message, "Base");
  const errors = [error, failure(() => assert.deepEquals(1, 2)), failure(() => assert.isString(1))];
  assertEquals(errors.map((one) => one instanceof DiffError), [true, true, false]);
  assertEquals(error instanceof class extends DiffError {}, false);
});

Deno.test("checkCustomDeepQuality hands the leaves to the comparison", async () => {
  const isNear = (a, b) => Math.abs(a - b) <= 1;
  const nest = (leaf) => Array.from({ length: 20_000 }).reduce((inner) => [inner], leaf);
  const cycle = (leaf) => {
    const list = [leaf];
    list.push(list);
    return list;
  };
  for (
    const wrap of [
      (n) => n,
      (n) => ({ a: [0, n] }),
      (n) => new Map([["a", n]]),
      (n) => new Set([n]),
      (n) => new Date(n),
      cycle,
      nest,
    ]
  ) {
    for (const [other, expected] of [[2, true], [3, false]]) {
      assertStrictEquals(checkCustomDeepQuality(wrap(1), wrap(other), isNear), expected);
      const later = checkCustomDeepQuality(
        wrap(1),
        wrap(other),
        (a, b) => Promise.resolve(isNear(a, b)),
      );
      assertEquals([later instanceof Promise, await later], [true, expected]);
    }
  }
  assertStrictEquals(checkCustomDeepQuality({ a: 1 }, { b: 1 }, () => true), false);
  assertStrictEquals(
    checkCustomDeepQuality([new Set([2, 1]), /a/], [new Set([1, 2]), /a/], Object.is),
    true,
  );
  await assertRejects(
    () => checkCustomDeepQuality([1], [1], () => Promise.reject(boom)),
    TypeError,
  );
});
