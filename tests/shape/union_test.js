// A failed union reports the member that the value comes closest to.

import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { nested } from "../support/cases.js";
import { coded, testTable, told } from "./ways.js";

const { array, intersection, lazy, literal, nullable, object, optional, record } = shape;
const { strictObject, string, tuple, union } = shape;
const { isBoolean, isEmail, isInteger, isString } = check;

const isMail = object({ email: isEmail, verified: isBoolean });
const isPhone = object({ phone: isString, country: isString });
const event = (type, action, more) =>
  object({ type: literal(type), action: literal(action), ...more });

/** `[name, members, ...[value, issues]]`. The order of the members must not matter. */
const cases = [
  [
    "no tag",
    [isMail, isPhone],
    [{ email: "", verified: true }, "email isEmail"],
    [{ phone: 1 }, "phone isString, country missingKey"],
    [{ phone: "", country: 1, verified: 1 }, "country isString"],
    [{}, "union"],
  ],
  [
    "the same keys",
    [
      object({ a: isString, b: isString, c: isString }),
      object({ a: isInteger, b: isInteger, c: isInteger }),
    ],
    [{ a: 1, b: 1, c: "" }, "c isInteger"],
  ],
  [
    "one member's keys among another's",
    [strictObject({ a: isString }), strictObject({ a: isString, b: isString })],
    [{ a: "", b: 1 }, "b isString"],
    [{ a: 1 }, "a isString"],
  ],
  [
    "a shared tag and a second one",
    [
      event("file", "add", { size: isInteger }),
      event("file", "move", { to: isString }),
      event("user", "add", { name: isString }),
    ],
    [{ type: "file", action: "move", to: 3, size: 1 }, "to isString"],
    [{ type: "user", action: "add", size: 1 }, "name missingKey"],
  ],
  [
    "a shared tag and no second one",
    [event("a", 1, isMail.fields), event("a", 1, isPhone.fields), event("b", 1, {})],
    [{ type: "a", action: 1, phone: "", country: 1 }, "country isString"],
  ],
  [
    "an optional tag",
    [object({ t: optional(literal("a")), a: isString }), object({ t: literal("b"), b: isString })],
    [{ a: 1 }, "a isString"],
    [{ t: undefined, a: 1 }, "a isString"],
    [{ t: "a", b: "" }, "a missingKey"],
    [{ t: "b", a: "" }, "b missingKey"],
    [{ b: "" }, "t missingKey"],
  ],
  [
    "optional tags only",
    [
      object({ t: optional(literal(1)), a: isString }),
      object({ t: optional(literal(2)), b: isString }),
    ],
    [{ t: 2, a: "" }, "b missingKey"],
    [{ b: 1 }, "b isString"],
  ],
  [
    "a nullable tag",
    [object({ t: nullable(literal("a")), a: isString }), object({ t: literal("b"), b: isString })],
    [{ t: null, b: "" }, "a missingKey"],
  ],
  [
    "tagged members beside one without a tag",
    [object({ t: literal(1), a: isString }), object({ t: literal(2), b: isString }), isMail],
    [{ t: 1, a: 1 }, "a isString"],
    [{ email: "", verified: true }, "email isEmail"],
  ],
  [
    "a tag one level down",
    [
      object({ head: object({ t: literal(1) }), body: isString }),
      object({ head: object({ t: literal(2) }), body: isInteger }),
    ],
    [{ head: { t: 2 }, body: null }, "body isInteger"],
  ],
  ["lists of primitives", [array(isString), array(isInteger)], [[1, 2, ""], "2 isInteger"], [
    [null],
    "union",
  ]],
  ["lists of objects", [array(isMail), array(isPhone)], [
    [{ phone: "", country: 1 }],
    "0.country isString",
  ]],
  [
    "tuples",
    [tuple(literal("move"), isInteger, isInteger), tuple(literal("say"), isString)],
    [["say", 1], "1 isString"],
    [["move", 1], "minLength 3"],
  ],
  ["records", [record(isString), record(isInteger)], [{ a: 1, b: 1, c: null }, "c isInteger"]],
  ["one or many", [isMail, array(isMail)], [[{ email: "", verified: true }], "0.email isEmail"]],
  [
    "a difference three levels down",
    [isMail, isPhone].map((guard) => object({ a: object({ b: guard }) })),
    [{ a: { b: { phone: 1, country: "" } } }, "a.b.phone isString"],
  ],
  [
    "wrapped members",
    [
      lazy(() => nullable(isMail)),
      shape.refine(intersection(isPhone, object({})), () => true, "a phone"),
    ],
    [{ email: "", verified: true }, "email isEmail"],
    [{ phone: "", country: 1 }, "country isString"],
  ],
  ["limits", [string({ minLength: 2 }), shape.integer({ min: 1 })], ["", "minLength 2"], [
    0,
    "min 1",
  ]],
  ["another library's member", [z.object({ a: z.string() }), isMail], [
    { email: "", verified: true },
    "email isEmail",
  ]],
];

testTable(cases.flatMap(([name, members, ...refused]) => [
  [`a union with ${name}`, union(...members), [], ...refused],
  [`a union with ${name}, reversed`, union(...members.toReversed()), [], ...refused],
]));

Deno.test("an unknown second tag lists only the values that the first allows", () => {
  const guard = union(event("a", 1), event("a", 2), event("b", 3), event("b", 1));
  assertEquals(coded({ type: "a", action: 9 }, guard), "action literal 1 2");
});

Deno.test("an unknown tag is reported on its key, also where every member's tag is optional", () => {
  const guard = union(object({ t: optional(literal(1)) }), object({ t: optional(literal(2)) }));
  assertEquals(coded({ t: 3 }, guard), "t literal 1 2");
});

Deno.test("a tie lists only the members that are in it", () => {
  assertEquals(told("ab", union(isEmail, string({ maxLength: 1 }), isInteger)), [
    ": Expected an email address or a string of at most 1 character, got a string of length 2",
  ]);
});

/** How often the fields are read while the issues of `levels` levels are listed. */
function readsFor(guard, levels, wrap) {
  let reads = 0;
  const counted = (fields) =>
    new Proxy(fields, { get: (target, key) => (reads++, Reflect.get(target, key)) });
  const value = nested(levels, (inner) => counted(wrap(inner)), 5);
  assertEquals(shape.issues(value, guard).length, 1);
  return reads;
}

Deno.test("nested unions are explained in linear work", () => {
  const next = lazy(() => isNode);
  const isNode = union(object({ next, a: isString }), object({ next, b: isString }));
  const isList = union(array(lazy(() => isList)), tuple(lazy(() => isList), isString), isString);
  for (const [guard, wrap] of [[isNode, (next) => ({ next, b: "" })], [isList, (one) => [one]]]) {
    const [few, many] = [200, 800].map((levels) => readsFor(guard, levels, wrap));
    assert(many < 5 * few, `${few} reads, and ${many} for four times the depth`);
  }
});

Deno.test("a wide union is explained in linear work", () => {
  const [few, many] = [50, 200].map((length) => {
    const members = Array.from(
      { length },
      (_, at) => object({ [`k${at}`]: isString, a: isInteger }),
    );
    return readsFor(union(...members), 1, (a) => ({ k7: 1, a }));
  });
  assert(many < 5 * few, `${few} reads, and ${many} for four times the members`);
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

Deno.test("a member that names its tag's value twice does not tie with itself", () => {
  const twice = object({ type: union(literal("a"), literal("a")), id: isInteger });
  const guard = union(twice, object({ type: literal("b") }), object({ type: literal("c") }));
  assertEquals(coded({ type: "a" }, guard), "id missingKey");
});

Deno.test("a refinement around a union fails once, however many members pass", () => {
  const isSlug = shape.refine(union(isString, isEmail), () => false, "a slug");
  assertEquals(told("a@b.c", union(isSlug, isInteger)), [
    ": Expected a slug, got a string of length 5",
  ]);
});

Deno.test("null is named once, and last", () => {
  const guards = [
    union(nullable(isString), nullable(isBoolean)),
    union(literal(null), nullable(isString), isBoolean),
    nullable(union(isString, nullable(isBoolean))),
    nullable(nullable(union(isString, isBoolean, check.isNull))),
  ];
  for (const guard of guards) {
    assertEquals(told(1, guard), [": Expected a string, a boolean or null, got 1"]);
  }
});

Deno.test("an intersection names only the kinds that the value is not", () => {
  assertEquals(told(1, intersection(check.isDefined, isString, array(isString))), [
    ": Expected a string and an array, got 1",
  ]);
});
