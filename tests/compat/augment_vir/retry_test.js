import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { AssertError } from "@surefoot/guards";
import { waitUntil } from "@surefoot/guards/compat/augment-vir";
import { inTurn, throwing } from "../../support/cases.js";
import { PATIENT, QUICK, timeout } from "./waiting.js";

const boom = new TypeError("Boom");
const hang = () => new Promise(() => {});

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

Deno.test("the timeout of waitUntil says what the callback threw, on one line", async () => {
  for (const thrown of [new Error("ECONNREFUSED\nagain"), "ECONNREFUSED\nagain"]) {
    const waiting = () =>
      waitUntil.isTruthy(() => Promise.reject(thrown), { timeout: { milliseconds: 5 } });
    await assertRejects(waiting, AssertError, "ECONNREFUSED\\u000aagain");
  }
});
