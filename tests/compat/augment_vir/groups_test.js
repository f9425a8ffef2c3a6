import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import * as root from "@surefoot/guards";
import {
  assert,
  assertWrap,
  check,
  checkWrap,
  HttpStatusCategory,
  waitUntil,
} from "@surefoot/guards/compat/augment-vir";
import { inTurn, throwing } from "../../support/cases.js";
import { failure, SENTENCE } from "../../support/failure.js";
import { samples } from "../../support/samples.js";
import { table } from "../../support/table.js";
import { PATIENT, QUICK, timeout } from "./waiting.js";

const boom = new TypeError("Boom");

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
    expect(stack.split("\n").slice(1, 3).join()).toContain("groups_test.js");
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
