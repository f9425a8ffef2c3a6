// The schemas of the built-in checks of one argument.

import { EMAIL, IPV4, ipv6Pattern, timePatterns, UUID } from "../../check/_values/text.ts";
import { infoOf } from "../../internal/described.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Schema } from "./merge.ts";

function text(pattern: string, format?: string): Schema {
  return { type: "string", ...format && { format }, pattern };
}

function schemasByName(): Record<string, Schema> {
  const falsy = { enum: [false, 0, "", null] };
  const sized = ["string", "array", "object"];
  const times = timePatterns();
  return {
    ok: { not: falsy },
    isTruthy: { not: falsy },
    isFalsy: falsy,
    isTrue: { type: "boolean", enum: [true] },
    isFalse: { type: "boolean", enum: [false] },
    isBoolean: { type: "boolean" },
    isNull: { type: "null" },
    isNullish: { type: "null" },
    isDefined: { not: { type: "null" } },
    isPrimitive: { type: ["string", "number", "boolean", "null"] },
    isPropertyKey: { type: ["string", "number"] },
    isJsonValue: {},

    isObject: { type: "object" },
    isPlainObject: { type: "object" },
    isNonEmptyObject: { type: "object", minProperties: 1 },
    isArray: { type: "array" },
    isNonEmptyArray: { type: "array", minItems: 1 },
    isUnique: { type: "array" },
    isSorted: { type: "array" },
    isIterable: { type: ["string", "array"] },
    isEmpty: { type: sized, maxLength: 0, maxItems: 0, maxProperties: 0 },
    isNotEmpty: { type: sized, minLength: 1, minItems: 1, minProperties: 1 },

    isNumber: { type: "number" },
    isFinite: { type: "number" },
    isInteger: { type: "integer" },
    isSafeInteger: {
      type: "integer",
      minimum: Number.MIN_SAFE_INTEGER,
      maximum: Number.MAX_SAFE_INTEGER,
    },
    isPositive: { type: "number", exclusiveMinimum: 0 },
    isNegative: { type: "number", exclusiveMaximum: 0 },
    isNonNegative: { type: "number", minimum: 0 },
    isNonPositive: { type: "number", maximum: 0 },
    isNonZero: { type: "number", not: { enum: [0] } },
    isHttpStatus: { type: "integer", minimum: 100, maximum: 599 },

    isString: { type: "string" },
    isNonEmptyString: { type: "string", minLength: 1 },
    isNonBlankString: { type: "string", pattern: "\\S" },
    isJsonString: { type: "string", contentMediaType: "application/json" },
    isUuid: text(UUID.source, "uuid"),
    isNotUuid: { not: text(UUID.source) },
    isEmail: { ...text(EMAIL.source, "email"), maxLength: 254 },
    // The format `uri` refuses URLs that these checks pass, such as any that are not ASCII.
    isUrl: text("^[a-zA-Z][a-zA-Z\\d+.-]*:\\S*$"),
    isHttpUrl: text("^[hH][tT][tT][pP][sS]?://\\S+$"),
    isIpv4: text(IPV4.source, "ipv4"),
    isIpv6: text(ipv6Pattern(), "ipv6"),
    isIsoDate: text(times.isIsoDate, "date"),
    isIsoDateTime: text(times.isIsoDateTime, "date-time"),
    isIsoLocalDateTime: text(times.isIsoLocalDateTime),
    isIsoLocalTime: text(times.isIsoLocalTime),
  };
}

let schemas: Record<string, Schema> | undefined;

/** The schema of a built-in check; `undefined` for other guards, or if no JSON value passes it. */
export function schemaOfCheck(guard: GuardLike): Schema | undefined {
  const info = infoOf(guard);
  if (!info) return undefined;
  const { name } = info;
  const listed = own(schemas ??= schemasByName(), name) as Schema | undefined;
  if (listed || !name.startsWith("isNot")) return listed;
  // If no JSON value passes a check, such as `isBigInt`, every one passes its opposite.
  const opposite = own(schemas, name.replace("Not", ""));
  return opposite ? { not: opposite } : {};
}
