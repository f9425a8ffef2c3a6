import { assertStrictEquals } from "@std/assert";
import * as flat from "@surefoot/guards/compat/assertroute";
import { failure } from "../../support/failure.js";

const { v } = flat;

Deno.test("assertroute: the assertions of a kind store their info", () => {
  const info = { id: 7 };
  const kinds =
    "String Number Boolean Array Object PlainObject Date Function PromiseLike NonNull Present";
  for (const kind of kinds.split(" ")) {
    assertStrictEquals(failure(() => v[`assert${kind}`](null, "No", info)).info, info);
  }
  assertStrictEquals(failure(() => v.assertDefined(undefined, "No", info)).info, info);
  assertStrictEquals(failure(() => v.assertInstanceOf(1, Date, "No", info)).info, info);
  assertStrictEquals(failure(() => ["secret"].forEach(v.assertNumber)).info, undefined);
});

Deno.test("assertroute: assert stores its info, under a route too", () => {
  const info = { id: 7 };
  assertStrictEquals(failure(() => v.assert(false, "No", info)).info, info);
  assertStrictEquals(failure(() => v.assert(false)).info, undefined);
  v.route(null, () => assertStrictEquals(failure(() => v.assert(0, "No", info)).info, info));
});
