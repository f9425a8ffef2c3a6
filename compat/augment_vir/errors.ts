import { AssertError } from "../../assert/assert_error.ts";
import { deepEquals } from "../../assert/equality.ts";
import { hide } from "../../internal/keys.ts";

/** Puts the user's message, if there is one, in front of the other. */
function joinMessages(message: string | undefined, userMessage: string | undefined) {
  return userMessage ? `${userMessage.replace(/\.$/, "")}: ${message}` : message;
}

/** What a failed assertion throws: every `AssertError` is an instance. Core: `AssertError`. */
export class AssertionError extends AssertError {
  /** Makes an error. The second argument is a message to put in front, or the core's details. */
  constructor(
    message?: string,
    userMessage?: string | ConstructorParameters<typeof AssertError>[1],
  ) {
    const isText = typeof userMessage === "string";
    super(isText ? joinMessages(message, userMessage) : message, isText ? {} : userMessage);
  }

  /** Also recognises the errors that the assertions throw, which are of the core's class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === AssertionError
      ? value instanceof AssertError
      : super[Symbol.hasInstance](value);
  }
}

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
export class DiffError extends AssertionError {
  /** `"DiffError"` for an error that you make yourself. */
  override name: string = "DiffError";

  /** Makes an error whose message ends with the first difference between the two values. */
  constructor(message: string, actual: unknown, expected: unknown, userMessage?: string) {
    super(joinMessages(message, userMessage) + describeDifference(actual, expected), { actual });
    hide(this, "expected", expected);
  }

  /** Also recognises the errors that the equality assertions throw. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DiffError
      ? value instanceof AssertError && "expected" in value
      : super[Symbol.hasInstance](value);
  }
}
