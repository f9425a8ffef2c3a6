/**
 * The names of `@augment-vir/assert`. Its `assert` and `check` are the core's, member for member.
 *
 * ```ts
 * import { assert } from "@surefoot/guards/compat/augment-vir";
 *
 * assert.isLengthAtLeast(["a", "b"], 1);
 * ```
 *
 * @module
 */

export { AssertError as AssertionError } from "../assert/assert_error.ts";
export { assert, check } from "../assert/groups.ts";
export { HttpStatusCategory } from "../check/http.ts";
