// The work that is timed, and its targets. The code that does it is in contenders/ and peers/.

import * as data from "./data.ts";

/** The timed function. It takes one input, and says whether that is valid. */
export type Test = (input: never) => unknown;

/** One contender's tests, by the name of the case. Making a test is not timed. */
export type Entries = Record<string, () => Test | Promise<Test>>;

export interface Case {
  samples: data.Samples;
  /** One timed input in this many is invalid. The default is 16. */
  wrongEvery?: number;
  /** The calls to make before the timing starts, if not the usual number. */
  warmUpCalls?: number;
  /** Whether the answer to an invalid input is its wrong key, in place of `false`. */
  namesWrongKey?: boolean;
}

const passing = { samples: data.records, wrongEvery: Infinity };
const failing = { samples: data.records, wrongEvery: 1, warmUpCalls: 10_000 };
// Each of the fifty functions needs as many calls as the one function of another case.
const fifty = { samples: data.fifty, warmUpCalls: 2_000_000 };

export const CASES: Record<string, Case> = {
  "Six assertions, bundled": passing,
  "Six assertions, not bundled": passing,
  "A failing assertion": failing,
  "A passing route": passing,
  "A failing route": failing,
  "Four lookups": { samples: data.members },
  "deepEquals on records": { samples: data.pairsOfOrders, wrongEvery: Infinity },
  "deepEquals on a Map and a Set": {
    samples: data.pairsOfCollections,
    wrongEvery: Infinity,
    warmUpCalls: 10_000,
  },
  "Account, compiled": { samples: data.accounts },
  "Account, not compiled": { samples: data.accounts },
  "Sign-up form, compiled": { samples: data.signups },
  "Sign-up form, not compiled": { samples: data.signups },
  "Order, compiled": { samples: data.orders },
  "Order, not compiled": { samples: data.orders },
  "Issues of an invalid order": { samples: data.orders, wrongEvery: 1, namesWrongKey: true },
  "Union of eight events, compiled": { samples: data.events },
  "Union of eight events, not compiled": { samples: data.events },
  "Six keys of forty, not compiled": { samples: data.wideObjects },
  "Fifty shapes, compiled": fifty,
  "Fifty shapes, not compiled": fifty,
  "Building a shape": { samples: data.fifty, wrongEvery: Infinity },
  ...Object.fromEntries(data.formats.map(({ name, samples }) => [name, { samples }])),
};

/** This work is done once by each process, so it has no inputs and is not among the `CASES`. */
export const IMPORTING = "Importing the root";

/**
 * The most that Surefoot's time may be, divided by the rival's: one limit, or one each for Deno, Node
 * and Bun. With no rival named, it is the fastest peer. A missed target fails no command.
 */
export const TARGETS: Record<string, { limits: number[]; rival?: string }> = {
  "Six assertions, bundled": { limits: [1.25], rival: "hand-written" },
  "Six assertions, not bundled": { limits: [1.25], rival: "hand-written" },
  "A failing assertion": { limits: [1.5], rival: "hand-written" },
  "A failing route": { limits: [0.1, 0.15, 0.5], rival: "hand-written" },
  "deepEquals on records": { limits: [1.25], rival: "dequal" },
  "Account, compiled": { limits: [1.15] },
  "Account, not compiled": { limits: [0.5] },
  "Sign-up form, compiled": { limits: [1.05] },
  "Sign-up form, not compiled": { limits: [0.6] },
  "Order, compiled": { limits: [1.05] },
  "Six keys of forty, not compiled": { limits: [0.45], rival: "valibot" },
  "Fifty shapes, compiled": { limits: [0.5] },
  "Fifty shapes, not compiled": { limits: [0.17], rival: "valibot" },
  "Building a shape": { limits: [1.2], rival: "valibot" },
  [IMPORTING]: { limits: [1], rival: "zod" },
};

/** The names of the work that a regular expression matches, whatever their letter case. */
export function workMatching(pattern = ""): string[] {
  const all = [...Object.keys(CASES), IMPORTING];
  const found = all.filter((work) => new RegExp(pattern, "i").test(work));
  if (!found.length) throw new Error(`No case matches /${pattern}/. There are:\n${all.join("\n")}`);
  return found;
}
