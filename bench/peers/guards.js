// The libraries of single guards. Their checks are listed under the names of ours.

import { applied, argumentsOf } from "../cases/guards.js";
import { KEYS, REGIONS, Role } from "../data.js";
import { caught } from "../loop.js";

function entries(checks, six) {
  const shared = Object.keys(argumentsOf).filter((name) => checks[name]);
  return {
    ...Object.fromEntries(shared.map((name) => [name, () => applied(checks[name], name)])),
    "Six assertions, bundled": () => six,
    "Six assertions, failing": () => caught(six),
  };
}

export async function augmentVir() {
  const { assert, check } = await import("@augment-vir/assert");
  return {
    ...entries(check, (record) => {
      assert.isObject(record);
      assert.isInteger(record.id);
      assert.isString(record.name);
      assert.isNumber(record.score);
      assert.isBoolean(record.active);
      assert.isArray(record.tags);
      return true;
    }),
    "Five lookups": () => (record) => {
      assert.hasKeys(record, KEYS);
      assert.isEnumValue(record.role, Role);
      assert.isIn(record.region, REGIONS);
      assert.isUuid(record.uuid);
      assert.isNotEmpty(record.tags);
      return true;
    },
  };
}

export async function sindresorhus() {
  const is = await import("@sindresorhus/is");
  const checks = {
    ...is,
    isBigInt: is.isBigint,
    isNaN: is.isNan,
    isNullish: is.isNullOrUndefined,
    isDate: is.isValidDate,
    isPromise: is.isNativePromise,
    isPositive: is.isPositiveNumber,
    isNegative: is.isNegativeNumber,
    isNonBlankString: is.isNonEmptyStringAndNotWhitespace,
    isUrl: is.isUrlString,
    isEnumValue: is.isEnumCase,
  };
  return entries(checks, (record) => {
    is.assertObject(record);
    is.assertInteger(record.id);
    is.assertString(record.name);
    is.assertNumber(record.score);
    is.assertBoolean(record.active);
    is.assertArray(record.tags);
    return true;
  });
}

export async function tsUtils() {
  const module = await import("@esoh/ts-utils");
  const utils = module.default ?? module;
  const { assert, assertArray, assertBoolean, assertNumber, assertObject, assertString } = utils;
  return entries(
    { ...utils, isDefined: utils.isNotNullish, isNotUndefined: utils.isDefined },
    (record) => {
      assertObject(record);
      assert(Number.isInteger(record.id));
      assertString(record.name);
      assertNumber(record.score);
      assertBoolean(record.active);
      assertArray(record.tags);
      return true;
    },
  );
}
