// The work that is timed. The code that does it is in contenders/ and peers/.

import * as data from "./data.ts";
import { CHECKS } from "./values.ts";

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

/** In a case of one check, half of the values pass. */
const checks = Object.entries(CHECKS).map(([group, ofGroup]) => [
  group,
  Object.fromEntries(
    Object.entries(ofGroup).map(([name, samples]) => [name, { samples, wrongEvery: 2 }]),
  ),
]);

/** The cases, under the headings that `deno bench` and the manual show them. */
export const GROUPS: Record<string, Record<string, Case>> = {
  ...Object.fromEntries(checks),
  "Formats": Object.fromEntries(data.formats.map(({ name, samples }) => [name, { samples }])),
  "Assertions and routes": {
    "Six assertions, bundled": passing,
    "Six assertions, not bundled": passing,
    "Six calls of asserted": passing,
    "A failing assertion": failing,
    "A passing route": passing,
    // V8 goes through slower forms of this code for the first 200,000 calls or so.
    "A failing route": { ...failing, warmUpCalls: 300_000 },
    "Four lookups": { samples: data.members },
  },
  "Equality": {
    "deepEquals on records": { samples: data.pairsOfOrders, wrongEvery: Infinity },
    "deepEquals on a Map and a Set": {
      samples: data.pairsOfCollections,
      wrongEvery: Infinity,
      warmUpCalls: 10_000,
    },
  },
  "Shapes": {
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
  },
};

export const CASES: Record<string, Case> = Object.assign({}, ...Object.values(GROUPS));

/** This work is done once by each process, so it has no inputs and is not among the `CASES`. */
export const IMPORTING = "Importing the root";

/** The names of the work that a regular expression matches, whatever their letter case. */
export function workMatching(pattern = ""): string[] {
  const all = [...Object.keys(CASES), IMPORTING];
  const found = all.filter((work) => new RegExp(pattern, "i").test(work));
  if (!found.length) throw new Error(`No case matches /${pattern}/. There are:\n${all.join("\n")}`);
  return found;
}
