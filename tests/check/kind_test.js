import { check } from "@surefoot/guards";
import { refuses } from "../support/cases.js";

Deno.test("isPlainObject refuses what only shares the prototype", () => {
  const args = (function () {
    return arguments;
  })();
  refuses(check.isPlainObject, [
    args,
    JSON,
    Object.create(Object.create(null)),
    Object.create({ constructor: Object }),
  ]);
});
