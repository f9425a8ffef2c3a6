import * as check from "../../check/format.ts";
import type { JsonOf, Kept } from "../../types/_inference/mod.ts";
import type { Message, Uuid } from "../../types/vocabulary.ts";
import { fail, failCheck } from "../_failure/fail.ts";

/** Returns a UUID of versions 1 to 8, in the case it came in. */
export function isUuid<T>(value: T, message?: Message): Kept<T, Uuid> {
  if (!check.isUuid(value)) failCheck(isUuid, value, check.isUuid, message);
  return value as never;
}

/** Returns anything but a UUID of versions 1 to 8. */
export function isNotUuid<T>(value: T, message?: Message): T {
  if (!check.isNotUuid(value)) failCheck(isNotUuid, value, check.isNotUuid, message);
  return value;
}

/** Returns an email address, as it came. */
export function isEmail<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isEmail(value)) failCheck(isEmail, value, check.isEmail, message);
  return value as never;
}

/** Returns the text of an absolute URL of any scheme. */
export function isUrl<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isUrl(value)) failCheck(isUrl, value, check.isUrl, message);
  return value as never;
}

/** Returns the text of an HTTP or HTTPS URL. */
export function isHttpUrl<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isHttpUrl(value)) failCheck(isHttpUrl, value, check.isHttpUrl, message);
  return value as never;
}

/** Returns the text of an IPv4 address: four numbers from 0 to 255, without leading zeros. */
export function isIpv4<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isIpv4(value)) failCheck(isIpv4, value, check.isIpv4, message);
  return value as never;
}

/** Returns an IPv6 address without brackets, zone or prefix length. */
export function isIpv6<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isIpv6(value)) failCheck(isIpv6, value, check.isIpv6, message);
  return value as never;
}

/** Returns text that `JSON.parse` takes. */
export function isJsonString<T>(value: T, message?: Message): Kept<T, string> {
  if (!check.isJsonString(value)) failCheck(isJsonString, value, check.isJsonString, message);
  return value as never;
}

/** Returns a value that JSON carries unchanged. */
export function isJsonValue<T>(value: T, message?: Message): Kept<T, JsonOf<T>> {
  if (!check.isJsonValue(value)) fail(isJsonValue, value, check.isJsonValue, message);
  return value as never;
}
