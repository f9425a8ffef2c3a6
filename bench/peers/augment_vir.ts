import { assert, check } from "@augment-vir/assert";
import { type Fields, REGIONS, Role } from "../cases/data.ts";
import { Model, PATTERN } from "../cases/values.ts";
import { assertionEntries, checkEntries } from "../contenders/entries.ts";

export const entries = {
  ...checkEntries({
    "isString": check.isString,
    "isNumber": check.isNumber,
    "isInteger": check.isInteger,
    "isNullish": check.isNullish,
    "isPrimitive": check.isPrimitive,
    "matches": (text) => check.matches(text, PATTERN),
    "isObject": check.isObject,
    "isPlainObject": check.isPlainObject,
    "isFunction": check.isFunction,
    "isError": check.isError,
    "isPromise": check.isPromise,
    "isPromiseLike": check.isPromiseLike,
    "instanceOf": (value) => check.instanceOf(value, Model),
    "isArray": check.isArray,
    "isEmpty, on objects": check.isEmpty,
    "hasKey": (value) => check.hasKey(value, "id"),
    "hasValue, on objects": (value) => check.hasValue(value, 1),
    "isIn": (value) => check.isIn(value, REGIONS),
    "isEnumValue": (value) => check.isEnumValue(value, Role),
    "isUuid": ({ text }: Fields) => check.isUuid(text),
  }),
  ...assertionEntries((record) => {
    assert.isObject(record);
    assert.isInteger(record.id as number);
    assert.isString(record.name);
    assert.isNumber(record.score);
    assert.isBoolean(record.active);
    assert.isArray(record.tags);
    return true;
  }),
};
