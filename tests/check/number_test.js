import { assertEquals } from "@std/assert";
import { check, HttpStatusCategory } from "@surefoot/guards";

Deno.test("each HTTP category is its hundred", () => {
  assertEquals([99, 100, 599, 600, 200.5].filter(check.isHttpStatus), [100, 599]);
  Object.entries(HttpStatusCategory).forEach(([name, category], index) => {
    assertEquals(category, name[0].toLowerCase() + name.slice(1));
    const first = 100 * (index + 1);
    const near = [first - 1, first, first + 0.5, first + 99, first + 100];
    assertEquals(near.filter((n) => check.isHttpStatusCategory(n, category)), [first, first + 99]);
  });
});
