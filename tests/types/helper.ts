// Generic helpers, which must compile and be exported with `declaration: true`.

import { assert, asserted, check, type Guard, type JsonValue, shape } from "@surefoot/guards";

export const page = <Row>(isRow: Guard<Row>) =>
  shape.object({ rows: shape.array(isRow), next: shape.optional(check.isUrl) });

export const result = <Data>(isData: Guard<Data>): Guard<{ ok: boolean; data: Data }> =>
  shape.object({ ok: check.isBoolean, data: isData });

export const present = <T>(items: (T | "" | undefined)[]): T[] => items.filter(check.isTruthy);

export const get = <T, K extends keyof T>(from: T, key: K): T[K] => asserted.property(from, key);

export const narrowed = <T>(value: T) => asserted.hasKey(asserted.isObject(value), "id");

export function factsOnAnyType<T>(list: T, record: T, json: T): [number[], string[], JsonValue] {
  assert.is(list, shape.array(check.isNumber));
  assert.isPlainObject(record);
  assert.isJsonValue(json);
  return [list, Object.keys(record), json];
}

export function factsOfTheConstraint<T extends string[] | string | undefined>(a: T, b: T): number {
  assert.isNotEmpty(a);
  return check.isArray(b) ? b.push("x") : a.length;
}

export function readonlyConstraint<T extends readonly unknown[]>(list: T): void {
  assert.isArrayOf(list, check.isString);
  // @ts-expect-error: it is still readonly
  list.push("x");
}

export function castAfterGuard<T>(value: T): { id: string } {
  assert.isObject(value);
  return value as { id: string };
}

export function longChain<T>(value: T): string[] {
  return check.isNotEmpty(value) && check.isJsonValue(value) && check.isPlainObject(value)
    ? Object.keys(value)
    : [];
}

export function valueOfRecord<T>(record: Record<string, T>): T {
  assert.hasKey(record, "default");
  return record.default;
}

export const memberOf = <T extends string>(Enum: Record<string, T>, value: unknown): T =>
  asserted.isEnumValue(value, Enum);
