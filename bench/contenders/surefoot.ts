// Surefoot's entries. An older version may lack a builder, so nothing is built until it is asked for.

import { asserted, check, route, shape } from "@surefoot/guards";
import { EVENTS, type Fields, formats, REGIONS, Role } from "../cases/data.ts";
import type { Entries } from "../cases/mod.ts";
import { Model, ONLY_KEYS, PATTERN } from "../cases/values.ts";
import {
  assertionEntries,
  type Builders,
  checkEntries,
  equalityEntries,
  shapeEntries,
} from "./entries.ts";
import { sixAssertions } from "./six_assertions.ts";

/** Written by `harness/build.ts`. */
const BUNDLE = new URL("./six_assertions.bundle.js", import.meta.url).href;
const KEYS = ["name", "role", "region"];
const FORMATS = {
  uuid: check.isUuid,
  email: check.isEmail,
  uri: check.isUrl,
  "date-time": check.isIsoDateTime,
  ipv4: check.isIpv4,
};

const builders: Builders<(value: unknown) => value is unknown> = {
  string: () => check.isString,
  number: () => check.isNumber,
  boolean: () => check.isBoolean,
  optional: shape.optional,
  array: shape.array,
  object: shape.object,
  format: (name) => FORMATS[name],
  signup: () =>
    shape.refine(
      shape.strictObject({
        name: shape.string({ minLength: 1, maxLength: 40 }),
        email: check.isEmail,
        age: shape.optional(shape.integer({ min: 13 })),
        tags: shape.array(check.isNonBlankString, { maxLength: 5, unique: true }),
        password: shape.string({ minLength: 12 }),
        again: check.isString,
      }),
      ({ password, again }) => password === again,
      { expectation: "the same password", path: ["again"], needs: ["password", "again"] },
    ),
  toCheck: (guard) => guard,
};

const event = () =>
  shape.union(
    ...EVENTS.map((type) =>
      shape.object({ type: shape.literal(type), source: check.isString, [type]: check.isNumber })
    ),
  );

export const entries: Entries = {
  ...checkEntries({
    "isString": check.isString,
    "isNonEmptyString": check.isNonEmptyString,
    "isNumber": check.isNumber,
    "isInteger": check.isInteger,
    "isNullish": check.isNullish,
    "isPrimitive": check.isPrimitive,
    "matches": (text) => check.matches(text, PATTERN),
    "isObject": check.isObject,
    "isPlainObject": check.isPlainObject,
    "isFunction": check.isFunction,
    "isDate": check.isDate,
    "isError": check.isError,
    "isMap": check.isMap,
    "isSet": check.isSet,
    "isPromise": check.isPromise,
    "isPromiseLike": check.isPromiseLike,
    "instanceOf": (value) => check.instanceOf(value, Model),
    "isArray": check.isArray,
    "isNonEmptyArray": check.isNonEmptyArray,
    "isArrayOf, nine strings": (value) => check.isArrayOf(value, check.isString),
    "isRecordOf": (value) => check.isRecordOf(value, check.isString),
    "isEmpty, on objects": check.isEmpty,
    "hasKey": (value) => check.hasKey(value, "id"),
    "hasOnlyKeys": (value) => check.hasOnlyKeys(value, ONLY_KEYS),
    "hasValue, on objects": (value) => check.hasValue(value, 1),
    "isIn": (value) => check.isIn(value, REGIONS),
    "isEnumValue": (value) => check.isEnumValue(value, Role),
  }),
  ...assertionEntries(sixAssertions),
  "Six assertions, bundled": async () => (await import(BUNDLE)).sixAssertions,
  "A passing route": () => route.fn(false, sixAssertions),
  "A failing route": () => route.fn(false, sixAssertions),
  // The same calls as in `sixAssertions`.
  "Six calls of asserted": () => (record: Fields) => {
    asserted.isObject(record);
    asserted.isInteger(record.id);
    asserted.isString(record.name);
    asserted.isNumber(record.score);
    asserted.isBoolean(record.active);
    asserted.isArray(record.tags);
    return true;
  },
  "Four lookups": () => (member: Fields) =>
    check.hasKeys(member, KEYS) && check.isEnumValue(member.role, Role) &&
    check.isIn(member.region, REGIONS) && check.isNotEmpty(member.tags as string[]),
  ...equalityEntries(check.deepEquals),
  ...shapeEntries("compiled", { ...builders, toCheck: (guard) => shape.compile(guard) }),
  ...shapeEntries("not compiled", {
    ...builders,
    toWrongKey: (guard) => (value) => shape.issues(value, guard)[0]?.path.at(-1),
  }),
  "Union of eight events, compiled": () => shape.compile(event()),
  "Union of eight events, not compiled": event,
  ...Object.fromEntries(formats.map(({ name }) => [name, () => {
    const isInFormat = Reflect.get(check, name);
    return ({ text }: Fields) => isInFormat(text);
  }])),
};
