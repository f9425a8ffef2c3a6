import { assert, check, type Refined, type Uuid } from "@surefoot/guards";
import { a, type Cat, type Dog, Level, of } from "./_support.ts";

export const narrowings = [
  (v: string) => {
    if (check.isEmpty(v)) of(v).toEqualTypeOf<"">();
    else of(v).toEqualTypeOf<string>();
    assert.isEmpty(v);
    of(v).toEqualTypeOf<"">();
  },
  (v: string[] | null) => {
    if (check.isEmpty(v)) of(v).toEqualTypeOf<Refined<string[]>>();
    else of(v).toEqualTypeOf<string[] | null>();
    assert.isEmpty(v);
    of(v).toEqualTypeOf<string[]>();
  },
  (v: [] | [1]) => {
    if (check.isEmpty(v)) of(v).toEqualTypeOf<[]>();
    else of(v).toEqualTypeOf<[1]>();
    assert.isEmpty(v);
    of(v).toEqualTypeOf<[]>();
  },
  (v: string | undefined) => {
    if (check.isNotEmpty(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | undefined>();
    assert.isNotEmpty(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: "" | "a") => {
    if (check.isNotEmpty(v)) of(v).toEqualTypeOf<"a">();
    else of(v).toEqualTypeOf<"">();
    assert.isNotEmpty(v);
    of(v).toEqualTypeOf<"a">();
  },
  (v: 1[]) => {
    if (check.isNotEmpty(v)) of(v).toEqualTypeOf<[1, ...1[]]>();
    else of(v).toEqualTypeOf<1[]>();
    assert.isNotEmpty(v);
    of(v).toEqualTypeOf<[1, ...1[]]>();
  },
  (v: unknown) => {
    if (check.isNonEmptyArray(v)) of(v).toEqualTypeOf<[unknown, ...unknown[]]>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isNonEmptyArray(v);
    of(v).toEqualTypeOf<[unknown, ...unknown[]]>();
  },
  (v: readonly 1[] | null) => {
    if (check.isNonEmptyArray(v)) of(v).toEqualTypeOf<readonly [1, ...1[]]>();
    else of(v).toEqualTypeOf<readonly 1[] | null>();
    assert.isNonEmptyArray(v);
    of(v).toEqualTypeOf<readonly [1, ...1[]]>();
  },
  (v: 1[]) => {
    if (check.isLengthExactly(v, 2)) of(v).toEqualTypeOf<[1, 1]>();
    else of(v).toEqualTypeOf<1[]>();
    assert.isLengthExactly(v, 2);
    of(v).toEqualTypeOf<[1, 1]>();
  },
  (v: [1] | [1, 2]) => {
    if (check.isLengthExactly(v, 2)) of(v).toEqualTypeOf<[1, 2]>();
    else of(v).toEqualTypeOf<[1]>();
    assert.isLengthExactly(v, 2);
    of(v).toEqualTypeOf<[1, 2]>();
  },
  (v: string) => {
    if (check.isLengthExactly(v, 2)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<string>();
    assert.isLengthExactly(v, 2);
    of(v).toEqualTypeOf<string>();
  },
  (v: 1[]) => {
    if (check.isLengthExactly(v, 5000)) of(v).toEqualTypeOf<Refined<1[]>>();
    else of(v).toEqualTypeOf<1[]>();
    assert.isLengthExactly(v, 5000);
    of(v).toEqualTypeOf<1[]>();
  },
  (v: readonly 1[]) => {
    if (check.isLengthAtLeast(v, 2)) of(v).toEqualTypeOf<readonly [1, 1, ...1[]]>();
    else of(v).toEqualTypeOf<readonly 1[]>();
    assert.isLengthAtLeast(v, 2);
    of(v).toEqualTypeOf<readonly [1, 1, ...1[]]>();
  },
  (v: 1[]) => {
    if (check.isLengthAtLeast(v, a<number>())) of(v).toEqualTypeOf<Refined<1[]>>();
    else of(v).toEqualTypeOf<1[]>();
    assert.isLengthAtLeast(v, a<number>());
    of(v).toEqualTypeOf<1[]>();
  },
  (v: string) => {
    if (check.isIn(v, ["a", "b"])) of(v).toEqualTypeOf<"a" | "b">();
    else of(v).toEqualTypeOf<string>();
    assert.isIn(v, ["a", "b"]);
    of(v).toEqualTypeOf<"a" | "b">();
  },
  (v: "a" | "c") => {
    if (check.isIn(v, ["a", "b"])) of(v).toEqualTypeOf<"a">();
    else of(v).toEqualTypeOf<"c">();
    assert.isIn(v, ["a", "b"]);
    of(v).toEqualTypeOf<"a">();
  },
  (v: string | null) => {
    if (check.isIn(v, a<string[]>())) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isIn(v, a<string[]>());
    of(v).toEqualTypeOf<string>();
  },
  (v: "a" | "c") => {
    if (check.isIn(v, a<Set<"a" | "b">>())) of(v).toEqualTypeOf<Refined<"a">>();
    else of(v).toEqualTypeOf<"a" | "c">();
    assert.isIn(v, a<Set<"a" | "b">>());
    of(v).toEqualTypeOf<"a">();
  },
  (v: unknown) => {
    if (check.isIn(v, { one: 1, two: 2 })) of(v).toEqualTypeOf<1 | 2>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isIn(v, { one: 1, two: 2 });
    of(v).toEqualTypeOf<1 | 2>();
  },
  (v: "a" | "c") => {
    if (check.isNotIn(v, ["a", "b"])) of(v).toEqualTypeOf<"c">();
    else of(v).toEqualTypeOf<"a">();
    assert.isNotIn(v, ["a", "b"]);
    of(v).toEqualTypeOf<"c">();
  },
  (v: string) => {
    if (check.isNotIn(v, a<string[]>())) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string>();
    assert.isNotIn(v, a<string[]>());
    of(v).toEqualTypeOf<string>();
  },
  (v: unknown) => {
    if (check.isEnumValue(v, Level)) of(v).toEqualTypeOf<Level>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isEnumValue(v, Level);
    of(v).toEqualTypeOf<Level>();
  },
  (v: Level | string) => {
    if (check.isEnumValue(v, Level)) of(v).toEqualTypeOf<Level>();
    else of(v).toEqualTypeOf<string>();
    assert.isEnumValue(v, Level);
    of(v).toEqualTypeOf<Level>();
  },
  (v: Level | string) => {
    if (check.isNotEnumValue(v, Level)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<Level>();
    assert.isNotEnumValue(v, Level);
    of(v).toEqualTypeOf<string>();
  },
  (v: unknown) => {
    if (check.hasKey(v, "id")) of(v).toEqualTypeOf<Record<"id", unknown>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.hasKey(v, "id");
    of(v).toEqualTypeOf<Record<"id", unknown>>();
  },
  (v: Cat | Dog) => {
    if (check.hasKey(v, "lives")) of(v).toEqualTypeOf<Cat>();
    else of(v).toEqualTypeOf<Dog>();
    assert.hasKey(v, "lives");
    of(v).toEqualTypeOf<Cat>();
  },
  (v: Cat | Dog) => {
    if (check.hasKey(v, a<string>())) of(v).toEqualTypeOf<Cat | Dog>();
    else of(v).toEqualTypeOf<Cat | Dog>();
    assert.hasKey(v, a<string>());
    of(v).toEqualTypeOf<Cat | Dog>();
  },
  (v: Cat | Dog) => {
    if (check.lacksKey(v, "lives")) of(v).toEqualTypeOf<Dog>();
    else of(v).toEqualTypeOf<Cat>();
    assert.lacksKey(v, "lives");
    of(v).toEqualTypeOf<Dog>();
  },
  (v: unknown) => {
    if (check.hasKeys(v, ["a", "b"])) of(v).toEqualTypeOf<Record<"a" | "b", unknown>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.hasKeys(v, ["a", "b"]);
    of(v).toEqualTypeOf<Record<"a" | "b", unknown>>();
  },
  (v: Cat | Dog) => {
    if (check.hasKeys(v, ["kind", "lives"])) of(v).toEqualTypeOf<Cat>();
    else of(v).toEqualTypeOf<Dog>();
    assert.hasKeys(v, ["kind", "lives"]);
    of(v).toEqualTypeOf<Cat>();
  },
  (v: string) => {
    if (check.isKeyOf(v, a<Cat>())) of(v).toEqualTypeOf<"kind" | "lives">();
    else of(v).toEqualTypeOf<string>();
    assert.isKeyOf(v, a<Cat>());
    of(v).toEqualTypeOf<"kind" | "lives">();
  },
  (v: "kind" | "breed" | "age") => {
    if (check.isKeyOf(v, a<Dog>())) of(v).toEqualTypeOf<"kind" | Refined<"breed">>();
    else of(v).toEqualTypeOf<"breed" | "age">();
    assert.isKeyOf(v, a<Dog>());
    of(v).toEqualTypeOf<"kind" | "breed">();
  },
  (v: "kind" | "age") => {
    if (check.isNotKeyOf(v, a<Cat>())) of(v).toEqualTypeOf<"age">();
    else of(v).toEqualTypeOf<"kind">();
    assert.isNotKeyOf(v, a<Cat>());
    of(v).toEqualTypeOf<"age">();
  },
  (v: Dog) => {
    if (check.hasDefinedProperty(v, "breed")) of(v).toEqualTypeOf<Dog & { breed: string }>();
    else of(v).toEqualTypeOf<Dog>();
    assert.hasDefinedProperty(v, "breed");
    of(v).toEqualTypeOf<Dog & { breed: string }>();
  },
  (v: Dog | null) => {
    if (check.hasDefinedProperties(v, ["breed"])) of(v).toEqualTypeOf<Dog & { breed: string }>();
    else of(v).toEqualTypeOf<Dog | null>();
    assert.hasDefinedProperties(v, ["breed"]);
    of(v).toEqualTypeOf<Dog & { breed: string }>();
  },
  (v: Cat | Dog) => {
    if (check.hasEntry(v, "kind", "cat")) of(v).toEqualTypeOf<Cat>();
    else of(v).toEqualTypeOf<Dog>();
    assert.hasEntry(v, "kind", "cat");
    of(v).toEqualTypeOf<Cat>();
  },
  (v: unknown) => {
    if (check.hasEntry(v, "id", 1)) of(v).toEqualTypeOf<Record<"id", 1>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.hasEntry(v, "id", 1);
    of(v).toEqualTypeOf<Record<"id", 1>>();
  },
  (v: string | 1) => {
    if (check.is(v, check.isString)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<1>();
    assert.is(v, check.isString);
    of(v).toEqualTypeOf<string>();
  },
  (v: number | null) => {
    if (check.is(v, check.isPositive)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.is(v, check.isPositive);
    of(v).toEqualTypeOf<number>();
  },
  (v: unknown) => {
    if (check.is(v, check.isUuid)) of(v).toEqualTypeOf<Uuid>();
    else of(v).toEqualTypeOf<unknown>();
    assert.is(v, check.isUuid);
    of(v).toEqualTypeOf<Uuid>();
  },
  (v: Uuid) => {
    if (check.is(v, check.isUuid)) of(v).toEqualTypeOf<Refined<Uuid>>();
    else of(v).toEqualTypeOf<Uuid>();
    assert.is(v, check.isUuid);
    of(v).toEqualTypeOf<Uuid>();
  },
  (v: Cat) => {
    if (check.is(v, (n: unknown) => n !== 1)) of(v).toEqualTypeOf<Refined<Cat>>();
    else of(v).toEqualTypeOf<Cat>();
    assert.is(v, (n: unknown) => n !== 1);
    of(v).toEqualTypeOf<Cat>();
  },
  (v: unknown) => {
    if (check.isArrayOf(v, check.isString)) of(v).toEqualTypeOf<string[]>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isArrayOf(v, check.isString);
    of(v).toEqualTypeOf<string[]>();
  },
  (v: readonly (string | 1)[]) => {
    if (check.isArrayOf(v, check.isString)) of(v).toEqualTypeOf<readonly string[]>();
    else of(v).toEqualTypeOf<readonly (string | 1)[]>();
    assert.isArrayOf(v, check.isString);
    of(v).toEqualTypeOf<readonly string[]>();
  },
  (v: string[]) => {
    if (check.isArrayOf(v, check.isEmail)) of(v).toEqualTypeOf<Refined<string[]>>();
    else of(v).toEqualTypeOf<string[]>();
    assert.isArrayOf(v, check.isEmail);
    of(v).toEqualTypeOf<string[]>();
  },
  (v: unknown) => {
    if (check.isRecordOf(v, check.isInteger)) of(v).toEqualTypeOf<Record<string, number>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isRecordOf(v, check.isInteger);
    of(v).toEqualTypeOf<Record<string, number>>();
  },
  (v: "a" | "b") => {
    if (check.strictEquals(v, "a")) of(v).toEqualTypeOf<"a">();
    else of(v).toEqualTypeOf<"b">();
    assert.strictEquals(v, "a");
    of(v).toEqualTypeOf<"a">();
  },
  (v: string | null) => {
    if (check.strictEquals(v, a<string>())) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.strictEquals(v, a<string>());
    of(v).toEqualTypeOf<string>();
  },
  (v: "a" | "c") => {
    if (check.strictEquals(v, a<"a" | "b">())) of(v).toEqualTypeOf<Refined<"a">>();
    else of(v).toEqualTypeOf<"a" | "c">();
    assert.strictEquals(v, a<"a" | "b">());
    of(v).toEqualTypeOf<"a">();
  },
  (v: "a" | "b") => {
    if (check.notStrictEquals(v, "a")) of(v).toEqualTypeOf<"b">();
    else of(v).toEqualTypeOf<"a">();
    assert.notStrictEquals(v, "a");
    of(v).toEqualTypeOf<"b">();
  },
  (v: string) => {
    if (check.notStrictEquals(v, a<string>())) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string>();
    assert.notStrictEquals(v, a<string>());
    of(v).toEqualTypeOf<string>();
  },
  (v: unknown) => {
    if (check.deepEquals(v, { id: 1 })) of(v).toEqualTypeOf<{ id: number }>();
    else of(v).toEqualTypeOf<unknown>();
    assert.deepEquals(v, { id: 1 });
    of(v).toEqualTypeOf<{ id: number }>();
  },
  (v: Cat | Dog) => {
    if (check.deepEquals(v, a<Cat>())) of(v).toEqualTypeOf<Refined<Cat>>();
    else of(v).toEqualTypeOf<Cat | Dog>();
    assert.deepEquals(v, a<Cat>());
    of(v).toEqualTypeOf<Cat>();
  },
  (v: string | number | undefined) => {
    if (check.isJsonValue(v)) of(v).toEqualTypeOf<string | Refined<number>>();
    else of(v).toEqualTypeOf<number | undefined>();
    assert.isJsonValue(v);
    of(v).toEqualTypeOf<string | number>();
  },
];

type Bag = { size: number; [Symbol.iterator](): Iterator<string> };
type Table = Iterable<[string, Date]> & { size: number; values(): IterableIterator<Date> };

export function ownCollections(v: unknown, w: unknown) {
  assert.isIn(v, a<Bag>());
  of(v).toEqualTypeOf<string>();
  assert.isIn(w, a<Table>());
  of(w).toEqualTypeOf<Date>();
}
