import { assert, check, type Refined, type Uuid } from "@surefoot/guards";
import { of } from "./_support.ts";

const now = new Date();

export const narrowings = [
  (v: number | null) => {
    if (check.isFinite(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isFinite(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isInfinite(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isInfinite(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isNaN(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isNaN(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isInteger(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isInteger(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isSafeInteger(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isSafeInteger(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isPositive(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isPositive(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isNegative(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isNegative(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isNonNegative(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isNonNegative(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isNonPositive(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isNonPositive(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isNonZero(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isNonZero(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isHttpStatus(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isHttpStatus(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isAbove(v, 1)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isAbove(v, 1);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isAtLeast(v, 1)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isAtLeast(v, 1);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isBelow(v, 1)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isBelow(v, 1);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isAtMost(v, 1)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isAtMost(v, 1);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isInBounds(v, { min: 1, max: 2 })) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isInBounds(v, { min: 1, max: 2 });
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isOutBounds(v, { min: 1, max: 2 })) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isOutBounds(v, { min: 1, max: 2 });
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isApproximately(v, 1, 1)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isApproximately(v, 1, 1);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isNotApproximately(v, 1, 1)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isNotApproximately(v, 1, 1);
    of(v).toEqualTypeOf<number>();
  },
  (v: number | null) => {
    if (check.isHttpStatusCategory(v, "success")) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<number | null>();
    assert.isHttpStatusCategory(v, "success");
    of(v).toEqualTypeOf<number>();
  },
  (v: string | null) => {
    if (check.isNonEmptyString(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isNonEmptyString(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isNonBlankString(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isNonBlankString(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.matches(v, /a/)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.matches(v, /a/);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.mismatches(v, /a/)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.mismatches(v, /a/);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.equalsIgnoringCase(v, "a")) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.equalsIgnoringCase(v, "a");
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isEmail(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isEmail(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isUrl(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isUrl(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isHttpUrl(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isHttpUrl(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isIpv4(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isIpv4(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isIpv6(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isIpv6(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isIsoDate(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isIsoDate(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isIsoDateTime(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isIsoDateTime(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: string | null) => {
    if (check.isJsonString(v)) of(v).toEqualTypeOf<Refined<string>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isJsonString(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: Date | null) => {
    if (check.isBefore(v, now)) of(v).toEqualTypeOf<Refined<Date>>();
    else of(v).toEqualTypeOf<Date | null>();
    assert.isBefore(v, now);
    of(v).toEqualTypeOf<Date>();
  },
  (v: Date | null) => {
    if (check.isAfter(v, now)) of(v).toEqualTypeOf<Refined<Date>>();
    else of(v).toEqualTypeOf<Date | null>();
    assert.isAfter(v, now);
    of(v).toEqualTypeOf<Date>();
  },
  (v: Date | null) => {
    if (check.isDateInBounds(v, { min: now, max: now })) of(v).toEqualTypeOf<Refined<Date>>();
    else of(v).toEqualTypeOf<Date | null>();
    assert.isDateInBounds(v, { min: now, max: now });
    of(v).toEqualTypeOf<Date>();
  },
  (v: number) => {
    if (check.isPositive(v)) of(v).toEqualTypeOf<number>();
    else of(v).toEqualTypeOf<number>();
    assert.isPositive(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: unknown) => {
    if (check.isPositive(v)) of(v).toEqualTypeOf<Refined<number>>();
    else of(v).toEqualTypeOf<unknown>();
    assert.isPositive(v);
    of(v).toEqualTypeOf<number>();
  },
  (v: string) => {
    if (check.isEmail(v)) of(v).toEqualTypeOf<string>();
    else of(v).toEqualTypeOf<string>();
    assert.isEmail(v);
    of(v).toEqualTypeOf<string>();
  },
  (v: number | null) => {
    if (check.isNotInteger(v)) of(v).toEqualTypeOf<Refined<number> | null>();
    else of(v).toEqualTypeOf<number>();
    assert.isNotInteger(v);
    of(v).toEqualTypeOf<number | null>();
  },
  (v: string | null) => {
    if (check.isUuid(v)) of(v).toEqualTypeOf<Refined<Uuid>>();
    else of(v).toEqualTypeOf<string | null>();
    assert.isUuid(v);
    of(v).toEqualTypeOf<Uuid>();
  },
  (v: Uuid) => {
    if (check.isUuid(v)) of(v).toEqualTypeOf<Uuid>();
    else of(v).toEqualTypeOf<Uuid>();
    assert.isUuid(v);
    of(v).toEqualTypeOf<Uuid>();
  },
  (v: string | null) => {
    if (check.isNotUuid(v)) of(v).toEqualTypeOf<Refined<string> | null>();
    else of(v).toEqualTypeOf<string>();
    assert.isNotUuid(v);
    of(v).toEqualTypeOf<string | null>();
  },
];

export function refinedTwice(n: unknown, text: unknown) {
  if (check.isInteger(n) && !check.isPositive(n)) of(n).toEqualTypeOf<Refined<number>>();
  if (check.isUrl(text) && !check.isHttpUrl(text)) of(text).toEqualTypeOf<Refined<string>>();
  if (check.isUuid(text) && !check.matches(text, /a/)) of(text).toEqualTypeOf<Refined<Uuid>>();
  if (check.isTruthy(text) && !check.isString(text)) of(text).not.toBeNever();
}
