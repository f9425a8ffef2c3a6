// A failed union reports the member that the value comes closest to.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { holds } from "../../support/property.js";
import { modelsWithValues } from "../models.js";
import { coded, testTable, told } from "../ways.js";

const { array, intersection, lazy, literal, nullable, object, optional, record, refine } = shape;
const { strictObject, string, tuple, union, withMessage } = shape;
const { isBoolean, isEmail, isInteger, isNumber, isString, isUuid } = check;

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

const kind = (name, more) => object({ kind: literal(name), ...more });
const models = modelsWithValues(["a", "b", "c"]);
const issues = (value, guard, limit) => shape.issues(value, guard, { details: true, limit });
const refused = ([{ guard }, values]) => values.filter((value) => !guard(value));

testTable(cases.flatMap(([name, members, ...refused]) => [
  [`a union with ${name}`, union(...members), [], ...refused],
  [`a union with ${name}, reversed`, union(...members.toReversed()), [], ...refused],
]));

const ALL_TEXT = object({ a: isString, b: isString, c: isString });
const inner = (guard) => object({ outer: object({ inner: guard }) });
const isWord = lazy(() => literal("word"));

testTable([
  [
    "a tag may be a union of literals",
    union(
      object({ by: union(literal("visa"), lazy(() => literal("amex"))), card: isString }),
      object({ by: literal("bank"), iban: isString }),
    ),
    [],
    [{ by: "amex", iban: "" }, "card missingKey"],
  ],
  [
    "the tags of an inner union count",
    union(
      refine(union(kind("cat", { lives: isNumber }), kind("dog")), () => true, "x"),
      kind("fish"),
    ),
    [{ kind: "dog" }],
    [{ kind: "newt" }, "kind literal cat dog fish"],
    [{ kind: "cat" }, "lives missingKey"],
  ],
  [
    "a member that the tag does not select may still pass",
    object({
      a: array(array(array(union(kind(1, { x: isString }), kind(2), object({ y: isNumber }))))),
      b: isString,
    }),
    [],
    [{ a: [[[{ kind: 1, y: 1 }]]] }, "b missingKey"],
  ],
  [
    "matches inside the parts that fail come before the number of issues",
    union(array(object({ a: isString })), array(object({ b: isString, c: isString }))),
    [],
    [[{ b: 1 }], "0.b isString, 0.c missingKey"],
  ],
  [
    "a member without a tag may pass a value whose tag selects another",
    object({
      part: union(kind("a", { n: isNumber }), kind("b"), lazy(() => object({ text: isString }))),
      id: isUuid,
    }),
    [],
    [{ part: { kind: "a", text: "" }, id: "" }, "id isUuid"],
  ],
  [
    "matches count however deep they lie",
    union(inner(ALL_TEXT), inner(object({ a: isString, d: isString }))),
    [],
    [{ outer: { inner: { a: "", b: "" } } }, "outer.inner.c missingKey"],
  ],
  [
    "the matches of an undecided union count for the member around it",
    union(
      object({ part: union(ALL_TEXT, object({ a: isString, b: isString, d: isString })) }),
      object({ part: object({ a: isString, e: isString }) }),
    ),
    [],
    [{ part: { a: "", b: "" } }, "part union"],
  ],
  [
    "one lazy can be the tag of several members",
    union(object({ t: isWord, a: isString }), object({ t: isWord }), object({ t: literal("n") })),
    [{ t: "word" }],
    [{ t: "other" }, "t literal word n"],
  ],
]);

const isEvent = union(
  object({ v: literal(1), type: literal("key"), code: isString }),
  union(object({ v: literal(1), type: literal("scroll", "zoom"), by: isNumber }), literal(null)),
);

Deno.test("a failed union reports the member that its tag, or else its kind, selects", () => {
  const isId = union(isUuid, isInteger, array(isUuid));
  const isEither = union(object({ a: isString }), object({ b: isString }), isString);
  const wrapped = union(
    lazy(() => object({ t: literal(1), a: isString })),
    refine(
      intersection(object({ t: literal(2) }), object({ b: isString })),
      () => false,
      "nothing",
    ),
  );
  const rows = [
    [{ v: 1, type: "zoom", by: null }, isEvent, "by: Expected a number, got null"],
    [{ type: 3 }, isEvent, 'type: Expected "key", "scroll" or "zoom", got 3'],
    [{}, isEvent, 'type: Expected "key", "scroll" or "zoom", got no such key'],
    [3, isEvent, ": Expected an object or null, got 3"],
    [0.5, isId, ": Expected an integer, got 0.5"],
    [[1], isId, "0: Expected a UUID, got 1"],
    [null, isId, ": Expected a UUID, an integer or an array, got null"],
    ["", union(literal("auto"), isUuid), ': Expected "auto" or a UUID, got a string of length 0'],
    [{}, isEither, ": Expected an object in one of 2 forms, got an object"],
    [{ t: 1, a: 1 }, wrapped, "a: Expected a string, got 1"],
    [{ t: 2, b: "" }, wrapped, ": Expected nothing, got an object"],
    [
      {},
      union(object({ a: literal(1), b: literal(1) }), object({ a: literal(2), b: literal(2) })),
      "a: Expected 1 or 2, got no such key",
    ],
    [1234, refine(isString, () => false, "four digits"), ": Expected a string, got 1234"],
    [1, intersection(isUuid, isString), ": Expected a UUID and a string, got 1"],
  ];
  for (const [value, guard, words] of rows) expect(told(value, guard)).toEqual([words]);
});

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

Deno.test("a member that names its tag's value twice does not tie with itself", () => {
  const twice = object({ type: union(literal("a"), literal("a")), id: isInteger });
  const guard = union(twice, object({ type: literal("b") }), object({ type: literal("c") }));
  assertEquals(coded({ type: "a" }, guard), "id missingKey");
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

Deno.test("an unknown tag has the message of the whole union, but not that of one member", () => {
  const isPet = withMessage(union(kind("cat"), kind("dog")), "Mine");
  assertEquals(told({ kind: 1 }, union(isPet, literal(null))), ["kind: Mine"]);
  assertEquals(told({ kind: 1 }, union(isPet, kind("eel"))), [
    'kind: Expected "cat", "dog" or "eel", got 1',
  ]);
});

Deno.test("a union with one member of the value's kind reports that member's issues", () => {
  holds(150, models, (model) => {
    const member = object({ a: model[0].guard });
    const guard = union(check.isString, array(member), member, shape.literal(null));
    for (const a of refused(model)) assertEquals(issues({ a }, guard), issues({ a }, member));
  });
});
