import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { assert, asserted, AssertError, check } from "@surefoot/guards";
import { inTurn, throwing } from "../../support/cases.js";
import { failure } from "../../support/failure.js";

const boom = new TypeError("It went Boom");
const never = () => new Promise(() => {});
const soon = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const LONG_PAUSE = { timeoutMs: 200, intervalMs: 3_600_000 };

/** A test that fails if it leaves a timer behind. */
const timed = (name, fn) => Deno.test({ name, fn, sanitizeOps: true, sanitizeResources: true });

timed("eventually polls past throws and refusals until the guard passes", async () => {
  const steps = [
    throwing(boom),
    () => Promise.reject(boom),
    () => 1,
    () => Promise.resolve("ready"),
  ];
  assertEquals(
    await asserted.eventually(() => steps.shift()(), check.isString, { intervalMs: 0 }),
    "ready",
  );
  assertEquals(await asserted.eventually(() => 1, check.isNumber), 1);
  assertEquals(
    await asserted.eventually(() => new Promise((done) => setTimeout(done, 9, 1)), check.isNumber, {
      timeoutMs: Infinity,
    }),
    1,
  );
});

timed("eventually times out with what it last saw, even if produce hangs", async () => {
  const timeout = (produce, message) =>
    assertRejects(
      () =>
        asserted.eventually(produce, check.isString, { timeoutMs: 5, intervalMs: 60_000 }, message),
      AssertError,
    );
  assertEquals((await timeout(() => 1)).message, "Expected a string within 5 ms, got 1");
  assertEquals(
    (await timeout(() => new Promise(() => {}))).message,
    "Expected a value within 5 ms, got none",
  );
  assertStrictEquals((await timeout(throwing(boom))).cause, boom);
  assertEquals((await timeout(() => 1, "Mine")).message, "Mine");
});

timed("eventually rejects with the signal's reason", async () => {
  let calls = 0;
  const wait = (signal) => asserted.eventually(() => calls++, check.isString, { signal });
  assertStrictEquals(await assertRejects(() => wait(AbortSignal.abort(boom))), boom);
  assertEquals(calls, 0);
  const controller = new AbortController();
  const waiting = wait(controller.signal);
  controller.abort(boom);
  assertStrictEquals(await assertRejects(() => waiting), boom);
});

timed("eventually refuses a programmer's mistake at once", async () => {
  await assertRejects(() => asserted.eventually(1, check.isString), TypeError, "a function");
  await assertRejects(
    () => asserted.eventually(() => 1, check.isString, { timeoutMs: NaN }),
    TypeError,
    "milliseconds",
  );
  await assertRejects(
    () => asserted.eventually(() => 1, () => Promise.resolve(true)),
    TypeError,
    "synchronous",
  );
});

Deno.test("asserted.doesNotThrow and asserted.output return what the call gave", async () => {
  const made = [1];
  assertStrictEquals(asserted.doesNotThrow(() => made), made);
  assertStrictEquals(await asserted.doesNotThrow(Promise.resolve(made)), made);
  assertStrictEquals(asserted.output(() => made, [], [1]), made);
  assertStrictEquals(
    await asserted.output(assert.deepEquals, () => Promise.resolve(made), [], [1]),
    made,
  );
  assertEquals(failure(() => asserted.output(() => made, [], [2], "Mine")).message, "Mine");
});

Deno.test("a pause that outlasts the time is followed by a last try", async () => {
  for (const last of [() => 7, () => soon(7)]) {
    const produce = inTurn(() => null, last);
    assertEquals(await asserted.eventually(produce, check.isInteger, LONG_PAUSE), 7);
  }
});

Deno.test("if the last try hangs, the error is about the one before", async () => {
  const waiting = () => asserted.eventually(inTurn(() => 0.5, never), check.isInteger, LONG_PAUSE);
  await assertRejects(waiting, AssertError, "within 200 ms, got 0.5");
});

Deno.test("an abort makes no last try, and every wait lets go of its signal", async () => {
  const listeners = new Set();
  const signal = {
    aborted: false,
    reason: new RangeError("Stopped"),
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
  };
  await asserted.eventually(() => 1, check.isInteger, { signal });
  assertEquals(listeners.size, 0);

  let tries = 0;
  const waiting = asserted.eventually(() => ++tries, check.isString, { ...LONG_PAUSE, signal });
  await soon();
  signal.aborted = true;
  for (const listener of listeners) listener();
  await assertRejects(() => waiting, RangeError, "Stopped");
  assertEquals([tries, listeners.size], [1, 0]);
});
