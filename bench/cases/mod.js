// A case has `inputs`, and contenders that each make a test for one input. `inline` is the baseline.

import assertions from "./assertions.js";
import equality from "./equality.js";
import shapes from "./shapes.js";

export const cases = { ...assertions, ...equality, ...shapes };
export { default as guardCases } from "./guards.js";
