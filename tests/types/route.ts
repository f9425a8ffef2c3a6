import { assert, type AssertError, route, type RouteResult } from "@surefoot/guards";
import { a, type Cat, of } from "./_support.ts";

export async function results() {
  of(route(null, () => a<string>())).toEqualTypeOf<string | null>();
  of(route.fn([], (_: unknown) => a<string[]>())).toEqualTypeOf<(_: unknown) => string[]>();
  of(route.with(null)((n: number, _?: string) => n)).toEqualTypeOf<
    (n: number, _?: string) => number | null
  >();
  of(route.async(null, () => a<string>())).toEqualTypeOf<Promise<string | null>>();
  of(route.fnAsync(null, () => a<Promise<Cat>>())()).toEqualTypeOf<Promise<Cat | null>>();
  of(route.recover((error, n) => [error, n] as const, (n: number) => n)(1))
    .toEqualTypeOf<number | readonly [AssertError, number]>();
  of(route.result(() => a<Cat>())).toEqualTypeOf<RouteResult<Cat>>();
  of(route.passes(() => assert(1))).toEqualTypeOf<boolean>();
  of(route.all(() => 1, () => {})).toEqualTypeOf<AssertError[]>();

  // A body that returns a promise can also fail before it has made one.
  of(route(null, () => a<Promise<Cat>>())).toEqualTypeOf<Promise<Cat | null> | null>();
  of(route.passes(async () => {})).toEqualTypeOf<Promise<boolean> | false>();
  of(await route.all(() => 1, async () => {})).toEqualTypeOf<AssertError[]>();
  of(await route.result(() => a<Promise<Cat>>())).toEqualTypeOf<RouteResult<Cat>>();
}

export function misuse() {
  const lives = route.fn(0, function (this: Cat) {
    return this.lives;
  });
  of(lives.call(a<Cat>())).toEqualTypeOf<number>();
  // @ts-expect-error: it needs its `this`
  lives();
  // @ts-expect-error: this body needs an argument
  route(0, (n: number) => n);
  // @ts-expect-error: and so does this
  route.passes((n: number) => n);
  // @ts-expect-error: a wrapper keeps its parameters
  route.fn(0, (n: number) => n)("1");
}

export function neverAPromise<T extends { id: number }>(first: () => T): (T | null)[] {
  return [route(null, first), route.fn(null, first)(), route.recover(() => null, first)()];
}

export function sameType<T>(value: T): T {
  return route(value, () => value);
}

interface Query extends PromiseLike<string[]> {
  limit(count: number): Query;
}

export function thenable(query: Query): void {
  of(route(query, () => query)).toEqualTypeOf<Query | Promise<string[]>>();
  of(route.fn(query, () => query)()).toEqualTypeOf<Query | Promise<string[]>>();
  of(route(Promise.resolve(1), () => Promise.resolve(2))).toEqualTypeOf<Promise<number>>();
}

export function catching(bodies: (() => number)[]): void {
  of(route(0, () => 1, { catches: (error) => error instanceof SyntaxError })).toBeNumber();
  of(bodies.map(route.result)).toEqualTypeOf([route.result(bodies[0]!, { catches: () => true })]);
}
