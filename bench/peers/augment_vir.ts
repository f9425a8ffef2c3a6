import { assert, check } from "@augment-vir/assert";
import { type Fields, KEYS, REGIONS, Role } from "../cases/data.ts";
import { caught } from "../cases/caught.ts";
import { guardEntries } from "../cases/guards.ts";
import type { Entries } from "../cases/types.ts";

function six(record: Fields) {
  assert.isObject(record);
  assert.isInteger(record.id as number);
  assert.isString(record.name);
  assert.isNumber(record.score);
  assert.isBoolean(record.active);
  assert.isArray(record.tags);
  return true;
}

export const entries: Entries = {
  ...guardEntries(check),
  "Six assertions, imported": () => six,
  "Six assertions, failing": () => caught(six),
  "Five lookups": () => (record: Fields) => {
    assert.hasKeys(record, KEYS);
    assert.isEnumValue(record.role, Role);
    assert.isIn(record.region, REGIONS);
    assert.isUuid(record.uuid);
    assert.isNotEmpty(record.tags as string[]);
    return true;
  },
};
