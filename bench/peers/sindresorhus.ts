import * as is from "@sindresorhus/is";
import type { Fields } from "../cases/data.ts";
import { caught } from "../cases/caught.ts";
import { guardEntries } from "../cases/guards.ts";
import type { Entries } from "../cases/types.ts";

function six(record: Fields) {
  is.assertObject(record);
  is.assertInteger(record.id);
  is.assertString(record.name);
  is.assertNumber(record.score);
  is.assertBoolean(record.active);
  is.assertArray(record.tags);
  return true;
}

export const entries: Entries = {
  ...guardEntries({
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
  }),
  "Six assertions, imported": () => six,
  "Six assertions, failing": () => caught(six),
};
