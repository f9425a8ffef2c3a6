// What docs/comparison.md says about other libraries, and about this one beside them.

import is, { assert as assertIs } from "@sindresorhus/is";
import { assert, asserted, AssertError, check, shape } from "@surefoot/guards";
import { toJsonSchema } from "@valibot/to-json-schema";
import { expectTypeOf } from "expect-type";
import { deepStrictEqual, match, notStrictEqual, strictEqual, throws } from "node:assert";
import process from "node:process";
import { test } from "node:test";
import * as v from "valibot";
import { z } from "zod";

// tiny-invariant reads this as it loads.
process.env.NODE_ENV = "production";
const { default: loaded } = await import("tiny-invariant");
const invariant: typeof loaded = loaded;

const SCHEMAS = [
  shape.object({ a: check.isNumber, b: check.isNumber }),
  z.object({ a: z.number(), b: z.number() }),
  v.object({ a: v.number(), b: v.number() }),
] as const;
const [isPair, zodPair, valibotPair] = SCHEMAS;

function messageOf(body: () => unknown): string {
  try {
    body();
  } catch (error) {
    return asserted.instanceOf(error, Error).message;
  }
  throw new Error("Nothing was thrown");
}

test("the three schema libraries list faults by path, through Standard Schema", async () => {
  for (const schema of SCHEMAS) {
    const { issues } = await schema["~standard"].validate({ a: "", b: "" });
    const keys = issues?.map(({ path }) => path?.map((p) => typeof p === "object" ? p.key : p));
    deepStrictEqual(keys, [["a"], ["b"]]);
  }
  deepStrictEqual(
    [is, is.string, invariant].filter((other) => "~standard" in other),
    [],
  );
});

test("zod and valibot fill in, convert and transform, but not inside a shape", () => {
  const zodPage = z.string().default("1").transform(Number);
  const valibotPage = v.pipe(v.optional(v.string(), "1"), v.transform(Number));
  deepStrictEqual([undefined, "2"].map((page) => zodPage.parse(page)), [1, 2]);
  deepStrictEqual([undefined, "2"].map((page) => v.parse(valibotPage, page)), [
    1,
    2,
  ]);

  const isPages = shape.object({ a: zodPage, b: valibotPage });
  deepStrictEqual(asserted.is({ a: "1", b: "2" }, isPages), { a: "1", b: "2" });
  deepStrictEqual(
    shape.issues({ a: 1, b: 2 }, isPages).map(({ path }) => path),
    [["a"], ["b"]],
  );
});

test("only zod and valibot take asynchronous rules", async () => {
  const isFree = (name: string) => Promise.resolve(name !== "ada");
  const zodName = z.string().refine(isFree);
  const valibotName = v.pipeAsync(v.string(), v.checkAsync(isFree));
  for (const [name, passes] of [["ada", false], ["grace", true]] as const) {
    strictEqual((await zodName.safeParseAsync(name)).success, passes);
    strictEqual((await v.safeParseAsync(valibotName, name)).success, passes);
  }
  throws(() => check.is("ada", valibotName), TypeError);
});

test("zod exports JSON Schema as a shape does, and valibot's own package does not", () => {
  deepStrictEqual(shape.toJsonSchema(isPair), {
    ...z.toJSONSchema(zodPair, { io: "input" }),
  });
  deepStrictEqual(
    Object.keys(v).filter((name) => /jsonSchema/i.test(name)),
    [],
  );
  deepStrictEqual(toJsonSchema(valibotPair).required, ["a", "b"]);
});

test("only valibot quotes a string of the wrong type", () => {
  const messages = [
    messageOf(() => assert.isNumber("hunter2")),
    messageOf(() => z.number().parse("hunter2")),
    messageOf(() => v.parse(v.number(), "hunter2")),
    messageOf(() => assertIs.number("hunter2")),
    messageOf(() => invariant(typeof "hunter2" === "number")),
  ];
  deepStrictEqual(messages.map((text) => text.includes("hunter2")), [
    false,
    false,
    true,
    false,
    false,
  ]);
});

test("parsers copy and drop other keys, and a shape keeps the object", () => {
  const input = { a: 1, b: 2, admin: true };
  for (const parsed of [zodPair.parse(input), v.parse(valibotPair, input)]) {
    notStrictEqual(parsed, input);
    deepStrictEqual(parsed, { a: 1, b: 2 });
  }
  strictEqual(asserted.is(input, isPair), input);
  deepStrictEqual([input.admin, shape.strictObject(isPair.fields)(input)], [
    true,
    false,
  ]);
});

test("zod comes with translations", () => {
  const { error } = z.number().safeParse("", {
    error: z.locales.de().localeError,
  });
  match(String(error?.issues[0]?.message), /^Ungültige Eingabe/);
});

test("@sindresorhus/is knows more kinds, and names a type", () => {
  const kinds = /generator|stream|observable/i;
  deepStrictEqual(Object.keys(check).filter((name) => kinds.test(name)), []);
  const observable = { "@@observable": () => observable };
  deepStrictEqual(
    [
      is.generator((function* () {})()),
      is.nodeStream(process.stdout),
      is.observable(observable),
    ],
    [true, true, true],
  );
  strictEqual(is(new Map()), "Map");
});

test("@sindresorhus/is throws a TypeError without the place", () => {
  throws(() => assertIs.array([1, "a"], assertIs.number), {
    name: "TypeError",
    message: "Expected value which is `number`, received value of type `string`.",
  });
  const error = asserted.throws(
    () => assert.isArrayOf([1, "a"], check.isNumber),
    {
      matchConstructor: AssertError,
    },
  );
  deepStrictEqual([error.path, error instanceof TypeError], [[1], false]);
});

test("tiny-invariant narrows as assert does, and drops the message in production", () => {
  const [ours, theirs]: unknown[] = ["a", "b"];
  assert(typeof ours === "string");
  invariant(typeof theirs === "string");
  expectTypeOf([ours, theirs] as const).toEqualTypeOf<
    readonly [string, string]
  >();
  strictEqual(messageOf(() => invariant(false, "No user")), "Invariant failed");
  strictEqual(messageOf(() => assert(false, "No user")), "No user");
});
