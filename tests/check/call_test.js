import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, AssertError, check } from "@surefoot/guards";
import { accepts, refuses } from "../support/cases.js";
import { failure } from "../support/failure.js";

const boom = new TypeError("It went Boom");
const throwing = (thrown) => () => {
  throw thrown;
};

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

Deno.test("throws takes any thrown value unless there is a match", () => {
  accepts(check.throws, [throwing(boom), throwing(undefined), throwing("text")]);
  refuses(check.throws, [() => {}, () => boom, undefined]);
  accepts(check.doesNotThrow, [() => {}]);
  refuses(check.doesNotThrow, [throwing(undefined)]);
  const matched = (thrown) => check.throws(throwing(thrown), { matchMessage: "boom" });
  accepts(matched, [boom]);
  refuses(matched, ["boom", undefined, new Error()]);
  assertStrictEquals(assert.throws(throwing(boom)), undefined);
  assertStrictEquals(asserted.throws(throwing(boom), { matchConstructor: TypeError }), boom);
});

Deno.test("the answer is a promise exactly when the subject is asynchronous", async () => {
  for (const rejecting of [() => Promise.reject(boom), () => () => Promise.reject(boom)]) {
    expect(check.throws(rejecting())).toBeInstanceOf(Promise);
    assertEquals([await check.throws(rejecting()), await check.doesNotThrow(rejecting())], [
      true,
      false,
    ]);
    assertEquals(await check.throws(rejecting(), { matchMessage: "bang" }), false);
    assertStrictEquals(await asserted.throws(rejecting()), boom);
    await assertRejects(() => assert.doesNotThrow(rejecting()), AssertError, "no throw");
  }
  assertEquals([await check.throws(Promise.resolve()), await assert.doesNotThrow(async () => {})], [
    false,
    undefined,
  ]);
  await assertRejects(
    () => assert.throws(Promise.resolve(), undefined, "Mine"),
    AssertError,
    "Mine",
  );
});

Deno.test("a failure names the throw, and keeps it as the cause", () => {
  assertEquals(failure(() => assert.throws(() => {})).message, "Expected a throw, got none");
  const wrong = failure(() => assert.throws(throwing(boom), { matchConstructor: RangeError }));
  assertEquals(
    wrong.message,
    "Expected a throw of an instance of RangeError, got a throw of a TypeError",
  );
  const unwanted = failure(() => assert.doesNotThrow(throwing(boom)));
  assertEquals(unwanted.message, "Expected no throw, got a throw of a TypeError");
  for (const error of [wrong, unwanted]) {
    assertStrictEquals(error.cause, boom);
    expect(error.stack.split("\n")[1]).toContain("call_test.js");
  }
});

Deno.test("output compares a result, deeply or by an asserter, in one call", async () => {
  let calls = 0;
  const pair = (a, b) => (calls++, { a, b });
  assertEquals([check.output(pair, [1, 2], { a: 1, b: 2 }), check.output(pair, [1, 2], {})], [
    true,
    false,
  ]);
  assertEquals([
    check.output(assert.hasSubset, pair, [1], { a: 1 }),
    check.output(assert.hasSubset, pair, [1], { a: 2 }),
  ], [true, false]);
  assertEquals([
    check.output(throwing(boom), [], boom),
    await check.output((n) => Promise.resolve(n), [1], 1),
  ], [false, true]);

  calls = 0;
  assert.output(pair, [1, 2], { a: 1, b: 2 });
  assertEquals(
    failure(() => assert.output(pair, [1, 2], { a: 1, b: 3 })).message,
    "Expected 3 at b, got 2",
  );
  assertEquals(failure(() => assert.output(pair, [], 0, "Mine")).message, "Mine");
  assertEquals(
    failure(() => assert.output(assert.strictEquals, pair, [], 0, "Mine")).message,
    "Mine",
  );
  assertEquals(calls, 4);
  assertStrictEquals(failure(() => assert.output(throwing(boom), pair, [], 0)).cause, boom);
  assertStrictEquals(failure(() => assert.output(throwing(boom), [], 0)).cause, boom);
  await assertRejects(
    () => assert.output(() => Promise.resolve(1), [], 2),
    AssertError,
    "Expected 2, got 1",
  );
});

Deno.test("tsType does nothing at run time", () => {
  assertEquals(Object.values(assert.tsType(1)).map((claim) => claim()), Array(4).fill(undefined));
});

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

Deno.test("the stack of an asynchronous failure reaches the line that awaits it", async () => {
  for (
    const run of [
      () => assert.throws(Promise.resolve()),
      () => asserted.throws(() => Promise.resolve()),
      () => assert.doesNotThrow(Promise.reject()),
      () => assert.output(() => Promise.resolve(1), [], 2),
      () => asserted.eventually(() => 1, check.isString, { timeoutMs: 1 }),
    ]
  ) {
    const awaiting = async () => void await run();
    expect((await awaiting().catch((error) => error)).stack).toMatch(/async awaiting .*call_test/);
  }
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
