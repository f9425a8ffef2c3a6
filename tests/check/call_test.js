import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, AssertError, check } from "@surefoot/guards";
import { accepts, refuses, throwing } from "../support/cases.js";
import { failure } from "../support/failure.js";

const boom = new TypeError("It went Boom");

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

Deno.test("throws matches the class of what is no Error", () => {
  const response = new Response(null, { status: 404 });
  const redirect = () => {
    throw response;
  };
  assertStrictEquals(asserted.throws(redirect, { matchConstructor: Response }), response);
  assertEquals(
    [{ matchConstructor: Error }, { matchConstructor: Response, matchMessage: "x" }, {
      matchMessage: "",
    }].map((match) => check.throws(redirect, match)),
    [false, false, false],
  );
  assertEquals(check.isError(response, { matchConstructor: Response }), false);
});
