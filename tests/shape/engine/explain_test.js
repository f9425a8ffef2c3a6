import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { nested } from "../../support/cases.js";

const { array, intersection, lazy, object, optional, union } = shape;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

Deno.test("listing issues follows as many levels as the check does, and no more", () => {
  // No test comes before the inspection of a member of a union, so this meets the limit by itself.
  const chain = (levels) => nested(levels, (inner) => lazy(() => inner), check.isString);
  const codes = (levels) =>
    shape.issues(1, intersection(check.isNull, chain(levels)), { details: true }).map(({ code }) =>
      code
    );
  assertEquals([codes(1000), codes(1001)], [["isNull"], ["depth"]]);
});

Deno.test("listing issues does not overflow the stack, however heavy each level is", () => {
  const refined = (guard) => shape.refine(guard, () => true, "anything");
  const worded = (guard) => shape.withMessage(guard, () => undefined);
  for (const wrap of [refined, worded, shape.nullable, shape.from]) {
    const isChain = nested(
      120,
      (guard) => wrap(guard),
      object({ id: check.isNumber, next: shape.optional(lazy(() => isChain)) }),
    );
    for (const depth of [1, 15, 16, 17, 55, 999]) {
      const value = nested(depth, (next) => ({ id: 1, next }), { id: "x" });
      assertEquals([isChain(value), shape.issues(value, isChain).length], [false, 1]);
    }
  }
});

Deno.test("a fault 1,000 levels down, behind unions and wrappers, has its whole path", () => {
  const isList = shape.withMessage(union(check.isNumber, array(lazy(() => isList))), "Mine");
  const [{ path, message }] = shape.issues(nested(1000, (item) => [item], null), isList);
  assertEquals([path.length, message], [1000, "Mine"]);
});

Deno.test("a deep value has the issues that its shallow twin has, in the same order", () => {
  const isNode = shape.refine(
    object({ parts: array(union(check.isNumber, lazy(() => isNode))), id: check.isNumber }),
    ({ parts }) => parts.every((part) => part.id !== undefined || part >= 0),
    { expectation: "sound parts", needs: ["parts"] },
  );
  const endings = (depth) => {
    const branch = (part) =>
      nested(depth, (one) => ({ parts: [one], id: 0 }), { parts: [part], id: 0 });
    const value = { parts: [branch(1), branch(null), ...times(120, () => branch(1)), branch(-1)] };
    return shape.issues(value, isNode).map((
      { path, message },
    ) => [path[1], path.length - 2 * depth * (path.length > 1), message]);
  };
  assertEquals(endings(1).length, 3);
  for (const depth of [48, 49, 50, 51, 170]) assertEquals(endings(depth), endings(1));
});

Deno.test("depth counts levels, and is found also where the check stopped before it", () => {
  const isList = array(lazy(() => isList));
  const codes = (value) => shape.issues(value, isList, { details: true }).map(({ code }) => code);
  assertEquals(codes([1, ...times(1500, () => [])]), ["isArray"]);
  assertEquals(codes([1, nested(1001, (item) => [item], [])]), ["depth"]);
});

Deno.test("a deep part that is reached in two ways has its issue at both", () => {
  const isLink = object({ next: optional(lazy(() => isLink)) });
  let shared = { next: 1 };
  for (let level = 0; level < 120; level++) shared = { next: shared };
  const isFork = lazy(() => array(lazy(() => isLink)));
  const found = shape.issues([{ next: shared }, { next: shared }], isFork, { details: true });
  assertEquals(found.map(({ code, path }) => [code, path.length]), [
    ["isObject", 123],
    ["isObject", 123],
  ]);
});

Deno.test("after 300,000 copies of findings, a failing part gets one plain issue", () => {
  const isList = union(check.isNumber, array(lazy(() => isList)));
  /** Each chain has 100 faults, which are copied at each of its 900 levels. */
  const chain = `${"[".repeat(900)}${Array(100).fill('""')}${"]".repeat(900)}`;
  const afterChains = (count) =>
    shape.issues(JSON.parse(`[${Array(count).fill(chain)},[[1]],[[""]]]`), isList, { limit: 1000 })
      .slice(count * 100);
  assertEquals(afterChains(3), [
    { message: "Expected a number or an array, got a string of length 0", path: [4, 0, 0] },
  ]);
  assertEquals(afterChains(4), [{
    message: "Expected a number or an array, got an array with faults that are not listed",
    path: [5],
  }]);
});
