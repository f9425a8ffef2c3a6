import { assertEquals } from "@std/assert";
import * as flat from "@surefoot/guards/compat/assertroute";

const { v } = flat;

Deno.test("assertroute: v holds every named export", () => {
  assertEquals({ ...v, v }, { ...flat });
});
