import { assertEquals, assertThrows } from "@std/assert";
import { assert, check } from "@surefoot/guards";
import { failure } from "../support/failure.js";

const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "other", validate } });

Deno.test("the path of another library's issue may be null, or hold steps as objects", () => {
  const cases = [[null, []], [undefined, []], [["tags", { key: 0 }], ["tags", 0]]];
  for (const [given, path] of cases) {
    const schema = schemaOf(() => ({ issues: [{ message: "Too short", path: given }] }));
    assertEquals(failure(() => assert.is({}, schema)).path, path);
  }
});

Deno.test("a schema tests each item of a list", () => {
  const isOne = schemaOf((value) => value === 1 ? { value } : { issues: [{ message: "No" }] });
  assertEquals([[1, 1], [1, 2]].map((list) => check.isArrayOf(list, isOne)), [true, false]);
});

Deno.test("a schema that rejects is a TypeError which says that a refinement may have thrown", () => {
  const schema = schemaOf(() => Promise.reject(new RangeError("In a refinement")));
  assertThrows(() => assert.is(1, schema), TypeError, "threw");
});
