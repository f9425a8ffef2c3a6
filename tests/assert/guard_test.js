import { assertEquals, assertStrictEquals } from "@std/assert";
import { assert, asserted, check, shape } from "@surefoot/guards";
import { failure } from "../support/failure.js";
import { UUID } from "../support/samples.js";

const { array, object } = shape;
const { isString, isUuid } = check;

Deno.test("assert.is gives the first fault, and lists them all", () => {
  const isUser = object({ id: isUuid, tags: array(isString) });
  const error = failure(() => assert.is({ id: 7, tags: [1] }, isUser));
  assertEquals([error.message, error.expectation, error.path], [
    "Expected a UUID at id, got 7 (and 1 more issue)",
    "a UUID",
    ["id"],
  ]);
  assertEquals(JSON.parse(JSON.stringify(error)).issues.map(({ path }) => path), [["id"], [
    "tags",
    0,
  ]]);
  assertEquals(failure(() => assert.isArrayOf([{ id: 7 }], isUser)).path, [0, "id"]);
  assertEquals(failure(() => assert.is(1, isString)).issues, undefined);
  const user = Object.freeze({ id: UUID, tags: [], extra: 1 });
  assertStrictEquals(asserted.is(user, isUser), user);
  assertStrictEquals(isUser["~standard"].validate(user).value, user);
});
