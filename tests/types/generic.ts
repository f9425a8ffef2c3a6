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
