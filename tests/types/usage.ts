// deno-lint-ignore-file no-explicit-any
import { assert, asserted, check, type JsonValue, type Uuid } from "@surefoot/guards";
import * as plain from "@surefoot/guards/assert";
import { a, type Cat, type Dog, Level, of } from "./_support.ts";

export function bareCalls(text: string | undefined, other: unknown) {
  of(asserted(text)).toEqualTypeOf<string>();
  if (!check(text)) of(text).toEqualTypeOf<string | undefined>();
  assert(text);
  of(text).toEqualTypeOf<string>();
  plain.isNumber(other);
  of(other).toEqualTypeOf<number>();
}

export function returned(value: unknown) {
  of(asserted.isString(a<"a" | 1>())).toEqualTypeOf<"a">();
  of(asserted.isString(a<any>())).toEqualTypeOf<string>();
  of(asserted.isTruthy(a<string | 0 | null>())).toEqualTypeOf<string>();
  of(asserted.isNotNull(a<1 | null | undefined>())).toEqualTypeOf<1 | undefined>();
  of(asserted.isNotUndefined(a<1 | null | undefined>())).toEqualTypeOf<1 | null>();
  of(asserted.isInteger(value)).toEqualTypeOf<number>();
  of(asserted.isUuid(value)).toEqualTypeOf<Uuid>();
  of(asserted.isArray(a<any>())).toEqualTypeOf<unknown[]>();
  of(asserted.isObject(a<any>())).toEqualTypeOf<Record<PropertyKey, unknown>>();
  of(asserted.isIn(a<string | undefined>(), ["a", "b"])).toEqualTypeOf<"a" | "b">();
  of(asserted.isEnumValue(value, Level)).toEqualTypeOf<Level>();
  of(asserted.isLengthAtLeast(a<string[]>(), 1)[0]).toEqualTypeOf<string>();
  of(asserted.hasEntry(a<Cat | Dog>(), "kind", "dog")).toEqualTypeOf<Dog>();
  of(asserted.isArrayOf(value, check.isPositive)).toEqualTypeOf<number[]>();
  of(asserted.instanceOf(value, Date)).toEqualTypeOf<Date>();
  of(asserted.isJsonValue(value)).toEqualTypeOf<JsonValue>();
  of(asserted.property(a<Cat | Dog>(), "lives")).toEqualTypeOf<number>();
  of(asserted.property(value, "id")).toEqualTypeOf<unknown>();
}

export function callbacks() {
  of(a<(string | null)[]>().filter(check.isDefined)).toEqualTypeOf<string[]>();
  of(a<unknown[]>().filter(check.isString)).toEqualTypeOf<string[]>();
  of(a<(1 | "a")[]>().filter(check.isNotString)).toEqualTypeOf<1[]>();
  of(a<(1 | 1[])[]>().filter(check.isArray)).toEqualTypeOf<1[][]>();
  of(a<unknown[]>().filter(check.isError)).toEqualTypeOf<Error[]>();
  of(a<unknown[]>().filter(check.isPositive)).toExtend<number[]>();
  of(a<1[][]>().filter(check.isSorted)).toEqualTypeOf<1[][]>();
}

export function generic<T>(maybe: T | undefined, some: T | T[]): T[] {
  const kept: T[] = check.isDefined(maybe) ? [maybe] : [];
  kept.push(...[maybe].filter(check.isDefined));
  if (check.isTruthy(maybe)) kept.push(maybe);
  if (check.isNotUndefined(maybe)) kept.push(maybe);
  kept.push(asserted(maybe), asserted.isNotUndefined(maybe));
  assert.isNotUndefined(maybe);
  kept.push(maybe);
  if (check.isArray(some)) of(some.length).toBeNumber();
  return kept;
}

/** `any` narrows in the true branch or stays as it is. It never becomes `never`. */
export function anything(v: any) {
  if (check.isArray(v)) of(v[0]).toBeAny();
  else of(v).toBeAny();
  if (check.isDefined(v)) of(v).toBeAny();
  else of(v).toBeAny();
  if (check.isNotString(v)) of(v).toBeAny();
  else of(v).toBeAny();
  if (check.isTruthy(v)) of(v).toBeAny();
  else of(v).toBeAny();
  if (check.hasKey(v, "id")) of(v).toBeAny();
  else of(v).toBeAny();
  if (check.strictEquals(v, a<unknown>())) of(v).toBeAny();
  else of(v).toBeAny();
}

export async function calls() {
  of(check.throws(() => 1)).toEqualTypeOf<boolean>();
  of(check.throws(() => assert.fail())).toEqualTypeOf<boolean>();
  of(check.throws(() => JSON.parse(""))).toEqualTypeOf<boolean>();
  of(check.throws(async () => {})).toEqualTypeOf<Promise<boolean>>();
  of(check.doesNotThrow(a<Promise<1>>())).toEqualTypeOf<Promise<boolean>>();
  of(check.throws(a<() => 1 | Promise<1>>())).toEqualTypeOf<boolean | Promise<boolean>>();
  of(assert.throws(() => 1)).toEqualTypeOf<void>();
  of(assert.doesNotThrow(async () => {})).toEqualTypeOf<Promise<void>>();
  of(asserted.throws(() => 1)).toEqualTypeOf<unknown>();
  of(asserted.throws(async () => {}, { matchConstructor: URIError })).toEqualTypeOf<
    Promise<URIError>
  >();
  of(check.output((n: number) => `${n}`, [1], "1")).toEqualTypeOf<boolean>();
  of(assert.output(assert.hasSubset, () => a<Promise<Cat>>(), [], { lives: 9 })).toEqualTypeOf<
    Promise<void>
  >();
  of(await asserted.eventually(() => a<Promise<Cat | null>>(), check.isDefined)).toEqualTypeOf<
    Cat
  >();
  of(await asserted.eventually(() => a<unknown>(), check.isPositive)).toEqualTypeOf<number>();
  of(await asserted.eventually(() => a<number>(), (n) => n > 1)).toEqualTypeOf<number>();
}

export function exhaustive(pet: Cat | Dog): number {
  if (pet.kind === "cat") return pet.lives;
  // @ts-expect-error: a dog is not handled yet
  if (a<boolean>()) assert.never(pet);
  if (pet.kind === "dog") return 1;
  assert.never(pet);
}

export function misuse() {
  // @ts-expect-error: a limit is a number
  check.isAbove(1, "0");
  // @ts-expect-error: a pattern is a RegExp
  check.matches("a", "a");
  // @ts-expect-error: keys come in a list
  check.hasKeys({}, "a");
  // @ts-expect-error: there is no such category
  check.isHttpStatusCategory(200, "ok");
  // @ts-expect-error: a guard is synchronous
  check.is(1, () => a<Promise<boolean>>());
  // @ts-expect-error: a guard takes any value
  check.isArrayOf([], (text: string) => text === "");
  // @ts-expect-error: a message is text, an error or a function
  assert.isString("a", 404);
  // @ts-expect-error: the function would be called without its argument
  assert.throws((n: number) => n);
  // @ts-expect-error: the arguments do not fit
  assert.output((n: number) => n, ["1"], 1);
  // @ts-expect-error: the expected value is of another type
  assert.output((n: number) => n, [1], "1");
}
