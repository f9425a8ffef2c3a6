import { AssertError } from "../../internal/assert_error.ts";
import { deepEquals } from "../../assert/equality.ts";
import { hide } from "../../internal/keys.ts";

/** Puts the user's message, if there is one, in front of the other. */
function joinMessages(message: string, userMessage: string | undefined): string {
  return userMessage ? `${userMessage.replace(/\.$/, "")}: ${message}` : message;
}

export { AssertError as AssertionError };

/** What `deepEquals` says of the first difference, on a line of its own, if there is one. */
function describeDifference(actual: unknown, expected: unknown): string {
  try {
    deepEquals(actual, expected as object);
    return "";
  } catch (error) {
    return `\n${(error as Error).message}`;
  }
}

/** An error that says where two values differ. Core: an `AssertError` that has `expected`. */
export class DiffError extends AssertError {
  /** Makes an error whose message ends with the first difference between the two values. */
  constructor(message: string, actual: unknown, expected: unknown, userMessage?: string) {
    super(joinMessages(message, userMessage) + describeDifference(actual, expected), {
      expectation: "equal values",
      actual,
    });
    // Not a field: beside one, `deno pack` turns the computed key below into a side effect.
    this.name = "DiffError";
    hide(this, "expected", expected);
  }

  /** Also recognises the errors that the equality assertions throw. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DiffError
      ? value instanceof AssertError && "expected" in value
      : super[Symbol.hasInstance](value);
  }
}
