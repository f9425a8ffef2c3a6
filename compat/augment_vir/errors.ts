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

// `deno pack` turns a computed key into a side effect, unless its class is inside a function.
function defineBase(): typeof AssertError {
  return class extends AssertError {
    static override [Symbol.hasInstance](value: unknown): boolean {
      return this === DiffError
        ? value instanceof AssertError && "expected" in value
        : super[Symbol.hasInstance](value);
    }
  };
}

// Makes `instanceof DiffError` also recognise the errors that the equality assertions throw.
const /** @internal */ Recognising: typeof AssertError = /* @__PURE__ */ defineBase();

/** An error that says where two values differ. Core: an `AssertError` that has `expected`. */
export class DiffError extends Recognising {
  /** `"DiffError"` for an error that you make yourself. */
  override name: string = "DiffError";

  /** Makes an error whose message ends with the first difference between the two values. */
  constructor(message: string, actual: unknown, expected: unknown, userMessage?: string) {
    super(joinMessages(message, userMessage) + describeDifference(actual, expected), {
      expectation: "equal values",
      actual,
    });
    hide(this, "expected", expected);
  }
}
