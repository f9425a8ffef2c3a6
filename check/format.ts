import { described } from "../internal/described.ts";
import type { Except, JsonOf, PassingOrField, Refining } from "../types/_inference/mod.ts";
import type { Uuid } from "../types/vocabulary.ts";
import { explainNonJson, isJson } from "./_values/json.ts";
import { EMAIL, IPV4, ipv6Pattern, matching, UUID } from "./_values/text.ts";

/** Checks for a UUID of RFC 9562, versions 1 to 8, in either case. The nil and max UUIDs fail. */
export const isUuid: Refining<Uuid> = /* @__PURE__ */ described(
  "isUuid",
  "a UUID",
  /* @__PURE__ */ matching(() => UUID.source),
  "string",
);

/** Checks for anything but a UUID of versions 1 to 8. */
export const isNotUuid: <T, Index = never>(
  value: T,
  index?: Index | PropertyKey,
) => value is Except<T, never, Uuid, Index> = /* @__PURE__ */ described(
  "isNotUuid",
  "anything but a UUID",
  (value) => !isUuid(value),
);

/**
 * `EMAIL` without its length limits, which is faster on V8. Under 68 characters none can be broken.
 */
const SHORT_EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*\.[a-zA-Z\d]+(?:(?:-+|\.)[a-zA-Z\d]+)*$/;

/**
 * Checks for an address that `input type=email` accepts, with a dot in its domain, no leading,
 * trailing or doubled dot, and at most 64 characters before the `@` and 254 in all.
 */
export const isEmail: Refining<string> = /* @__PURE__ */ described(
  "isEmail",
  "an email address",
  (value) =>
    typeof value === "string" &&
    (value.length < 68
      ? SHORT_EMAIL.test(value)
      : value.length <= 254 && value.indexOf("@") <= 64 && EMAIL.test(value)),
  "string",
);

/** Encoding a host takes quadratic time, so one far longer than DNS allows is not parsed. */
function hasHugeHost(text: string): boolean {
  const authority = /^(?:https?|wss?|ftp):[/\\]*([^/\\?#]*)|^file:[/\\]{2}([^/\\?#]*)/i.exec(text);
  const host = authority?.[1] ?? authority?.[2] ?? "";
  return host.length - host.lastIndexOf("@") > 2048;
}

/**
 * Web addresses that every URL parser takes, so that they need no parsing. The host has no punycode,
 * which could be invalid, and does not end in a number, which would make it an IP address.
 */
const PLAIN_URL =
  /^https?:\/\/(?:(?!xn--)[a-z\d-]+\.)*(?!xn--)[a-z][a-z\d-]*(?::\d{1,4})?(?:[/?#][!-~]*)?$/;

/** Checks for an absolute URL of any scheme, `javascript:` too, without white space or controls. */
export const isUrl: Refining<string> = /* @__PURE__ */ described("isUrl", "a URL", (value) => {
  if (typeof value !== "string" || (value.length > 2048 && hasHugeHost(value))) return false;
  if (value.length <= 2048 && PLAIN_URL.test(value)) return true;
  // `canParse` avoids the cost of an exception, but on Node 20 it misreads text that is not ASCII.
  if (URL.canParse && !/[^!-~]/.test(value)) return URL.canParse(value);
  try {
    return !/[\s\p{Cc}]/u.test(value) && !!new URL(value);
  } catch {
    return false;
  }
}, "string");

/** Checks for a URL that starts with `http://` or `https://`, in any case. */
export const isHttpUrl: Refining<string> = /* @__PURE__ */ described(
  "isHttpUrl",
  "an HTTP or HTTPS URL",
  (value) => typeof value === "string" && /^https?:\/\//i.test(value) && isUrl(value),
  "string",
);

/** Checks for four decimal numbers from 0 to 255, without leading zeros. */
export const isIpv4: Refining<string> = /* @__PURE__ */ described(
  "isIpv4",
  "an IPv4 address",
  (value) => typeof value === "string" && IPV4.test(value),
  "string",
);

/** Checks for an IPv6 address in any text form, without brackets, zone or prefix length. */
export const isIpv6: Refining<string> = /* @__PURE__ */ described(
  "isIpv6",
  "an IPv6 address",
  /* @__PURE__ */ matching(ipv6Pattern),
  "string",
);

/** Checks for text that `JSON.parse` takes. */
export const isJsonString: Refining<string> = /* @__PURE__ */ described(
  "isJsonString",
  "JSON text",
  (value) => {
    if (typeof value !== "string") return false;
    try {
      JSON.parse(value);
      return true;
    } catch {
      return false;
    }
  },
  "string",
);

/** Checks for a value that JSON carries unchanged: no NaN, `undefined`, hole, instance or cycle. */
export const isJsonValue: <T, Index = never>(
  value: T,
) => value is PassingOrField<T, string | boolean | null, JsonOf<T>, Index> =
  /* @__PURE__ */ described(
    "isJsonValue",
    "a JSON value",
    (value) => isJson(value),
    undefined,
    explainNonJson,
  );
