import { assertEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, route, shape } from "@surefoot/guards";
import * as testing from "@surefoot/guards/testing";
import { failure } from "../support/failure.js";
import { shownMessage } from "./shown.js";

const { showValues } = testing;

const HIDDEN = "Expected a number, got a string of length 6";
const SHOWN = 'Expected a number, got "twelve"';
const messageNow = () => failure(() => assert.isNumber("twelve")).message;

Deno.test("the entry has one export, and importing it changes nothing", () => {
  assertEquals([Object.keys(testing), messageNow()], [["showValues"], HIDDEN]);
});

Deno.test("values are shown until every call is undone, in any order", () => {
  const [first, second] = [showValues(), showValues()];
  const seen = [messageNow()];
  for (const undo of [first, first, second]) {
    undo();
    seen.push(messageNow());
  }
  assertEquals(seen, [SHOWN, SHOWN, SHOWN, HIDDEN]);
  assertEquals(failure(() => assert.deepEquals([1], [2])).message, "Expected 2 at [0], got 1");
});

Deno.test("every way to fail shows the value", () => {
  const isOrder = shape.object({ prices: shape.array(check.isNumber) });
  const cases = [
    [() => asserted.isNumber("twelve"), SHOWN],
    [() => assert.isArrayOf([1, "free"], check.isNumber), 'Expected a number at [1], got "free"'],
    [() => assert.is({ prices: ["x"] }, isOrder), 'Expected a number at prices[0], got "x"'],
    [() => assert.isEmail("ada at home"), 'Expected an email address, got "ada at home"'],
    [() => {
      throw route.result(() => assert.isNumber("twelve")).error;
    }, SHOWN],
  ];
  for (const [body, message] of cases) assertEquals(shownMessage(body), message);
});

Deno.test("a message of your own stays as it is", () => {
  assertEquals(shownMessage(() => assert.deepEquals({ a: 1 }, { a: 2 }, "Mine")), "Mine");
  assertEquals(shownMessage(() => assert.isNumber("a", () => "Late")), "Late");
});

Deno.test("a mistake in the program is still a TypeError", () => {
  const undo = showValues();
  try {
    assertThrows(() => check.isAbove(1, "zero"), TypeError, 'got "zero"');
  } finally {
    undo();
  }
});
