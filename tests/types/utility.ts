import { assert, type check } from "@surefoot/guards";
import * as types from "@surefoot/guards/types";
import { a, type Cat, type Dog, of } from "./_support.ts";

type Mixed = { id: number; name: string; either: string | number; nick?: string };

export function utilityTypes() {
  of<types.ValueOf<Cat>>().toEqualTypeOf<"cat" | number>();
  of<types.Expand<{ a: 1 } & { b?: 2 }>>().toEqualTypeOf<{ a: 1; b?: 2 }>();
  of<types.Expand<Date | (() => 1)>>().toEqualTypeOf<Date | (() => 1)>();
  of<types.ExpandRecursively<{ a: ({ b: 1 } & { c: Map<1, 2> })[]; d: Set<1>; e: Date }>>()
    .toEqualTypeOf<{ a: { b: 1; c: Map<1, 2> }[]; d: Set<1>; e: Date }>();
  of<types.PickPropertiesWhereValueExtendsType<Mixed, string>>().toEqualTypeOf<{ name: string }>();
  of<types.OmitPropertiesWhereValueExtendsType<Mixed, string>>()
    .toEqualTypeOf<{ id: number; either: string | number; nick?: string }>();
  of<types.RequiredKeys<Dog, "breed">>().toEqualTypeOf<{ kind: "dog"; breed: string }>();
  of<types.JsonPrimitive>().toEqualTypeOf<string | number | boolean | null>();
  of<types.JsonArray[number] | types.JsonObject[string]>().toEqualTypeOf<types.JsonValue>();
  of<types.Guard<Cat>>().toEqualTypeOf<(value: unknown) => value is Cat>();
  of<types.Assertion<Cat>>().toEqualTypeOf<(value: unknown) => asserts value is Cat>();
  of<types.Infer<typeof check.isPositive>>().toEqualTypeOf<number>();
  of<types.Tuple<1, 0 | 2>>().toEqualTypeOf<[] | [1, 1]>();
  of<types.Tuple<1, number> | types.Tuple<1, 9999> | types.Tuple<1, -1>>().toEqualTypeOf<1[]>();
  of<[types.Tuple<1, 64>["length"], types.Tuple<1, 65>["length"]]>().toEqualTypeOf<[64, number]>();
  of<types.AtLeastTuple<1, 2>>().toEqualTypeOf<[1, 1, ...1[]]>();
  of<types.NonEmptyArray<1>>().toEqualTypeOf<[1, ...1[]]>();
  of<types.Primitive>().toEqualTypeOf<
    string | number | bigint | boolean | symbol | null | undefined
  >();
  of<types.Falsy>().toEqualTypeOf<false | 0 | 0n | "" | null | undefined>();
  of<"a-b-c-d-e">().toExtend<types.Uuid>();
  of<number>().toExtend<types.Refined<number>>();

  // @ts-expect-error: there is no such key
  a<types.RequiredKeys<Dog, "lives">>();
  // @ts-expect-error: JSON has no undefined
  ({ a: [undefined] }) satisfies types.JsonValue;
  // @ts-expect-error: too few groups
  "a-b" satisfies types.Uuid;
}

export function objectHelpers(cat: Cat) {
  of(types.exactObjKeys(cat)).toEqualTypeOf<("kind" | "lives")[]>();
  of(types.exactObjGet(cat, "lives")).toEqualTypeOf<number>();
  of(types.exactObjGet(cat, a<string>())).toEqualTypeOf<"cat" | number | undefined>();
  of(types.exactObjGet(a<Record<string, 1>>(), "a")).toEqualTypeOf<1 | undefined>();
  of(types.exactObjGet(a<Dog>(), "breed")).toEqualTypeOf<string | undefined>();
}

export function claims() {
  types.tsAssertIsEqual<Cat, { kind: "cat"; lives: number }>();
  // @ts-expect-error: one is readonly
  types.tsAssertIsEqual<Cat, Readonly<Cat>>();
  // @ts-expect-error: never is identical only to itself
  types.tsAssertIsEqual<never, Cat>();

  types.tsAssertExtends<Cat, Cat | Dog>();
  // @ts-expect-error: a dog is no cat
  types.tsAssertExtends<Cat | Dog, Cat>();

  types.tsAssertExtendsExact<{ kind: "dog" }, Dog>();
  // @ts-expect-error: an extra key
  types.tsAssertExtendsExact<Cat, { kind: string }>();
  // @ts-expect-error: an extra key further down
  types.tsAssertExtendsExact<{ pets: Cat[] }, { pets: { kind: string }[] }>();
  // @ts-expect-error: not assignable
  types.tsAssertExtendsExact<Cat, Dog>();

  types.tsAssertExhaustiveKeys<Dog, ["kind", "breed"]>();
  // @ts-expect-error: a key is missing
  types.tsAssertExhaustiveKeys<Dog, ["kind"]>();
  // @ts-expect-error: a key too many
  types.tsAssertExhaustiveKeys<Dog, ["kind", "breed", "lives"]>();

  types.tsAssertEmptyObj<Omit<Cat, "kind" | "lives">>();
  // @ts-expect-error: an optional key counts
  types.tsAssertEmptyObj<Omit<Dog, "kind">>();

  assert.tsType(a<Cat>()).equals<Cat>();
  assert.tsType<Cat>().notEquals<Dog>();
  assert.tsType<Cat>().matches<Cat | Dog>();
  assert.tsType<Cat | Dog>().notMatches<Cat>();
  // @ts-expect-error: they differ
  assert.tsType<Cat>().equals<Cat | Dog>();
  // @ts-expect-error: they do not differ
  assert.tsType<Cat>().notEquals<Cat>();
  // @ts-expect-error: a dog is no cat
  assert.tsType<Cat | Dog>().matches<Cat>();
  // @ts-expect-error: a cat is one of them
  assert.tsType<Cat>().notMatches<Cat | Dog>();
}
