// The names that each entry exports. Those of the guards follow from the table of guards, and the
// manual's reference says which of them `asserted` has.

import * as asserted from "@surefoot/guards/asserted";
import others from "./exports.json" with { type: "json" };
import { running, table } from "./table.js";

const guards = [...table.map(({ name }) => name), ...running];

/** For each entry, its names in order. */
export const pinned = {
  ...others,
  "./check": guards.toSorted(),
  "./assert": [...guards, "fail", "never", "tsType", "TypeClaims"].sort(),
  "./asserted": Object.keys(asserted),
};
