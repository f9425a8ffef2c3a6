// Guards in a row, and on subjects whose types the compiler compares loosely. The sweep tries many
// more of these; here the exact types are pinned.

import { assert, check, type Refined, shape } from "@surefoot/guards";
import { a, Level, of } from "./_support.ts";

export function records() {
  const scores = a<Record<string, number>>();
  if (check.hasKey(scores, "total")) of(scores.total).toEqualTypeOf<number>();
  else of(scores).toEqualTypeOf<Record<string, number>>();

  const options = a<Record<string, unknown>>();
  if (check.is(options, shape.object({ depth: shape.optional(check.isInteger) }))) {
    of(options.depth).toEqualTypeOf<number | undefined>();
  } else of(options).toEqualTypeOf<Record<string, unknown>>();

  const labels = a<unknown>();
  assert.hasKey(labels, "en");
  assert.isRecordOf(labels, check.isString);
  of(labels).toExtend<{ en: unknown }>();
  of(labels.de).toExtend<string | undefined>();
}

export function itemsAndLengths() {
  const fromUnknown = a<unknown[]>();
  assert.isLengthAtLeast(fromUnknown, 2);
  assert.isArrayOf(fromUnknown, check.isNumber);
  of(fromUnknown).toEqualTypeOf<[number, number, ...number[]]>();

  const parsed = JSON.parse("[]");
  assert.isNonEmptyArray(parsed);
  assert.isArrayOf(parsed, check.isBoolean);
  of(parsed).toEqualTypeOf<[boolean, ...boolean[]]>();

  const pair = a<[string, string]>();
  if (!check.isArrayOf(pair, check.isEmail)) of(pair).toEqualTypeOf<[string, string]>();

  const lines = a<Iterable<string>>();
  if (check.isArray(lines)) of(lines).toEqualTypeOf<string[]>();
  if (!check.isObject(lines)) of(lines).toEqualTypeOf<Iterable<string>>();
}

export function readonlyStays() {
  const list = a<readonly (string | number)[]>();
  assert.is(list, shape.array(check.isNumber));
  of(list).toEqualTypeOf<readonly number[]>();

  const settings = a<{ readonly port?: number }>();
  assert.hasDefinedProperty(settings, "port");
  // @ts-expect-error: it is still readonly
  settings.port = 80;
}

export function twoRefiningChecks() {
  const id = a<string | number>();
  if (check.isTruthy(id) && !check.isEmail(id) && !check.isAbove(id, 0)) {
    of(id).toEqualTypeOf<Refined<string> | Refined<number>>();
  }
}

export function enumsAndClasses() {
  const level = a<number>();
  if (check.isEnumValue(level, Level)) of(level).toEqualTypeOf<Level>();
  else of(level).toEqualTypeOf<number>();

  class Gone extends Error {}
  const error = a<Error>();
  if (!check.instanceOf(error, Gone)) of(error).toEqualTypeOf<Error>();

  const store = a<Set<number> | Map<number, string>>();
  if (!check.isSet(store)) of(store).toEqualTypeOf<Map<number, string>>();

  const status = a<string>();
  if (check.isKeyOf(status, { 301: "moved" })) of(status).toEqualTypeOf<"301">();
}

export function json() {
  interface Row {
    count: number;
  }
  const row = a<Row | Map<string, Row> | undefined>();
  assert.isJsonValue(row);
  of(row.count).toEqualTypeOf<number>();
}

export function anEmptyObjectIsNotEveryValue() {
  const value = a<unknown>();
  if (!check.deepEquals(value, {})) of(value).toBeUnknown();
}
