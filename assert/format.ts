import * as check from "../check/format.ts";
import type { Message, Uuid } from "../types/vocabulary.ts";
import { fail } from "./_failure/fail.ts";

/** Asserts a UUID of versions 1 to 8, in either case. */
export function isUuid(value: unknown, message?: Message): asserts value is Uuid {
  if (!check.isUuid(value)) fail(isUuid, value, "a UUID", message);
}

/** Asserts anything but a UUID of versions 1 to 8. */
export function isNotUuid(value: unknown, message?: Message): void {
  if (!check.isNotUuid(value)) fail(isNotUuid, value, "anything but a UUID", message);
}

/** Asserts an address that `input type=email` takes, with sound dots and lengths. */
export function isEmail(value: unknown, message?: Message): asserts value is string {
  if (!check.isEmail(value)) fail(isEmail, value, "an email address", message);
}

/** Asserts an absolute URL of any scheme, `javascript:` too. */
export function isUrl(value: unknown, message?: Message): asserts value is string {
  if (!check.isUrl(value)) fail(isUrl, value, "a URL", message);
}

/** Asserts a URL that starts with `http://` or `https://`. */
export function isHttpUrl(value: unknown, message?: Message): asserts value is string {
  if (!check.isHttpUrl(value)) fail(isHttpUrl, value, "an HTTP or HTTPS URL", message);
}

/** Asserts four decimal numbers from 0 to 255, without leading zeros. */
export function isIpv4(value: unknown, message?: Message): asserts value is string {
  if (!check.isIpv4(value)) fail(isIpv4, value, "an IPv4 address", message);
}

/** Asserts an IPv6 address without brackets, zone or prefix length. */
export function isIpv6(value: unknown, message?: Message): asserts value is string {
  if (!check.isIpv6(value)) fail(isIpv6, value, "an IPv6 address", message);
}
