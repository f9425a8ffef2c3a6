// A tag saves a union work, and never changes which values pass.

import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { coded, testTable } from "../ways.js";

const { compile, intersection, literal, object, refine, union } = shape;
const { isInteger, isNumber, isString } = check;

const kind = (name, more) => object({ kind: literal(name), ...more });

const event = (type, action, more) =>
  object({ type: literal(type), action: literal(action), ...more });

testTable([
  [
    "an inner union with an untagged member is not ruled out by the tag",
    union(
      refine(union(kind("cat"), object({ id: isNumber })), () => true, "x"),
      kind("a"),
      kind("b"),
    ),
    [{ kind: "a" }, { kind: "newt", id: 1 }],
  ],
]);

Deno.test("a tagged union runs only the member that is selected", () => {
  const ran = [];
  const member = (type) => object({ first: () => ran.push(type), type: literal(type) });
  const guard = union(member("a"), member("b"), member("c"));
  for (const form of [guard, compile(guard)]) form({ first: 1, type: "c" });
  assertEquals(ran, ["c", "c"]);
});

Deno.test("a member without a tag passes, although two tags have selected others", () => {
  const members = [event("a", "x"), event("a", "y"), event("b", "x"), object({ id: isInteger })];
  const value = { type: "a", action: "z", id: 1 };
  // The other field fails, so the union is taken apart, and not just tested.
  const guard = intersection(union(...members), object({ name: isString }));
  assertEquals(coded(value, guard), "name missingKey");
  assertEquals(coded({ ...value, type: "b" }, guard), "name missingKey");
  const withFields = [event("a", "x", { n: isString }), event("a", "y"), ...members.slice(2)];
  const twice = intersection(union(...withFields), object({ name: isString }));
  assertEquals(coded({ ...value, action: "x" }, twice), "name missingKey");
});
