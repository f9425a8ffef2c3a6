import * as check from "../check/format.ts";
import type { JsonOf, Kept } from "../types/_inference/mod.ts";
import type { Message, Uuid } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts a UUID of versions 1 to 8, in either case. */
export function isUuid(value: unknown, message?: Message): asserts value is Uuid {
  if (!check.isUuid(value)) failCheck(isUuid, value, check.isUuid, message);
}

/** Asserts anything but a UUID of versions 1 to 8. */
export function isNotUuid(value: unknown, message?: Message): void {
  if (!check.isNotUuid(value)) failCheck(isNotUuid, value, check.isNotUuid, message);
}

/** Asserts an email address, by the rules of {@linkcode [check].isEmail}. */
export function isEmail(value: unknown, message?: Message): asserts value is string {
  if (!check.isEmail(value)) failCheck(isEmail, value, check.isEmail, message);
}

/** Asserts an absolute URL of any scheme, `javascript:` too. */
export function isUrl(value: unknown, message?: Message): asserts value is string {
  if (!check.isUrl(value)) failCheck(isUrl, value, check.isUrl, message);
}

/** Asserts a URL that starts with `http://` or `https://`. */
export function isHttpUrl(value: unknown, message?: Message): asserts value is string {
  if (!check.isHttpUrl(value)) failCheck(isHttpUrl, value, check.isHttpUrl, message);
}

/** Asserts four decimal numbers from 0 to 255, without leading zeros. */
export function isIpv4(value: unknown, message?: Message): asserts value is string {
  if (!check.isIpv4(value)) failCheck(isIpv4, value, check.isIpv4, message);
}

/** Asserts an IPv6 address without brackets, zone or prefix length. */
export function isIpv6(value: unknown, message?: Message): asserts value is string {
  if (!check.isIpv6(value)) failCheck(isIpv6, value, check.isIpv6, message);
}

/** Asserts text that `JSON.parse` takes. */
export function isJsonString(value: unknown, message?: Message): asserts value is string {
  if (!check.isJsonString(value)) failCheck(isJsonString, value, check.isJsonString, message);
}

/** Asserts a value that JSON carries unchanged. */
export function isJsonValue<T>(value: T, message?: Message): asserts value is Kept<T, JsonOf<T>> {
  if (!check.isJsonValue(value)) fail(isJsonValue, value, check.isJsonValue, message);
}
