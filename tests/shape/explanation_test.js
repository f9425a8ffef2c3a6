// Explanations that could mislead, and the right ones.

import { assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { answer, coded, testTable, told } from "./ways.js";

const { array, intersection, lazy, literal, nullable, object, optional, record, refine } = shape;
const { string, union, withMessage } = shape;
const { isDate, isEmail, isNumber, isString, isUuid } = check;

const kind = (name, more) => object({ kind: literal(name), ...more });
const isLate = refine(isDate, (date) => +date > 1, { expectation: "a later date", code: "later" });
const isSetting = refine(
  union(
    kind("count", { value: isNumber }),
    kind("text", { value: isString, n: optional(isNumber) }),
  ),
  (setting) => setting.kind !== "text" || setting.value.trim() !== "",
  { expectation: "some text", needs: ["kind", "value"] },
);
const unique = (key) => array(shape.unknown, { unique: key });

testTable([
  ["nullable keeps a refinement's code", nullable(isLate), [null], [new Date(0), "later"]],
  ["so does intersection", intersection(isDate, isLate), [], [new Date(0), "later"]],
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
    "an inner union with an untagged member is not ruled out by the tag",
    union(
      refine(union(kind("cat"), object({ id: isNumber })), () => true, "x"),
      kind("a"),
      kind("b"),
    ),
    [{ kind: "a" }, { kind: "newt", id: 1 }],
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
  [
    "an intersection lists a shared field once",
    intersection(object({ id: isUuid, n: isNumber }), object({ id: isString, n: isNumber })),
    [],
    [{ n: "" }, "id missingKey, n isNumber"],
  ],
  [
    "a unique key that is an array or a Date is compared by content",
    unique((key) => key),
    [[[1, 2], [2, 1], ["1", 2], [[1], 2], [1, 2, undefined], "1,2", new Date(1), 1, [{}], [{}]]],
    [[[1, [NaN, new Date(1)]], [1, [NaN, new Date(1)]]], "1 unique"],
    [[new Date(1), new Date(2), new Date(1)], "2 unique"],
  ],
]);

Deno.test("a message is used where it speaks of the fault, and nowhere else", () => {
  const isAddress = withMessage(isEmail, "Mine");
  const rows = [
    ["nobody", union(isAddress, literal("")), ": Mine"],
    ["nobody", union(literal(""), string({ format: isAddress })), ": Mine"],
    [{}, object({ a: union(isAddress, literal("")) }), "a: Mine"],
    [{ ab: 1 }, record(string({ format: isAddress }), isNumber), "ab: Mine"],
    [{ a: 1 }, intersection(object({ a: isEmail }), object({ a: isAddress })), "a: Mine"],
    [5, intersection(isString, withMessage(check.isDefined, "No")), ": Expected a string, got 5"],
    [
      5,
      union(isAddress, withMessage(isUuid, "Other")),
      ": Expected an email address or a UUID, got 5",
    ],
    [
      { a: 1 },
      record(z.uuid(), isNumber),
      "a: Expected a value that the zod schema accepts as the key, got a string of length 1",
    ],
    ["🌱🌱🌱🌱", string({ maxLength: 3 }), ": Expected a string of at most 3 characters, got 4"],
  ];
  for (const [value, guard, words] of rows) assertEquals(told(value, guard), [words]);
});

Deno.test("a field is read from a proxy that only answers reads", () => {
  const env = (values) => new Proxy({}, { get: (_, key) => values[key] });
  const isEnv = object({ HOME: isString, PORT: optional(isString) });
  assertEquals(answer(isEnv, env({ HOME: "/" })), true);
  assertEquals(coded(env({ PORT: 80 }), isEnv), "HOME missingKey, PORT isString");
});

Deno.test("no builder ignores limits, and each can be called back by map and mapValues", () => {
  const isUser = object({ a: isString });
  const ofOne = [
    ...["set", "optional", "exactOptional", "nullable", "from", "compile", "withJsonSchema", "rest"]
      .map((name) => [name, isString]),
    ...["string", "number", "integer", "object", "strictObject", "enumValue"].map((
      name,
    ) => [name, {}]),
    ["lazy", () => isString],
    ["instance", URL],
  ];
  const ofMore = [
    ["array", isString, {}],
    ["record", isString, isString],
    ["map", isString, isString],
    ["partial", isUser, ["a"]],
    ["required", isUser, ["a"]],
    ["pick", isUser, []],
    ["omit", isUser, []],
    ["refine", isUser, () => true, "x"],
    ["describe", isUser, "x"],
    ["withMessage", isUser, "x"],
    ["toJsonSchema", isUser, {}],
  ];
  for (const [name, ...args] of [...ofOne, ...ofMore]) {
    assertThrows(() => shape[name](...args, { minLength: 1 }), TypeError, "nothing as argument");
  }
  const mapped = [["array", isString], ["record", isString], ["partial", isUser], [
    "required",
    isUser,
  ]];
  for (const [name, given] of [...ofOne, ...mapped]) {
    assertEquals([given, given].map(shape[name]).length, 2);
  }
  const described = [["describe", isString], ["withMessage", isString]];
  for (const [name, given] of [...ofOne, ...mapped, ...described]) {
    const kind = typeof shape[name](given, ...described.some(([one]) => one === name) ? ["x"] : []);
    assertEquals(typeof shape[name](given, "key"), kind);
    assertEquals(typeof shape[name](given, "key", { key: given }), kind);
  }
  assertEquals(shape.partial(isUser, "user")({}), true);
  assertEquals(shape.partial(isUser, "a", { a: isUser })({}), true);
  assertThrows(() => shape.partial(isUser, "a"), TypeError, "an array of keys");
  assertThrows(() => shape.describe(isUser, "x", { id: "User" }), TypeError, "nothing as argument");
  assertEquals(Array.from([isString], shape.optional)[0](undefined), true);
});

Deno.test("pick says why it cannot take a shape", () => {
  const isUser = object({ a: isString });
  const reasons = {
    refine: refine(isUser, () => true, "x"),
    nullable: nullable(isUser),
    lazy: lazy(() => isUser),
    union: union(isUser, isUser),
    intersection: intersection(isUser),
    "an array": array(isUser),
  };
  for (const [words, guard] of Object.entries(reasons)) {
    assertThrows(() => shape.pick(guard, ["a"]), TypeError, words);
  }
});

Deno.test("an unknown tag has the message of the whole union, but not that of one member", () => {
  const isPet = withMessage(union(kind("cat"), kind("dog")), "Mine");
  assertEquals(told({ kind: 1 }, union(isPet, literal(null))), ["kind: Mine"]);
  assertEquals(told({ kind: 1 }, union(isPet, kind("eel"))), [
    'kind: Expected "cat", "dog" or "eel", got 1',
  ]);
});

const ALL_TEXT = object({ a: isString, b: isString, c: isString });
const inner = (guard) => object({ outer: object({ inner: guard }) });
const isWord = lazy(() => literal("word"));

testTable([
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
  [
    "an intersection keeps each message of another library",
    intersection(z.string().min(5), z.string().startsWith("a")),
    ["abcde"],
    ["b", "foreign, foreign"],
  ],
]);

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
