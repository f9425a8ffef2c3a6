// The ratios that guard a release: our time over that of the fastest contender in `against`.
// `target` is the goal. Where it is missed, or met by less than the noise, `limit` marks a regression.

const EQUALITY = ["fast-equals", "dequal", "fast-deep-equal"];
const CIRCULAR = ["fast-equals, circular"];
const COMPILED = ["ArkType", "zod, compiled", "TypeBox", "sury"];
const INTERPRETED = ["unknownutil", "valibot"];

export const BUDGETS = [
  ["Six assertions, bundled", ["inline"], 1.25],
  ["Six assertions, imported", ["inline"], 1.25, 1.6],
  ["Five lookups", ["@augment-vir/assert"], 0.5],
  ["route.fn, passing", ["inline"], 2],
  ["route.fn, failing", ["inline"], 0.125],
  ["deepEquals, equal records", EQUALITY, 1.25, 1.35],
  ["deepEquals, half different", EQUALITY, 1.25, 1.35],
  ["deepEquals, collections", EQUALITY, 1.5],
  ["deepEquals, equal records", CIRCULAR, 0.5],
  ["deepEquals, half different", CIRCULAR, 0.5],
  ["deepEquals, collections", CIRCULAR, 0.5, 0.65],
  ["Order, compiled", COMPILED, 1.1, 1.45],
  ["Strict order, compiled", COMPILED, 1.1],
  ["Eight events, compiled", COMPILED, 1.1, 1.25],
  ["Order, not compiled", INTERPRETED, 0.75],
  ["Strict order, not compiled", INTERPRETED, 0.75],
  ["Eight events, not compiled", INTERPRETED, 0.75],
  ["Building 100 shapes, not compiled", ["valibot"], 1],
].map(([work, against, target, limit = target]) => ({ work, against, target, limit }));

/** For each single guard, against the fastest peer that gives the same answers. */
export const GUARDS = { target: 1.1, limit: 1.45 };

/** The libraries of single guards. */
export const GUARD_PEERS = ["@augment-vir/assert", "@sindresorhus/is", "@esoh/ts-utils"];
