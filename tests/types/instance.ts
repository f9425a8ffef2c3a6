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
    if (check.isError(v, { matchConstructor: RangeError })) {
      of(v).toEqualTypeOf<RangeError>();
    } else of(v).toEqualTypeOf<unknown>();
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
