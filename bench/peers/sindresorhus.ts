import * as is from "@sindresorhus/is";
import { type Fields, REGIONS, Role } from "../cases/data.ts";
import { Model } from "../cases/values.ts";
import { assertionEntries, checkEntries } from "../contenders/entries.ts";

const isRegion = is.isOneOf(REGIONS);

export const entries = {
  ...checkEntries({
    "isString": is.isString,
    "isNonEmptyString": is.isNonEmptyString,
    "isNumber": is.isNumber,
    "isInteger": is.isInteger,
    "isNullish": is.isNullOrUndefined,
    "isPrimitive": is.isPrimitive,
    // Its own `isObject` passes arrays and functions.
    "isObject": (value) => is.isObject(value) && !is.isArray(value) && !is.isFunction(value),
    "isPlainObject": is.isPlainObject,
    "isFunction": is.isFunction,
    "isDate": is.isValidDate,
    "isError": is.isError,
    "isMap": is.isMap,
    "isSet": is.isSet,
    "isPromise": is.isNativePromise,
    "isPromiseLike": is.isPromise,
    "instanceOf": (value) => is.isDirectInstanceOf(value, Model),
    "isArray": is.isArray,
    "isNonEmptyArray": is.isNonEmptyArray,
    "isArrayOf, nine strings": (value) => is.isArray(value, is.isString),
    "isEmpty, on objects": is.isEmptyObject,
    "isIn": isRegion,
    "isEnumValue": (value) => is.isEnumCase(value, Role),
    "isUrl": ({ text }: Fields) => is.isUrlString(text),
  }),
  ...assertionEntries((record) => {
    is.assertObject(record);
    is.assertInteger(record.id);
    is.assertString(record.name);
    is.assertNumber(record.score);
    is.assertBoolean(record.active);
    is.assertArray(record.tags);
    return true;
  }),
};
