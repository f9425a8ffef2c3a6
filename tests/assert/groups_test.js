import { assertEquals, assertStrictEquals } from "@std/assert";
import * as root from "@surefoot/guards";
import * as assert from "@surefoot/guards/assert";
import * as asserted from "@surefoot/guards/asserted";
import * as check from "@surefoot/guards/check";
import { failure, failureIfAny } from "../support/failure.js";

for (const [group, subpath] of Object.entries({ check, assert, asserted })) {
  Deno.test(`importing the root puts no members on the functions of ./${group}`, () => {
    const functions = Object.entries(subpath).filter(([, member]) => typeof member === "function");
    const changed = functions.filter(([, member]) => "isString" in member || "ok" in member);
    assertEquals(changed.map(([name]) => name), []);
    assertStrictEquals(root[group].isString, subpath.isString);
    assertStrictEquals(root[group].ok, subpath.ok);
  });
}

Deno.test("the bare calls still answer as the subpaths' ok does", () => {
  for (const value of [0, "", null, NaN, 1, "a", []]) {
    assertEquals([root.check(value), check.ok(value)], [!!value, !!value]);
    const [bare, ok] = [root.assert, assert.ok].map((call) => failureIfAny(() => call(value)));
    assertEquals([!bare, bare?.message], [!!value, ok?.message]);
  }
});

Deno.test("the bare asserted and its ok both return anything but null and undefined", () => {
  for (const call of [root.asserted, asserted.ok]) {
    assertEquals([0, "", false].map((value) => call(value)), [0, "", false]);
    for (const value of [null, undefined]) {
      assertEquals(failure(() => call(value, "Missing")).message, "Missing");
    }
  }
});
