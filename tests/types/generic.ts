// Guards inside generic functions, where the compiler cannot work their conditional types out.

import { assert, asserted, check, type Guard, type Shape, shape } from "@surefoot/guards";
import { a, of } from "./_support.ts";

export function oneOf<T extends string>(text: string, list: readonly T[]): T {
  if (check.isIn(text, list)) return text;
  return asserted.isIn(text, list);
}

export function demandOneOf<T extends string>(value: unknown, list: readonly T[]): T {
  assert.isIn(value, list);
  return value;
}

export function idOf<T>(value: T): unknown {
  if (check.hasKey(value, "id")) return value.id;
  assert.hasKey(value, "key");
  return value.key;
}

export function get<T extends object>(parent: T, key: string): T[keyof T] | undefined {
  return check.isKeyOf(key, parent) ? parent[key] : undefined;
}

export function instance<T>(value: unknown, Class: new () => T): T {
  return check.instanceOf(value, Class) ? value : asserted.instanceOf(value, Class);
}

export function parse<T>(value: unknown, guard: Guard<T>): T {
  return check.is(value, guard) ? value : asserted.is(value, guard);
}

export function parseAll<T>(value: unknown, guard: Shape<T>): T[] {
  return check.isArrayOf(value, guard) ? value : asserted.isArrayOf(value, guard);
}

export function listOf<T>(item: Guard<T>): Guard<T[]> {
  return shape.array(item);
}

export function sizeOf<T>(value: T): number {
  if (check.isArray(value) || check.isString(value)) return value.length;
  return check.isMap(value) ? value.size : asserted.isSet(value).size;
}

export function present<T>(items: (T | undefined)[]): T[] {
  return [asserted(items[0]), ...items.filter(check.isDefined)];
}

export function comparedWithNoItems() {
  const calls = a<number[]>();
  assert.deepEquals(calls, []);
  of(calls).toEqualTypeOf<number[]>();
  of(asserted.deepEquals(calls, [])).toEqualTypeOf<number[]>();
}

export function itemsOf<T>(list: ArrayLike<T>, source: Iterable<T> | Promise<T>): T[] {
  return check.isArray(source) ? source : asserted.isArray(list);
}

export function splitByClass<T>(source: Map<string, T> | T[], result: T | Error): T[] {
  assert.notInstanceOf(result, Error);
  return check.instanceOf(source, Map) ? [...source.values()] : [...source, result];
}

export function sureMember<T>(list: T | T[], frozen: T | readonly T[], thunk: T | (() => T)): void {
  asserted.isArray(list).push(asserted.isFunction(thunk)(), ...asserted.isArray(frozen));
  // @ts-expect-error: it stays readonly
  asserted.isArray(frozen).push();
}

declare const NONE: unique symbol;

export function withoutSentinel<T>(value: T | typeof NONE, other: T | "none", fallback: T): T {
  if (!check.strictEquals(value, NONE)) return value;
  return check.strictEquals(other, "none") ? fallback : other;
}
