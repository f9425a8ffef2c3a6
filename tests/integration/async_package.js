// The `async` package waits for a callback unless it is given an `async` function.

import { assertEquals } from "@std/assert";
import { asserted, route } from "@surefoot/guards";
import async from "async";

Deno.test("mapLimit runs the wrappers of a route", async () => {
  const double = async (value) => asserted.isNumber(await value) * 2;
  for (const wrapper of [route.fn(0, double), route.fnAsync(0, (value) => double(value))]) {
    assertEquals(await async.mapLimit([1, "two", 3], 2, wrapper), [2, 0, 6]);
  }
});
