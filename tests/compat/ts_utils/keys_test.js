import { assertEquals, assertStrictEquals } from "@std/assert";
import * as utils from "@surefoot/guards/compat/ts-utils";
import * as types from "@surefoot/guards/types";
import { failure } from "../../support/failure.js";

const KEYED = "assertedExactObjKeyOf assertedKeyOf assertedExactObjProperty assertedProperty";

Deno.test("ts-utils: keys, lists and the other names", () => {
  const ports = { http: 80, none: undefined };
  for (const name of KEYED.split(" ")) {
    const isKey = name.endsWith("KeyOf");
    assertEquals(
      [utils[name](ports, "http"), utils[name](ports, "none")],
      isKey ? ["http", "none"] : [80, undefined],
    );
    for (const key of ["ftp", "toString", null]) failure(() => utils[name](ports, key));
    assertEquals(failure(() => utils[name](ports, "ftp", "Mine")).message, "Mine");
  }
  assertEquals([utils.arrayIncludes(["a"], "a"), utils.arrayIncludes(["ab"], "a")], [true, false]);
  assertStrictEquals(utils.objectKeys, types.exactObjKeys);
  assertStrictEquals(utils.objectGet, types.exactObjGet);
  for (const name of Object.keys(types)) assertStrictEquals(utils[name], types[name]);
});
