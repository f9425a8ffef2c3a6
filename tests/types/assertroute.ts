import { check, type Infer, type Uuid } from "@surefoot/guards";
import { v } from "@surefoot/guards/compat/assertroute";
import { type Cat, type Dog, of } from "./_support.ts";

type AnElement = Infer<typeof check.isElement>;
declare function day(number: number): Date;

// deno-fmt-ignore
export const narrowing = [
  (x: string | null) => { v.assert(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertString(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertNumber(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertBoolean(x); of(x).toEqualTypeOf<boolean>(); },
  (x: readonly string[] | string) => { v.assertArray(x); of(x).toEqualTypeOf<readonly string[]>(); },
  (x: Cat | string[]) => { v.assertObject(x); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | Date) => { v.assertPlainObject(x); of(x).toEqualTypeOf<Cat>(); },
  (x: unknown) => { v.assertDate(x); of(x).toEqualTypeOf<Date>(); },
  (x: (() => 1) | 1) => { v.assertFunction(x); of(x).toEqualTypeOf<() => 1>(); },
  (x: unknown) => { v.assertPromiseLike(x); of(x).toEqualTypeOf<PromiseLike<unknown>>(); },
  (x: 1 | null | undefined) => { v.assertDefined(x); of(x).toEqualTypeOf<1 | null>(); },
  (x: 1 | null | undefined) => { v.assertNonNull(x); of(x).toEqualTypeOf<1 | undefined>(); },
  (x: 1 | null | undefined) => { v.assertPresent(x); of(x).toEqualTypeOf<1>(); },
  (x: unknown) => { v.assertInstanceOf(x, Date); of(x).toEqualTypeOf<Date>(); },
  (x: unknown) => { v.assertInstanceOfAny(x, [Date, RegExp]); of(x).toEqualTypeOf<Date | RegExp>(); },
  (x: boolean) => { v.assertTrue(x); of(x).toEqualTypeOf<true>(); },
  (x: boolean) => { v.assertFalse(x); of(x).toEqualTypeOf<false>(); },
  (x: unknown) => { v.assertNull(x); of(x).toEqualTypeOf<null>(); },
  (x: unknown) => { v.assertUndefined(x); of(x).toEqualTypeOf<undefined>(); },
  (x: unknown) => { v.assertNonEmptyString(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringTrimmedNotEmpty(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringLength(x, 2); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringLengthAtLeast(x, 2); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringLengthAtMost(x, 2); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringLengthBetween(x, 1, 2); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringContains(x, "b"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringContains(x, /b/g); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringStartsWith(x, "a"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringEndsWith(x, "a"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringMatches(x, /^\d$/); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringEqualsIgnoreCase(x, "Ab"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringIncludesAny(x, "a", "b"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringIncludesAll(x, "a", "b"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringIsJSON(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringEqualsCanonical(x, "Ab c"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertStringContainsCanonical(x, "B c"); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertURLString(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertUUID(x); of(x).toEqualTypeOf<Uuid>(); },
  (x: unknown) => { v.assertEmail(x); of(x).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertNumberGreaterThan(x, 1); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberGreaterOrEqual(x, 1); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberLessThan(x, 1); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberLessOrEqual(x, 1); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberBetween(x, 1, Infinity); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberNotZero(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertIsNotZero(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberPositive(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertIsPositive(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberNegative(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertIsNegative(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberNonNegative(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberNonPositive(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberInteger(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberSafeInteger(x); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberApproxEquals(x, 0.3, undefined); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertNumberApproxEquals(x, 1, Infinity); of(x).toEqualTypeOf<number>(); },
  (x: string[]) => { v.assertArrayNotEmpty(x); of(x).toEqualTypeOf<[string, ...string[]]>(); },
  (x: string[]) => { v.assertIsArrayNotEmpty(x); of(x).toEqualTypeOf<[string, ...string[]]>(); },
  (x: string[]) => { v.assertArrayLength(x, 2); of(x).toEqualTypeOf<[string, string]>(); },
  (x: unknown) => { v.assertArrayHasAnyOf(x, ["1", "2"]); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayHasEveryOf(x, ["1", "null"]); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayItemIsBoolean(x, 1); of(x[1]).toEqualTypeOf<boolean>(); },
  (x: unknown) => { v.assertArrayItemIsString(x, 1); of(x[1]).toEqualTypeOf<string>(); },
  (x: unknown) => { v.assertArrayItemIsNumber(x, 1); of(x[1]).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertArrayItemIsObject(x, 1); of(x[1]).toEqualTypeOf<Record<PropertyKey, unknown>>(); },
  (x: unknown) => { v.assertArrayIncludesString(x, "23"); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayIncludesNumber(x, 2); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayIncludesObject(x, { a: 1, b: 2 }); of(x).toEqualTypeOf<unknown[]>(); },
  (x: number[] | null) => { v.assertArrayIncludesCondition(x, (n) => n > 1); of(x).toEqualTypeOf<number[]>(); },
  (x: unknown) => { v.assertArrayOnlyHasObjects(x); of(x).toEqualTypeOf<Record<PropertyKey, unknown>[]>(); },
  (x: unknown) => { v.assertArrayOnlyHasStrings(x); of(x).toEqualTypeOf<string[]>(); },
  (x: unknown) => { v.assertArrayOnlyHasNumbers(x); of(x).toEqualTypeOf<number[]>(); },
  (x: unknown) => { v.assertArrayEveryIsFalsy(x); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayEveryIsTruthy(x); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayUnique(x); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => { v.assertArrayOf(x, check.isString); of(x).toEqualTypeOf<string[]>(); },
  (x: unknown) => { v.assertArraySortedNumber(x); of(x).toEqualTypeOf<number[]>(); },
  (x: unknown) => { v.assertObjectArrayEveryHasKeys(x, "a", "b"); of(x).toEqualTypeOf<Record<"a" | "b", unknown>[]>(); },
  (x: Cat | Dog) => { v.assertHasKey(x, "lives"); of(x).toEqualTypeOf<Cat>(); },
  (x: unknown) => { v.assertHasKeys(x, "a", "b"); of(x).toEqualTypeOf<Record<"a" | "b", unknown>>(); },
  (x: Cat | Dog) => { v.assertKeyEquals(x, "kind", "cat"); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | Dog) => { v.assertDiscriminant(x, "kind", "dog"); of(x).toEqualTypeOf<Dog>(); },
  (x: Cat | null) => { v.assertSameKeys(x, { a: 1, b: 1 }); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertNoExtraKeys(x, ["a"]); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertAllKeysFalsy(x); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertAllKeysSet(x); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertAnyKeyNull(x); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertNonEmptyRecord(x); of(x).toEqualTypeOf<Cat>(); },
  (x: unknown) => { v.assertRecordOf(x, check.isString); of(x).toEqualTypeOf<Record<string, string>>(); },
  (x: Cat | null) => { v.assertSubset(x, { a: { b: 1 }, c: undefined }); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertDeepSubset(x, { a: { b: 1 } }); of(x).toEqualTypeOf<Cat>(); },
  (x: Cat | null) => { v.assertHasPath(x, "a.0"); of(x).toEqualTypeOf<Cat>(); },
  (x: unknown) => { v.assertMatchesSchema(x, { n: "number", s: "string", b: "boolean" }); of(x).toEqualTypeOf<{ n: number; s: string; b: boolean }>(); },
  (x: unknown) => { v.assertMatchesSchema(x, { o: "object", a: "array", d: "date", u: check.isNullish }); of(x).toEqualTypeOf<{ o: Record<PropertyKey, unknown>; a: unknown[]; d: Date; u: null | undefined }>(); },
  (x: unknown) => { v.assertMapHasKey(x, "k"); of(x).toEqualTypeOf<Map<unknown, unknown>>(); },
  (x: Set<string> | null) => { v.assertSetHasValue(x, "k"); of(x).toEqualTypeOf<Set<string>>(); },
  (x: Map<1, 2> | null) => { v.assertNonEmptyMap(x); of(x).toEqualTypeOf<Map<1, 2>>(); },
  (x: unknown) => { v.assertNonEmptySet(x); of(x).toEqualTypeOf<Set<unknown>>(); },
  (x: unknown) => { v.assertWithinSet(x, new Set([1])); of(x).toEqualTypeOf<number>(); },
  (x: unknown) => { v.assertOneOfPrimitive(x, ["a", 1]); of(x).toEqualTypeOf<"a" | 1>(); },
  (x: unknown) => { v.assertDateEarlier(x, day(2)); of(x).toEqualTypeOf<Date>(); },
  (x: unknown) => { v.assertDateLater(x, day(2)); of(x).toEqualTypeOf<Date>(); },
  (x: unknown) => { v.assertDateBetween(x, day(2), day(3)); of(x).toEqualTypeOf<Date>(); },
  (x: unknown) => { v.assertDateYear(x, 2024); of(x).toEqualTypeOf<Date>(); },
  (x: string) => { v.assertEquals(x, "a"); of(x).toEqualTypeOf<"a">(); },
  (x: "a" | "b") => { v.assertNotEquals(x, "a"); of(x).toEqualTypeOf<"b">(); },
  (x: unknown) => { v.assertDeepEquals(x, { a: [1] }); of(x).toEqualTypeOf<{ a: number[] }>(); },
  (x: unknown) => { v.assertElement(x); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementHasChildren(x); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementHasChild(x); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementHasChildMatching(x, "p"); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementHasDescendant(x, "p"); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementHasAttribute(x, "id"); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementAttributeEquals(x, "id", "x"); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementHidden(x); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => { v.assertElementVisible(x); of(x).toEqualTypeOf<AnElement>(); },
  (x: unknown) => of(v.expectString(x)).toEqualTypeOf<string>(),
  (x: unknown) => of(v.expectNumber(x)).toEqualTypeOf<number>(),
  (x: unknown) => of(v.expectBoolean(x)).toEqualTypeOf<boolean>(),
  (x: unknown) => of(v.expectArray(x)).toEqualTypeOf<unknown[]>(),
  (x: string[]) => of(v.expectArrayNotEmpty(x)).toEqualTypeOf<[string, ...string[]]>(),
  (x: Cat | null) => of(v.expectObject(x)).toEqualTypeOf<Cat>(),
  (x: unknown) => of(v.expectDate(x)).toEqualTypeOf<Date>(),
  (x: unknown) => { v.assertArrayConsistent(x); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown) => of(v.arrayIsConsistent(x)).toEqualTypeOf<boolean>(),
  (x: never) => of(v.assertNever(x)).toBeNever(),
  // A key or an index that is no literal says nothing of any other.
  (x: unknown, i: number) => { v.assertArrayItemIsString(x, i); of(x).toEqualTypeOf<unknown[]>(); },
  (x: unknown, keys: string[]) => { v.assertHasKeys(x, ...keys); of(x).toEqualTypeOf<unknown>(); },
];

export function routes() {
  const split = (text: string) => text.split(",");
  const later = (text: string) => Promise.resolve(text.length);
  of(v.fn([], split)).toEqualTypeOf<(text: string) => string[]>();
  of(v.fn<string[]>([], split)("a")).toEqualTypeOf<string[]>();
  of(v.fn(null, () => 1)).toEqualTypeOf<() => number | null>();
  of(v.fnAsync(null, later)).toEqualTypeOf<(text: string) => Promise<number | null>>();
  of(v.fnAsync<number>(0, later)("a")).toEqualTypeOf<Promise<number>>();
  of(v.route(null, () => 1)).toEqualTypeOf<number | null>();
  of(v.route<string[]>([], () => split(""))).toEqualTypeOf<string[]>();
  of(v.assertRoute([], split)).toEqualTypeOf<(text: string) => string[]>();
  of(v.route<string[]>([], split)("a")).toEqualTypeOf<string[]>();
  of(v.routeAsync(0, () => later(""))).toEqualTypeOf<Promise<number>>();
  of(v.async(0, later)).toEqualTypeOf<(text: string) => Promise<number>>();
  of(v.assertRouteAsync<number>(0, later)("a")).toEqualTypeOf<Promise<number>>();
  of(v.routeWith(null)(split)).toEqualTypeOf<(text: string) => string[] | null>();
  of(v.routeWith(null)(() => 1)).toEqualTypeOf<number | null>();
  of(["a", 1].filter(v.isValid(v.assertString))).toEqualTypeOf<(string | number)[]>();
  of(v.confirmOne(() => {})).toEqualTypeOf<boolean>();
  of(new v.AssertError().info).toEqualTypeOf<Record<string, unknown> | undefined>();
  // @ts-expect-error: the body does not give the stated type
  v.fn<number>(0, split);
  // @ts-expect-error: no rule has this name
  v.assertMatchesSchema({}, { id: "integer" });
}
