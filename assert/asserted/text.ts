import * as check from "../../check/mod.ts";
import type { JsonOf, Kept } from "../../types/_inference/mod.ts";
import type { Message, Uuid } from "../../types/vocabulary.ts";
import * as assert from "../mod.ts";
import { twinOf } from "./_twin.ts";

/** Returns a string in which the pattern finds no match. See {@linkcode [check].matches}. */
export const mismatches: <T>(value: T, pattern: RegExp, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.mismatches, assert.mismatches);

/**
 * Returns the same text after NFC normalisation and case mapping. See
 * {@linkcode [check].equalsIgnoringCase}.
 */
export const equalsIgnoringCase: <T>(
  value: T,
  other: string,
  message?: Message,
) => Kept<T, string> = /* @__PURE__ */ twinOf(check.equalsIgnoringCase, assert.equalsIgnoringCase);

/**
 * Returns a string with this prefix, or an array with this first item. See
 * {@linkcode [check].startsWith}.
 */
export const startsWith: <T>(parent: T, child: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.startsWith, assert.startsWith);

/**
 * Returns a string without this prefix, or an array without this first item. See
 * {@linkcode [check].startsWith}.
 */
export const startsWithout: <T>(parent: T, child: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.startsWithout, assert.startsWithout);

/**
 * Returns a string with this suffix, or an array with this last item. See
 * {@linkcode [check].endsWith}.
 */
export const endsWith: <T>(parent: T, child: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.endsWith, assert.endsWith);

/**
 * Returns a string without this suffix, or an array without this last item. See
 * {@linkcode [check].endsWith}.
 */
export const endsWithout: <T>(parent: T, child: unknown, message?: Message) => T =
  /* @__PURE__ */ twinOf(check.endsWithout, assert.endsWithout);

/** Returns a UUID of versions 1 to 8, in the case it came in. */
export const isUuid: <T>(value: T, message?: Message) => Kept<T, Uuid> = /* @__PURE__ */ twinOf(
  check.isUuid,
  assert.isUuid,
);

/** Returns anything but a UUID of versions 1 to 8. */
export const isNotUuid: <T>(value: T, message?: Message) => T = /* @__PURE__ */ twinOf(
  check.isNotUuid,
  assert.isNotUuid,
);

/** Returns an email address, as it came. */
export const isEmail: <T>(value: T, message?: Message) => Kept<T, string> = /* @__PURE__ */ twinOf(
  check.isEmail,
  assert.isEmail,
);

/** Returns the text of an absolute URL of any scheme. */
export const isUrl: <T>(value: T, message?: Message) => Kept<T, string> = /* @__PURE__ */ twinOf(
  check.isUrl,
  assert.isUrl,
);

/** Returns the text of an HTTP or HTTPS URL. */
export const isHttpUrl: <T>(value: T, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.isHttpUrl, assert.isHttpUrl);

/** Returns four decimal numbers from 0 to 255, without leading zeros. */
export const isIpv4: <T>(value: T, message?: Message) => Kept<T, string> = /* @__PURE__ */ twinOf(
  check.isIpv4,
  assert.isIpv4,
);

/** Returns an IPv6 address without brackets, zone or prefix length. */
export const isIpv6: <T>(value: T, message?: Message) => Kept<T, string> = /* @__PURE__ */ twinOf(
  check.isIpv6,
  assert.isIpv6,
);

/** Returns text that `JSON.parse` takes. */
export const isJsonString: <T>(value: T, message?: Message) => Kept<T, string> =
  /* @__PURE__ */ twinOf(check.isJsonString, assert.isJsonString);

/** Returns a value that JSON carries unchanged. */
export const isJsonValue: <T>(value: T, message?: Message) => Kept<T, JsonOf<T>> =
  /* @__PURE__ */ twinOf(check.isJsonValue, assert.isJsonValue);
