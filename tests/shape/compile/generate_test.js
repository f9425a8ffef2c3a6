import { assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { answer } from "../ways.js";

const { literal, object, strictObject, union } = shape;

Deno.test("keys and literals reach generated code only as data", () => {
  for (
    const text of [
      '"];globalThis.ran=1;//',
      "`${globalThis.ran=1}`",
      "\\",
      "\n\u2028",
      "*/",
      "\ud800",
    ]
  ) {
    const guard = union(strictObject({ [text]: literal(text) }), object({ [text]: literal(1) }));
    assertEquals([answer(guard, { [text]: text }), answer(guard, { [text]: "" })], [true, false]);
  }
  assertEquals(globalThis.ran, undefined);
});
