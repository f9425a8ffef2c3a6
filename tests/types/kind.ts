import { assert, check, type Refined } from "@surefoot/guards";
import { type Cat, of } from "./_support.ts";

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
];
