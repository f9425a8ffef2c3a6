import { assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { answer } from "../ways.js";

const { number } = shape;

const count = (length) => Array.from({ length }, (_, index) => index);

Deno.test("multipleOf goes by the decimal value", () => {
  const rows = [
    [0.01, [19.99, 0.07, -0.29, 0, 1e21, 1234567890123.45], [19.999, 0.1 + 0.2, 1e-30]],
    [0.1, [0.3, 0.7, 1e300], [0.35, 0.1 + 0.2]],
    [0.25, [0.75, 3], [0.3]],
    [3, [9, -3, 3e22, 9007199254740990], [1e22, 1.5, 9007199254740991]],
    [1e-30, [3e-30, 1], [1.5e-30]],
    [1e21, [2e21, 0], [1.5e21, 1]],
    [5e-324, [5e-324, 1], []],
  ];
  for (const [multipleOf, multiples, others] of rows) {
    const guard = number({ multipleOf });
    assertEquals([...multiples, ...others].filter((value) => answer(guard, value)), multiples);
  }
  const isPrice = number({ multipleOf: 0.01 });
  assertEquals(count(20_000).filter((cents) => !isPrice(+`${cents}e-2`)), []);
  assertEquals(count(20_000).filter((cents) => isPrice(+`${cents}1e-3`)), []);
});
