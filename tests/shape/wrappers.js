import { shape } from "@surefoot/guards";
import fc from "fast-check";

/** Wrappers that add no rule. */
export const wrappers = fc.constantFrom(
  shape.from,
  shape.compile,
  shape.withJsonSchema,
  (guard) => shape.describe(guard, "Words"),
  (guard) => shape.withMessage(guard, () => undefined),
  (guard) => shape.lazy(() => guard),
);
