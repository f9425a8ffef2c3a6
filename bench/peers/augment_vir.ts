import { assert } from "@augment-vir/assert";
import { assertionEntries } from "../contenders/entries.ts";

export const entries = assertionEntries((record) => {
  assert.isObject(record);
  assert.isInteger(record.id as number);
  assert.isString(record.name);
  assert.isNumber(record.score);
  assert.isBoolean(record.active);
  assert.isArray(record.tags);
  return true;
});
