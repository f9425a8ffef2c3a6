import * as is from "@sindresorhus/is";
import { assertionEntries } from "../contenders/entries.ts";

export const entries = assertionEntries((record) => {
  is.assertObject(record);
  is.assertInteger(record.id);
  is.assertString(record.name);
  is.assertNumber(record.score);
  is.assertBoolean(record.active);
  is.assertArray(record.tags);
  return true;
});
