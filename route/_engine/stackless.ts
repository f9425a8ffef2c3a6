// Capturing a stack is most of what a failure costs. Under a route that will discard the error,
// assertions throw one of these instead. It does not call Error's constructor, but inherits from
// `AssertError` and has the same fields.

import type { Stackless } from "../../assert/_failure/state.ts";
import { AssertError, BRAND } from "../../internal/assert_error.ts";
import { hide } from "../../internal/keys.ts";

function defineStackless(): Stackless {
  class StacklessError {
    // A private field hides the subject from loggers, and is far faster to set than `hide`.
    #actual: unknown;
    name = "AssertError";
    code = "ASSERT_FAILED";
    // It is enumerable, since `structuredClone` copies nothing else from such an object.
    message: string;
    expectation: string;
    path: readonly PropertyKey[];

    constructor(
      message: string,
      expectation: string,
      actual: unknown,
      path: readonly PropertyKey[],
    ) {
      this.message = message;
      this.expectation = expectation;
      this.path = path;
      this.#actual = actual;
    }
    get actual(): unknown {
      return #actual in this ? this.#actual : undefined;
    }
    set actual(actual: unknown) {
      this.#actual = actual;
    }
    get stack(): string {
      return `${this}\n    (raised in a route, without a stack; its onError option gives one)`;
    }
    set stack(stack: string) {
      hide(this, "stack", stack);
    }
  }
  const prototype = Object.setPrototypeOf(StacklessError.prototype, AssertError.prototype);
  hide(hide(prototype, BRAND, "stackless"), "constructor", AssertError);
  return StacklessError as Stackless;
}

/** The class of the errors without a stack. */
export const StacklessError: Stackless = /* @__PURE__ */ defineStackless();

/** Each error has one copy, so that `catches`, `onError` and the listeners all get the same. */
const copies = /* @__PURE__ */ new WeakMap<AssertError, AssertError>();

/**
 * The error with a stack, ready to give to the user. One without a stack gets here only indirectly,
 * as from a promise that was rejected under another route, or a route of a second copy of the
 * package.
 */
export function withStack(error: AssertError): AssertError {
  if ((error as { [BRAND]?: unknown })[BRAND] !== "stackless") return error;
  if (!copies.has(error)) {
    const { message: _, ...fields } = Object.getOwnPropertyDescriptors(error);
    copies.set(error, Object.defineProperties(new AssertError(error.message, error), fields));
  }
  return copies.get(error)!;
}
