import { assertThrows } from "@std/assert";
import * as flat from "@surefoot/guards/compat/assertroute";

const { v } = flat;

Deno.test("assertroute: a programmer's mistake is a TypeError", () => {
  assertThrows(() => v.assertMatchesSchema(null, { a: "toString" }), TypeError, '"number"');
  assertThrows(() => v.assertInstanceOfAny({}, Date), TypeError, "an array of classes");
  assertThrows(() => v.isValid(undefined), TypeError, "an assertion");
  assertThrows(() => v.isValid(async () => {})(1), TypeError, "synchronous");
  assertThrows(() => v.route(0, undefined), TypeError, "needs a function");
});
