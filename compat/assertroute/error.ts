import { AssertError as CoreError } from "../../assert/assert_error.ts";
import { hide } from "../../internal/keys.ts";

/**
 * What a failed assertion throws: every error of the core's class is an instance. Core:
 * `AssertError`, whose constructor takes no `info`.
 */
export class AssertError extends CoreError {
  /** Makes an error that keeps `info`. The core's details, such as `cause`, are also read from it. */
  constructor(
    message?: string,
    info?: Record<string, unknown> | ConstructorParameters<typeof CoreError>[1],
  ) {
    const { expectation, path, ...details } = info ?? {};
    super(message, {
      ...details,
      ...typeof expectation === "string" && { expectation },
      ...Array.isArray(path) && { path },
    });
    // Loggers must not see `actual`, not even inside `info`.
    if ("actual" in details) hide(this, "info", info);
    else if (info) Object.assign(this, { info });
  }

  /** Also recognises the errors that the assertions throw, which are of the core's class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === AssertError ? value instanceof CoreError : super[Symbol.hasInstance](value);
  }
}
