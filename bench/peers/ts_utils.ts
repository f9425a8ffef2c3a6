import * as utils from "@esoh/ts-utils";
import type { Fields } from "../cases/data.ts";
import { caught } from "../cases/caught.ts";
import { guardEntries } from "../cases/guards.ts";
import type { Entries } from "../cases/types.ts";

function six(record: Fields) {
  utils.assertObject(record);
  utils.assert(Number.isInteger(record.id));
  utils.assertString(record.name);
  utils.assertNumber(record.score);
  utils.assertBoolean(record.active);
  utils.assertArray(record.tags);
  return true;
}

export const entries: Entries = {
  ...guardEntries({ ...utils, isDefined: utils.isNotNullish, isNotUndefined: utils.isDefined }),
  "Six assertions, imported": () => six,
  "Six assertions, failing": () => caught(six),
};
