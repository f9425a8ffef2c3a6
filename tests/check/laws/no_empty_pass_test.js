// A guard never passes because it was given something that could not have made it fail.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, route } from "@surefoot/guards";
import { assertWrap, checkWrap } from "@surefoot/guards/compat/augment-vir";
import { failure } from "../../support/failure.js";

Deno.test("doesNotThrow refuses what it cannot run", async () => {
  for (const subject of [undefined, null, 1, "save", {}, [() => {}]]) {
    assertEquals([check.doesNotThrow(subject), checkWrap.doesNotThrow(subject)], [
      false,
      undefined,
    ]);
    for (const group of [assert, asserted, assertWrap]) {
      for (const guard of [group.doesNotThrow, group.throws]) {
        assertEquals(failure(() => guard(subject)).expectation, "a function or a promise");
      }
    }
  }
  assertEquals([check.doesNotThrow(() => {}), await check.doesNotThrow(Promise.resolve())], [
    true,
    true,
  ]);
});

Deno.test("a key that must be absent has to be a key", () => {
  for (const key of [["password"], undefined, null, {}, /password/, true]) {
    assertThrows(() => check.lacksKey({ password: 1 }, key), TypeError, "as the key");
    assertThrows(() => assert.lacksKeys({ password: 1 }, ["id", key]), TypeError, "as the key");
  }
  assertEquals(["", 0, NaN, Symbol()].every((key) => check.lacksKey({}, key)), true);
});

Deno.test("a string lacks a primitive whose text it does not contain", () => {
  const lacksValues = (parent, value) => check.lacksValues(parent, ["§", value]);
  for (const guard of [check.lacksValue, lacksValues, check.startsWithout, check.endsWithout]) {
    for (const sought of [/1/, ["1"], () => {}]) {
      assertThrows(() => guard("1", sought), TypeError, "a string to look for");
      assertEquals(guard(["1"], sought), true);
    }
    for (const sought of [1, 1n, null, undefined, true, NaN, Symbol("a")]) {
      assertEquals([guard("2", sought), guard(String(sought), sought)], [true, false]);
    }
    assertEquals([guard("1", "2"), guard(["1"], 1)], [true, true]);
  }
});

Deno.test("a label that is no string is no label", () => {
  for (const label of [undefined, null, 7]) {
    for (const body of [() => assert.isString(1, { label }), () => assert.isIn(1, [], { label })]) {
      assertEquals([failure(body).label, route("fallback", body)], [undefined, "fallback"]);
    }
  }
});

Deno.test("a guard that refuses a value once has refused it", () => {
  for (const group of [assert, asserted]) {
    for (const [name, value] of [["isArrayOf", [1]], ["isRecordOf", { a: 1 }], ["hasSome", [1]]]) {
      let calls = 0;
      failure(() => group[name](value, () => calls++ > 0));
      calls = 0;
      assertEquals(failure(() => group[name](value, () => calls++ > 0, "Mine")).message, "Mine");
    }
  }
});
