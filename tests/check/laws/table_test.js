// Every guard accepts the samples in its row of tests/support/table.js, and refuses the rest.

import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, check, shape } from "@surefoot/guards";
import { failure, failureIfAny, SENTENCE } from "../../support/failure.js";
import { samples } from "../../support/samples.js";
import { running, table } from "../../support/table.js";

const names = Object.keys(samples).sort();

Deno.test("the table has a row for every check", () => {
  assertEquals([...table.map(({ name }) => name), ...running].sort(), Object.keys(check).sort());
});

for (const { name, args, accepts } of table) {
  const refused = names.filter((one) => !accepts.includes(one)).map((one) => samples[one]);

  Deno.test(`${name} accepts its samples and refuses the rest`, () => {
    const answers = (answer) =>
      names.filter((one) => check[name](samples[one], ...args) === answer);
    expect(answers(true)).toEqual(accepts);
    assertEquals(answers(false).length, refused.length);
    expect(names.filter((one) => !failureIfAny(() => assert[name](samples[one], ...args)))).toEqual(
      accepts,
    );
  });

  Deno.test(`assert.${name} throws a full error, or the caller's own`, () => {
    for (const value of refused) {
      const error = failure(() => assert[name](value, ...args));
      expect(error.message).toMatch(SENTENCE);
      assertStrictEquals(error.actual, value);
      expect(error.stack.split("\n")[1]).toContain("table_test.js");
    }
    assertEquals(failure(() => assert[name](refused[0], ...args, "Mine")).message, "Mine");
    const mine = new RangeError("Mine");
    assertStrictEquals(assertThrows(() => assert[name](refused[0], ...args, () => mine)), mine);
    for (const one of accepts) {
      assert[name](samples[one], ...args, () => assert.fail("Called on a pass"));
    }
  });

  if (name !== "ok") {
    Deno.test(`asserted.${name} returns its subject, or throws as the assertion does`, () => {
      for (const one of accepts) {
        assertStrictEquals(asserted[name](samples[one], ...args), samples[one]);
      }
      for (const value of refused) {
        assertEquals(failure(() => asserted[name](value, ...args, "Mine")).message, "Mine");
        const { message, stack } = failure(() => asserted[name](value, ...args));
        assertEquals(message, failure(() => assert[name](value, ...args)).message);
        expect(stack.split("\n")[1]).toContain("table_test.js");
      }
    });
  }

  if (args.every((arg) => arg === undefined)) {
    Deno.test(`${name} works as a filter callback, and a shape has its assertion's words`, () => {
      assertEquals(Object.values(samples).filter(check[name]).length, accepts.length);
      const { expectation } = failure(() => assert[name](refused[0]));
      assertEquals(
        failure(() => assert.is([refused[0]], shape.array(check[name]))).expectation,
        expectation,
      );
    });
  }
}
