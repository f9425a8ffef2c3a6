import { assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { polluted } from "../../support/cases.js";
import { answer } from "../ways.js";

const { array, integer, string, unknown } = shape;

Deno.test("a polluted Object.prototype sets no limit", () => {
  const guards = polluted(
    { maxLength: 0, min: 5, unique: true, pattern: /x/ },
    () => [string({}), integer({}), array(unknown, {})],
  );
  assertEquals(["a", 1, [1, 1]].map((value, at) => answer(guards[at], value)), [true, true, true]);
});
