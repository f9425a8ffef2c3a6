import { assertEquals, assertRejects } from "@std/assert";
import { asserted, AssertError, check } from "@surefoot/guards";
import { waitUntil } from "@surefoot/guards/compat/augment-vir";

const never = () => new Promise(() => {});
const soon = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

/** A function that calls each of these in turn. */
const inTurn = (...tries) => () => tries.shift()();

const LONG_PAUSE = { timeoutMs: 200, intervalMs: 3_600_000 };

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

Deno.test("the timeout of waitUntil says what the callback threw, on one line", async () => {
  for (const thrown of [new Error("ECONNREFUSED\nagain"), "ECONNREFUSED\nagain"]) {
    const waiting = () =>
      waitUntil.isTruthy(() => Promise.reject(thrown), { timeout: { milliseconds: 5 } });
    await assertRejects(waiting, AssertError, "ECONNREFUSED\\u000aagain");
  }
});
