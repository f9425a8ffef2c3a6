// The names that each entry exports. Those of the guards follow from the table of guards.

import others from "./exports.json" with { type: "json" };
import { running, table } from "./table.js";

const guards = [...table.map(({ name }) => name), ...running];

/** For each entry, its names in order. */
export const pinned = {
  ...others,
  "./check": guards.toSorted(),
  "./assert": [...guards, "fail", "never", "tsType", "TypeClaims"].sort(),
  "./asserted": [...guards, "eventually", "json", "property"].sort(),
};
