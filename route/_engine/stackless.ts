// Capturing a stack is most of what a failure costs. Under a route that will discard the error,
// assertions throw one of these instead.

import type { Stackless } from "../../assert/_failure/mode.ts";
import { AssertError } from "../../assert/assert_error.ts";
import { BRAND } from "../../internal/brand.ts";

function define(): Stackless {
  class StacklessError {
    #text: () => string;
    #actual: unknown;
    name = "AssertError";
    code = "ASSERT_FAILED";
    declare expectation: string;
    declare path: readonly PropertyKey[];

    constructor(
      text: () => string,
      expectation: string,
      actual: unknown,
      path: readonly PropertyKey[],
    ) {
      this.#text = text;
      this.#actual = actual;
      this.expectation = expectation;
      this.path = path;
    }
    get message(): string {
      return this.#text();
    }
    set message(message: string) {
      this.#text = () => message;
    }
    get actual(): unknown {
      return this.#actual;
    }
  }
  // Inheriting this way leaves Error's constructor uncalled.
  Object.assign(Object.setPrototypeOf(StacklessError.prototype, AssertError.prototype), {
    stack: "AssertError: raised in a route, without a stack. Its onError option gives a full one.",
    [BRAND]: "stackless",
  });
  return StacklessError as Stackless;
}

/** The class of the cheap errors. */
export const StacklessError: Stackless = /* @__PURE__ */ define();

/**
 * The error as it may be handed out. A stackless one gets this far only by a detour, such as a
 * promise that was rejected under another route, or a route of a second copy of the package.
 */
export function withStack(error: AssertError): AssertError {
  return (error as { [BRAND]?: unknown })[BRAND] === "stackless"
    ? Object.defineProperties(
      new AssertError(error.message, error),
      Object.getOwnPropertyDescriptors(error),
    )
    : error;
}
