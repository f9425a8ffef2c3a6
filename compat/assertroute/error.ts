import { AssertError as CoreError } from "../../internal/assert_error.ts";

/** What a failed assertion throws. */
export type AssertError = CoreError;

/**
 * What a failed assertion throws. `new AssertError(message, info)` keeps `info`. Core: `AssertError`,
 * which is the same class.
 */
export const AssertError:
  & typeof CoreError
  & (new (message?: string, info?: Record<string, unknown>) => CoreError) = CoreError;
