import { assertThrows } from "@std/assert";
import { AssertError } from "@surefoot/guards";

/** The `AssertError` that the body must throw. */
export function failure(body) {
  return assertThrows(body, AssertError);
}

/** The `AssertError` that the body throws, if it does. Any other error is thrown on. */
export function failureIfAny(body) {
  try {
    body();
  } catch (thrown) {
    if (thrown instanceof AssertError) return thrown;
    throw thrown;
  }
}

/** The one form of a default message. */
export const SENTENCE = /^(?=.{1,500}$)(?!.*\p{C})Expected .+, got .+$/u;
