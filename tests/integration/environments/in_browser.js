// Runs the cases in a page.

import { assert } from "@surefoot/guards";
import { cases, domCases, messageOf } from "./cases.js";
import { runCases } from "./run_cases.js";

const stackLimit = () => Object.getOwnPropertyDescriptor(Error, "stackTraceLimit");
const atFirst = stackLimit();

export const report = await runCases({
  ...cases,
  ...domCases,
  "a failed assertion leaves Error.stackTraceLimit as it was"(same) {
    same("after the other cases", stackLimit(), atFirst);
    // Older versions of Firefox have no such property. This makes any browser like them.
    delete Error.stackTraceLimit;
    same("the message", messageOf(() => assert.isString(1)), "Expected a string, got 1");
    same("where there was none", "stackTraceLimit" in Error, false);
  },
});
