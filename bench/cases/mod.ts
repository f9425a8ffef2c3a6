import { assertionCases } from "./assertions.ts";
import { equalityCases } from "./equality.ts";
import { guardCases } from "./guards.ts";
import { shapeCases } from "./shapes.ts";
import { signupCases } from "./signup.ts";
import type { Case } from "./types.ts";

/** Every case but those of the single guards, by name. */
export const mainCases: Record<string, Case> = {
  ...assertionCases,
  ...equalityCases,
  ...shapeCases,
  ...signupCases,
};

/** Every case, by name. */
export const cases: Record<string, Case> = { ...mainCases, ...guardCases };
