import { assert, check, type Refined } from "@surefoot/guards";
import { type Cat, of } from "./_support.ts";

abstract class Animal {
  abstract legs: number;
}
class Single {
  private constructor() {}
  readonly id = 1;
}

export const narrowings = [
  (v: unknown) => {
    if (check.isString(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isString(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: "a" | 1) => {
    if (check.isString(v)) of(v).toEqualTypeOf<"a">();
    else of(v).toEqualTypeOf<1>();
    assert.isString(v);
    of(v).toEqualTypeOf<"a">();
  },
  (v: "a" | 1) => {
    if (check.isNotString(v)) of(v).toEqualTypeOf<1>();
    else of(v).toEqualTypeOf<"a">();
    assert.isNotString(v);
    of(v).toEqualTypeOf<1>();
  },
  (v: string | number) => {
    if (check.isNumber(v)) of(v).toEqualTypeOf<number>();
    else of(v).toEqualTypeOf<string>();
    assert.isNumber(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: string | number) => {
    if (check.isNotNumber(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<number>();
    assert.isNotNumber(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: boolean | null) => {
    if (check.isBoolean(v)) of(v).toEqualTypeOf<boolean>();
    else of(v).toEqualTypeOf<null>();
    assert.isBoolean(v);
    of(v).toEqualTypeOf<boolean>();
  },
  (v: boolean | null) => {
    if (check.isNotBoolean(v)) of(v).toEqualTypeOf<null>();
    else of(v).toEqualTypeOf<boolean>();
    assert.isNotBoolean(v);
    of(v).toEqualTypeOf<null>();
  },
  (v: bigint | number) => {
    if (check.isBigInt(v)) of(v).toEqualTypeOf<bigint>();
    else of(v).toEqualTypeOf<number>();
    assert.isBigInt(v);
    of(v).toEqualTypeOf<bigint>();
  },
  (v: bigint | number) => {
    if (check.isNotBigInt(v)) of(v).toEqualTypeOf<number>();
    else of(v).toEqualTypeOf<bigint>();
    assert.isNotBigInt(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: symbol | string) => {
    if (check.isSymbol(v)) of(v).toEqualTypeOf<symbol>();
    else of(v).toEqualTypeOf<string>();
    assert.isSymbol(v);
    of(v).toEqualTypeOf<symbol>();
  },
  (v: symbol | string) => {
    if (check.isNotSymbol(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<symbol>();
    assert.isNotSymbol(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | (() => 1)) => {
    if (check.isFunction(v)) of(v).toEqualTypeOf<() => 1>();
    else of(v).toEqualTypeOf<string>();
    assert.isFunction(v);
    of(v).toEqualTypeOf<() => 1>();
  },
  (v: unknown) => {
    if (check.isFunction(v)) of(v).toEqualTypeOf<(...args: unknown[]) => unknown>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isFunction(v);
    of(v).toEqualTypeOf<(...args: unknown[]) => unknown>();
  },
  (v: string | (() => 1)) => {
    if (check.isNotFunction(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<() => 1>();
    assert.isNotFunction(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: 1 | null | undefined) => {
    if (check.isNull(v)) of(v).toEqualTypeOf<null>();
    else of(v).toEqualTypeOf<1 | undefined>();
    assert.isNull(v);
    of(v).toEqualTypeOf<null>();
  },
  (v: 1 | null | undefined) => {
    if (check.isNotNull(v)) of(v).toEqualTypeOf<1 | undefined>();
    else of(v).toEqualTypeOf<null>();
    assert.isNotNull(v);
    of(v).toEqualTypeOf<1 | undefined>();
  },
  (v: 1 | null | undefined) => {
    if (check.isUndefined(v)) of(v).toEqualTypeOf<undefined>();
    else of(v).toEqualTypeOf<1 | null>();
    assert.isUndefined(v);
    of(v).toEqualTypeOf<undefined>();
  },
  (v: 1 | null | undefined) => {
    if (check.isNotUndefined(v)) of(v).toEqualTypeOf<1 | null>();
    else of(v).toEqualTypeOf<undefined>();
    assert.isNotUndefined(v);
    of(v).toEqualTypeOf<1 | null>();
  },
  (v: 1 | null | undefined) => {
    if (check.isNullish(v)) of(v).toEqualTypeOf<null | undefined>();
    else of(v).toEqualTypeOf<1>();
    assert.isNullish(v);
    of(v).toEqualTypeOf<null | undefined>();
  },
  (v: 1 | null | undefined) => {
    if (check.isDefined(v)) of(v).toEqualTypeOf<1>();
    else of(v).toEqualTypeOf<null | undefined>();
    assert.isDefined(v);
    of(v).toEqualTypeOf<1>();
  },
  (v: boolean) => {
    if (check.isTrue(v)) of(v).toEqualTypeOf<true>();
    else of(v).toEqualTypeOf<false>();
    assert.isTrue(v);
    of(v).toEqualTypeOf<true>();
  },
  (v: boolean) => {
    if (check.isFalse(v)) of(v).toEqualTypeOf<false>();
    else of(v).toEqualTypeOf<true>();
    assert.isFalse(v);
    of(v).toEqualTypeOf<false>();
  },
  (v: string | undefined) => {
    if (check.isTruthy(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | undefined>();
    assert.isTruthy(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: Cat | 0 | "a" | null) => {
    if (check.isTruthy(v)) of(v).toEqualTypeOf<Cat | "a">();
    else of(v).toEqualTypeOf<0 | null>();
    assert.isTruthy(v);
    of(v).toEqualTypeOf<Cat | "a">();
  },
  (v: number | null) => {
    if (check.ok(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.ok(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: Cat | "" | null) => {
    if (check.isFalsy(v)) of(v).toEqualTypeOf<"" | null>();
    else of(v).toEqualTypeOf<Cat>();
    assert.isFalsy(v);
    of(v).toEqualTypeOf<"" | null>();
  },
  (v: string) => {
    if (check.isFalsy(v)) of(v).toEqualTypeOf<"">();
    else of(v).toEqualTypeOf<string>();
    assert.isFalsy(v);
    of(v).toEqualTypeOf<"">();
  },
  (v: unknown) => {
    if (check.isArray(v)) of(v).toEqualTypeOf<unknown[]>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isArray(v);
    of(v).toEqualTypeOf<unknown[]>();
  },
  (v: string | readonly string[]) => {
    if (check.isArray(v)) of(v).toEqualTypeOf<readonly string[]>();
    else of(v).toEqualTypeOf<string>();
    assert.isArray(v);
    of(v).toEqualTypeOf<readonly string[]>();
  },
  (v: [1] | Cat) => {
    if (check.isArray(v)) of(v).toEqualTypeOf<[1]>();
    else of(v).toEqualTypeOf<Cat>();
    assert.isArray(v);
    of(v).toEqualTypeOf<[1]>();
  },
  (v: string | readonly string[]) => {
    if (check.isNotArray(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<readonly string[]>();
    assert.isNotArray(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: unknown) => {
    if (check.isObject(v)) of(v).toEqualTypeOf<Record<PropertyKey, unknown>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isObject(v);
    of(v).toEqualTypeOf<Record<PropertyKey, unknown>>();
  },
  (v: Cat | Cat[] | null | (() => 1)) => {
    if (check.isObject(v)) of(v).toEqualTypeOf<Cat>();
    else of(v).toEqualTypeOf<Cat[] | null | (() => 1)>();
    assert.isObject(v);
    of(v).toEqualTypeOf<Cat>();
  },
  (v: Cat | Cat[] | null) => {
    if (check.isNotObject(v)) of(v).toEqualTypeOf<Cat[] | null>();
    else of(v).toEqualTypeOf<Cat>();
    assert.isNotObject(v);
    of(v).toEqualTypeOf<Cat[] | null>();
  },
  (v: Cat | Date | null) => {
    if (check.isPlainObject(v)) of(v).toEqualTypeOf<Refined<Cat>>();
    else of(v).toEqualTypeOf<Cat | Date | null>();
    assert.isPlainObject(v);
    of(v).toEqualTypeOf<Cat>();
  },
  (v: Cat | null) => {
    if (check.isNotPlainObject(v)) of(v).toEqualTypeOf<Refined<Cat> | null>();
    else of(v).toEqualTypeOf<Cat>();
    assert.isNotPlainObject(v);
    of(v).toEqualTypeOf<Cat | null>();
  },
  (v: Cat | 1) => {
    if (check.isPrimitive(v)) of(v).toEqualTypeOf<1>();
    else of(v).toEqualTypeOf<Cat>();
    assert.isPrimitive(v);
    of(v).toEqualTypeOf<1>();
  },
  (v: Cat | 1) => {
    if (check.isNotPrimitive(v)) of(v).toEqualTypeOf<Cat>();
    else of(v).toEqualTypeOf<1>();
    assert.isNotPrimitive(v);
    of(v).toEqualTypeOf<Cat>();
  },
  (v: string | null) => {
    if (check.isPropertyKey(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<null>();
    assert.isPropertyKey(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isNotPropertyKey(v)) of(v).toEqualTypeOf<null>();
    else of(v).toEqualTypeOf<string>();
    assert.isNotPropertyKey(v);
    of(v).toEqualTypeOf<null>();
  },
  (v: Promise<1> | 1) => {
    if (check.isPromise(v)) of(v).toEqualTypeOf<Promise<1>>();
    else of(v).toEqualTypeOf<1>();
    assert.isPromise(v);
    of(v).toEqualTypeOf<Promise<1>>();
  },
  (v: Promise<1> | 1) => {
    if (check.isNotPromise(v)) of(v).toEqualTypeOf<1>();
    else of(v).toEqualTypeOf<Promise<1>>();
    assert.isNotPromise(v);
    of(v).toEqualTypeOf<1>();
  },
  (v: PromiseLike<1> | 1) => {
    if (check.isPromiseLike(v)) of(v).toEqualTypeOf<PromiseLike<1>>();
    else of(v).toEqualTypeOf<1>();
    assert.isPromiseLike(v);
    of(v).toEqualTypeOf<PromiseLike<1>>();
  },
  (v: PromiseLike<1> | 1) => {
    if (check.isNotPromiseLike(v)) of(v).toEqualTypeOf<1>();
    else of(v).toEqualTypeOf<PromiseLike<1>>();
    assert.isNotPromiseLike(v);
    of(v).toEqualTypeOf<1>();
  },
  (v: Date | string) => {
    if (check.isDate(v)) of(v).toEqualTypeOf<Date>();
    else of(v).toEqualTypeOf<string>();
    assert.isDate(v);
    of(v).toEqualTypeOf<Date>();
  },
  (v: RegExp | string) => {
    if (check.isRegExp(v)) of(v).toEqualTypeOf<RegExp>();
    else of(v).toEqualTypeOf<string>();
    assert.isRegExp(v);
    of(v).toEqualTypeOf<RegExp>();
  },
  (v: unknown) => {
    if (check.isMap(v)) of(v).toEqualTypeOf<Map<unknown, unknown>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isMap(v);
    of(v).toEqualTypeOf<Map<unknown, unknown>>();
  },
  (v: ReadonlyMap<1, 2> | Cat) => {
    if (check.isMap(v)) of(v).toEqualTypeOf<ReadonlyMap<1, 2>>();
    else of(v).toEqualTypeOf<Cat>();
    assert.isMap(v);
    of(v).toEqualTypeOf<ReadonlyMap<1, 2>>();
  },
  (v: Set<1> | 1[]) => {
    if (check.isSet(v)) of(v).toEqualTypeOf<Set<1>>();
    else of(v).toEqualTypeOf<1[]>();
    assert.isSet(v);
    of(v).toEqualTypeOf<Set<1>>();
  },
  (v: 1[] | 1) => {
    if (check.isIterable(v)) of(v).toEqualTypeOf<1[]>();
    else of(v).toEqualTypeOf<1>();
    assert.isIterable(v);
    of(v).toEqualTypeOf<1[]>();
  },
  (v: AsyncIterable<1> | 1[]) => {
    if (check.isAsyncIterable(v)) of(v).toEqualTypeOf<AsyncIterable<1>>();
    else of(v).toEqualTypeOf<1[]>();
    assert.isAsyncIterable(v);
    of(v).toEqualTypeOf<AsyncIterable<1>>();
  },
  (v: Animal | string) => {
    if (check.instanceOf(v, Animal)) of(v).toEqualTypeOf<Animal>();
    else of(v).toEqualTypeOf<string>();
    assert.instanceOf(v, Animal);
    of(v).toEqualTypeOf<Animal>();
  },
  (v: unknown) => {
    if (check.instanceOf(v, Single)) of(v).toEqualTypeOf<Single>();
    else of(v).toEqualTypeOf<unknown>();
    assert.instanceOf(v, Single);
    of(v).toEqualTypeOf<Single>();
  },
  (v: Animal | string) => {
    if (check.notInstanceOf(v, Animal)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<Animal>();
    assert.notInstanceOf(v, Animal);
    of(v).toEqualTypeOf<string>();
  },
  (v: Error | string) => {
    if (check.isError(v)) of(v).toEqualTypeOf<Error>();
    else of(v).toEqualTypeOf<string>();
    assert.isError(v);
    of(v).toEqualTypeOf<Error>();
  },
  (v: unknown) => {
    if (check.isError(v, { matchConstructor: RangeError })) of(v).toEqualTypeOf<RangeError>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isError(v, { matchConstructor: RangeError });
    of(v).toEqualTypeOf<RangeError>();
  },
  (v: Error | string) => {
    if (check.isError(v, { matchMessage: "a" })) of(v).toEqualTypeOf<Refined<Error>>();
    else of(v).toEqualTypeOf<Error | string>();
    assert.isError(v, { matchMessage: "a" });
    of(v).toEqualTypeOf<Error>();
  },
];
