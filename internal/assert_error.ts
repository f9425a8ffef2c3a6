import type { Issue } from "./faults.ts";
import { hide } from "./keys.ts";

/** Marks an `AssertError`, in every copy of the package. Its key and values must never change. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("surefoot.AssertError");

/**
 * What a failed assertion throws, and by default the only thing a route catches. Its default
 * message is one line, which gives a string subject only by its length, except in equality
 * assertions. The subject is in `actual`, which is not enumerable, so loggers leave it out.
 *
 * @example
 * ```ts
 * import { assert, AssertError } from "@surefoot/guards";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = assertThrows(() => assert.isNumber("hunter2"), AssertError);
 * assertEquals(error.message, "Expected a number, got a string of length 7");
 * assertEquals(error.actual, "hunter2");
 * ```
 */
export class AssertError extends Error {
  /** Always `"AssertError"`. */
  override name: string = "AssertError";
  /** The same for every failure, for code that tells errors apart without the class. */
  readonly code: "ASSERT_FAILED" = "ASSERT_FAILED";
  /** What was expected, in words, such as `a number above 5`. */
  declare readonly expectation: string;
  /** The keys that lead from the subject to the failure; `[]` at the top. */
  declare readonly path: readonly PropertyKey[];
  /** The name of the subject, if the assertion or this constructor was given a `label`. */
  declare readonly label?: string;
  /** The subject. Not enumerable. */
  declare readonly actual: unknown;
  /** The other value of an equality assertion. Not enumerable. */
  declare readonly expected?: unknown;
  /**
   * What `assert.is` found with a shape or schema, up to 100 issues. Not enumerable if any is in
   * another library's words, which may quote the data.
   */
  declare readonly issues?: readonly Issue[];
  /** The `info` that `./compat/assertroute` gave an assertion, or this constructor. */
  declare readonly info?: Record<string, unknown>;

  /** Makes the error for an assertion of your own. */
  constructor(
    message: string = "Assertion failed",
    details: {
      readonly expectation?: string;
      readonly actual?: unknown;
      readonly path?: readonly PropertyKey[];
      readonly label?: string | undefined;
      readonly cause?: unknown;
    } = {},
  ) {
    super(message, details);
    const { expectation, actual, path } = details;
    this.expectation = typeof expectation === "string" ? expectation : "no failure";
    this.path = Array.isArray(path) ? path : [];
    const label = Object.hasOwn(details, "label") && details.label;
    if (typeof label === "string") this.label = label;
    hide(this, "actual", actual);
    // `./compat/assertroute` exports this very class, and its users pass any object as `info`.
    if (typeof expectation !== "string" && arguments[1]) hide(this, "info", details);
  }

  /** Also recognises the errors of a second copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === AssertError
      ? !!(value as { [BRAND]?: unknown } | undefined)?.[BRAND]
      : super[Symbol.hasInstance](value);
  }
}

// React Native's Babel preset does not take a `static` block.
hide(AssertError.prototype, BRAND, true);
