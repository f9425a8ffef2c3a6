// A user's module. It is timed as it stands, and again after esbuild has bundled it with Surefoot.

import { assert } from "@surefoot/guards";
import type { Fields } from "../cases/data.ts";

export function sixAssertions(record: Fields): boolean {
  assert.isObject(record);
  assert.isInteger(record.id);
  assert.isString(record.name);
  assert.isNumber(record.score);
  assert.isBoolean(record.active);
  assert.isArray(record.tags);
  return true;
}
