import { assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { details, testTable, told } from "./ways.js";

const { intersection, lazy, literal, object, optional, refine, string, union, withMessage } = shape;
const { isEmail, isInteger, isNumber, isString } = check;

const isForm = object({ email: isEmail, password: string({ minLength: 2 }), again: isString });
const needing = (guard, needs = ["password", "again"]) =>
  refine(guard, ({ password, again }) => password.trim() === again, {
    expectation: "the same password",
    path: ["again"],
    needs,
    code: "repeat",
  });
const differing = { email: "", password: "ab", again: "" };
const both = [differing, "email isEmail, again repeat"];
const never = (guard, options) => refine(guard, () => false, { expectation: "x", ...options });
const kind = (name, more) => object({ kind: literal(name), ...more });

const isSetting = refine(
  union(
    kind("count", { value: isNumber }),
    kind("text", { value: isString, n: optional(isNumber) }),
  ),
  (setting) => setting.kind !== "text" || setting.value.trim() !== "",
  { expectation: "some text", needs: ["kind", "value"] },
);

testTable([
  ["refine with text", refine(isInteger, (n) => n > 0, "x"), [1], [0, "custom"], ["", "isInteger"]],
  ["refine with a deep path", object({ a: never(isString, { path: ["b", 0] }) }), [], [
    { a: "" },
    "a.b.0 custom",
  ]],
  ["refine without needs waits for every field", never(isForm), [], [differing, "email isEmail"]],
  [
    "refine with needs runs once those fields pass",
    needing(isForm),
    [{ email: "a@b.cd", password: "ab", again: "ab" }],
    both,
    [{ ...differing, again: "ab" }, "email isEmail"],
    [{ ...differing, password: 1 }, "email isEmail, password isString"],
    [{ email: "", again: "" }, "email isEmail, password missingKey"],
    [null, "isObject"],
  ],
  ["needs looks through a wrapper", needing(withMessage(shape.compile(isForm), "x")), [], both],
  ["needs looks through a lazy", needing(lazy(() => isForm)), [], both],
  ["needs looks through a refine", needing(needing(isForm)), [], [
    differing,
    "email isEmail, again repeat",
  ]],
  [
    "needs asks every member of an intersection",
    needing(intersection(isForm, object({ again: string({ maxLength: 1 }) }))),
    [],
    both,
    [{ ...differing, again: "xy" }, "email isEmail, again maxLength 1"],
  ],
  [
    "needs takes a field that every member of a union has",
    needing(union(
      object({ ...isForm.fields, t: literal(1) }),
      object({ ...isForm.fields, t: literal(2) }),
    )),
    [],
    [{ ...differing, t: 2 }, both[1]],
  ],
  [
    "needs counts an absent optional field as passing",
    never(object({ 1: optional(isString), b: isString }), { needs: [1] }),
    [],
    [{}, "b missingKey, custom"],
    [{ 1: 1 }, "1 isString, b missingKey"],
  ],
  [
    "needs goes by the member that the tag selects",
    isSetting,
    [],
    [{ kind: "text", value: 4 }, "value isString"],
    [{ kind: "text", value: " ", n: "" }, "n isNumber, custom"],
  ],
  [
    "needs waits while a union has chosen no member",
    refine(union(kind(1, { a: isString }), kind(2, { a: isString })), ({ a }) => !a.trim(), {
      expectation: "x",
      needs: ["a"],
    }),
    [],
    [{ kind: 3, a: 1 }, "kind literal 1 2"],
  ],
  [
    "needs works beside a lazy member",
    refine(
      intersection(lazy(() => object({ a: isString })), object({ b: isString })),
      ({ b }) => !!b,
      { expectation: "x", needs: ["b"] },
    ),
    [],
    [{ b: "" }, "a missingKey, custom"],
  ],
]);

Deno.test("a refinement's issue describes the field that it is put on", () => {
  assertEquals(told({ ...differing, email: "a@b.cd" }, needing(isForm)), [
    "again: Expected the same password, got a string of length 0",
  ]);
  assertEquals(told({}, object({ form: needing(isForm) })), [
    "form: Expected an object, got no such key",
  ]);
});

Deno.test("a refinement's params reach its message, and are copied", () => {
  const params = { limit: 18, values: 1, units: ["years"] };
  const guard = never(isInteger, { params });
  details(1, guard)[0].params.units.pop();
  params.limit = 21;
  assertEquals(details(1, guard)[0].params, { limit: 18, values: 1, units: ["years"] });
  assertEquals(told(1, withMessage(guard, ({ params }) => `From ${params.limit}`)), [": From 18"]);
});

Deno.test("a refinement around a union fails once, however many members pass", () => {
  const isSlug = shape.refine(union(isString, isEmail), () => false, "a slug");
  assertEquals(told("a@b.c", union(isSlug, isInteger)), [
    ": Expected a slug, got a string of length 5",
  ]);
});
