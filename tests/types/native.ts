// Programs that compile with the native test, or that should have the plain type, and do with a guard.

import { assert, asserted, check, route, type Shape, shape } from "@surefoot/guards";
import { a, of } from "./_support.ts";

type Role = "admin" | "guest";
declare const titles: Record<Role, string>;

export function classes(error: Error, either: TypeError | RangeError, body: string | Uint8Array) {
  if (!check.instanceOf(error, TypeError)) of(error).toEqualTypeOf<Error>();
  if (!check.instanceOf(either, TypeError)) of(either.message).toBeString();
  if (!check.instanceOf(body, Uint8Array)) of(body).toBeString();
}

export function literals(
  role: Role,
  maybe: Role | undefined,
  text: string | undefined,
  level: 1 | 2 | null,
) {
  const names = { 1: "low", 2: "high" };
  return [
    check.isIn(role, a<Role[]>()) ? titles[role] : titles[role],
    check.isNotIn(role, a<Set<Role>>()) ? titles[role] : titles[role],
    check.isKeyOf(role, a<Partial<typeof titles>>()) && titles[role],
    check.isNonEmptyString(maybe) && titles[maybe],
    check.isNonBlankString(maybe) && titles[maybe],
    check.isInteger(level) && names[level],
    check.isPositive(level) && names[level],
    check.isNonEmptyString(text) && check.isIn(text, ["admin", "guest"]) && titles[text],
    check.isEmail(text) && titles[asserted.isIn(text, ["admin"])],
  ];
}

export function doubtfulLiterals(text: "" | " " | "a" | null, n: 0 | -1 | 0.5 | 1 | null) {
  if (!check.isNonBlankString(text)) of(text).toEqualTypeOf<"" | " " | null>();
  if (!check.isInteger(n)) of(n).toEqualTypeOf<0.5 | null>();
  if (!check.isPositive(n)) of(n).toEqualTypeOf<0 | -1 | null>();
}

export function routes() {
  const read = (value: unknown) => asserted.isIn(value, ["asc", "desc"]);
  of(route.fn("asc", read)(1)).toEqualTypeOf<"asc" | "desc">();
  of(route.with("asc" as const)(read)(1)).toEqualTypeOf<"asc" | "desc">();
  of(route.fnAsync("asc", read)(1)).toEqualTypeOf<Promise<"asc" | "desc">>();
  of(route({ by: "asc" }, () => ({ by: read(1) }))).toEqualTypeOf<{ by: "asc" | "desc" }>();
  of(route.with(0)(read)(1)).toEqualTypeOf<"asc" | "desc" | number>();
  of(route(0, () => read(1))).toEqualTypeOf<"asc" | "desc" | number>();
  const result = route.result(() => JSON.parse("1"));
  if (!(result instanceof Promise) && result.ok) of(result.value).toBeAny();
}

export function generic<T, N extends number>(
  some: T | readonly T[],
  lazy: N | (() => N) | typeof Date,
  outcome: T | Error,
  reply: { data: T } | { error: string },
): (T | N | string)[] {
  return [
    ...check.isArray(some) ? some : [some],
    check.isFunction(lazy) ? "a function" : lazy,
    check.instanceOf(outcome, Error) ? outcome.message : outcome,
    check.hasKey(reply, "data") ? reply.data : reply.error,
  ];
}

export function callbacks<T>(
  mixed: (string | number[] | (() => 1))[],
  some: (T | undefined)[],
  ports: number[],
): T[] {
  of(mixed.filter(check.isArray)).toEqualTypeOf<number[][]>();
  of(mixed.filter(check.isFunction)).toEqualTypeOf<(() => 1)[]>();
  if (!ports.every(shape.integer({ min: 1 }))) of(ports).toEqualTypeOf<number[]>();
  return some.filter(check.isDefined);
}

export function others(
  answer: string | void,
  author: string | { name: string },
  value: unknown,
  cart: { items: string[] },
) {
  if (check.isDefined(answer)) of(answer).toBeString();
  if (!check.isUndefined(answer)) of(answer).toBeString();
  if (!check.isObject(author)) of(author).toBeString();
  if (check.isPlainObject(value) && check.hasKey(value, "password")) value.password = "***";
  assert.deepEquals(cart, { items: [] });
  cart.items.push("tea");
  assert.isDefined(answer, "No answer");
  of(answer).toBeString();
}

export function listsThatMayHoldLess(origin: string, keys: ("name" | "age")[]) {
  if (!shape.literal(...a<string[]>())(origin)) of(origin).toBeString();
  if (!shape.enumValue(a<Record<string, string>>())(origin)) of(origin).toBeString();
  const isUser = shape.object({ name: check.isString, age: check.isFinite });
  of(asserted.is(a<unknown>(), shape.pick(isUser, keys)).age).toBeUnknown();
  of(asserted.is(a<unknown>(), shape.pick(isUser, ["age"]))).toEqualTypeOf<{ age: number }>();
  shape.pick<typeof isUser.fields, "age">(isUser, ["age"]) satisfies Shape<{ age: number }>;
  // @ts-expect-error: `age` may not have been checked
  shape.refine(isUser, ({ age }) => age > 0, { expectation: "x", needs: keys });
}

export function tagInNeeds() {
  const isSetting = shape.union(
    shape.object({ type: shape.literal("count"), value: check.isFinite }),
    shape.object({ type: shape.literal("text"), value: check.isString }),
  );
  shape.refine(isSetting, (one) => one.type === "count" || !!one.value.trim(), {
    expectation: "some text",
    needs: ["type", "value"],
  });
}
