/**
 * The names of `@augment-vir/assert`.
 *
 * ```ts
 * import { assert } from "@surefoot/guards/compat/augment-vir";
 *
 * assert.isLengthAtLeast(["a", "b"], 1);
 * ```
 *
 * @module
 */

import { bareAssert } from "../../assert/groups.ts";
import type { ok } from "../../assert/mod.ts";
import { group } from "../../internal/group.ts";
import * as members from "./_members.ts";

export { AssertError as AssertionError } from "../../assert/assert_error.ts";
export { check } from "../../assert/groups.ts";
export { HttpStatusCategory } from "../../check/http.ts";

/** The core's `assert`, except that `never(message)` is what the core calls `fail`. */
export const assert: typeof ok & typeof members = /* @__PURE__ */ group(
  /* @__PURE__ */ bareAssert(),
  members,
);
