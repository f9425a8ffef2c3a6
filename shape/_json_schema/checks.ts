// The schemas of the built-in checks of one argument.

import { EMAIL, IPV4, UUID } from "../../check/_values/patterns.ts";
import { infoOf } from "../../internal/described.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Schema } from "./merge.ts";

function text(format: string, pattern: string): Schema {
  return { type: "string", format, pattern };
}

/** The pattern of a date that exists, leap years included. */
function datePattern(): string {
  const leapYear = String
    .raw`(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`;
  const everyYear = String
    .raw`(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)`;
  return String.raw`(?:\d{4}-(?:${everyYear}|(?:0[13578]|1[02])-31)|${leapYear}-02-29)`;
}

/** Eight groups, or fewer around one `::`. An IPv4 address can stand for the last two. */
function ipv6Pattern(): string {
  const group = String.raw`[\da-fA-F]{1,4}`;
  const lastTwo = `(?:${group}:${group}|${IPV4.source.slice(1, -1)})`;
  const upTo = (count: number): string => count ? `(?:${group}(?::${group}){0,${count - 1}})?` : "";
  const beforeLastTwo = [0, 1, 2, 3, 4, 5].map((left) =>
    `${upTo(left)}::(?:${group}:){${5 - left}}`
  );
  return `^(?:(?:(?:${group}:){6}|${beforeLastTwo.join("|")})${lastTwo}|${upTo(6)}::${group}|${
    upTo(7)
  }::)$`;
}

function schemasByName(): Record<string, Schema> {
  const falsy = { enum: [false, 0, "", null] };
  const sized = ["string", "array", "object"];
  const clock = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;
  const time = String.raw`[Tt]${clock}:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-]${clock})`;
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
    isUuid: text("uuid", UUID.source),
    isNotUuid: { not: { type: "string", pattern: UUID.source } },
    isEmail: { ...text("email", `^(?=[^@]{1,64}@)${EMAIL.source.slice(1)}`), maxLength: 254 },
    isUrl: text("uri", String.raw`^[a-zA-Z][a-zA-Z\d+.-]*:\S*$`),
    isHttpUrl: text("uri", String.raw`^[hH][tT][tT][pP][sS]?://\S+$`),
    isIpv4: text("ipv4", IPV4.source),
    isIpv6: text("ipv6", ipv6Pattern()),
    isIsoDate: text("date", `^${datePattern()}$`),
    isIsoDateTime: text("date-time", `^${datePattern()}${time}$`),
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
