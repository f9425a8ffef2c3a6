import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";

const { array, compile, lazy, object, optional } = shape;
const { isString } = check;

Deno.test("compile takes a shape that is not yet complete, and lets plain guards be", () => {
  const isList = compile(array(lazy(() => isList)));
  assertEquals([isList([[], [[]]]), isList([[1]])], [true, false]);
  assertStrictEquals(compile(isString), isString);
  assertEquals(object({ a: compile(optional(isString)) })({}), true);
});

Deno.test("where generating code is refused, compile leaves the work to the shape itself", () => {
  const isList = array(lazy(() => isList));
  const compiledBefore = compile(isList);
  const original = Function;
  let Refusal = EvalError;
  globalThis.Function = new Proxy(original, {
    construct() {
      throw new Refusal("Refused");
    },
  });
  try {
    assertStrictEquals(compile(isList), isList);
    assertEquals([compiledBefore([[]]), compiledBefore([[1]])], [true, false]);
    Refusal = SyntaxError;
    assertThrows(() => compile(isList), SyntaxError);
  } finally {
    globalThis.Function = original;
  }
});
