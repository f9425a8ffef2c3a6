import * as utils from "@esoh/ts-utils";
import { assertionEntries } from "../contenders/entries.ts";

export const entries = assertionEntries((record) => {
  utils.assertObject(record);
  utils.assert(Number.isInteger(record.id));
  utils.assertString(record.name);
  utils.assertNumber(record.score);
  utils.assertBoolean(record.active);
  utils.assertArray(record.tags);
  return true;
});
