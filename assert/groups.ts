// The callable groups of the root entry. Each needs its explicit type, because an assertion narrows
// only through names that have one (TS2775).

import * as checks from "../check/mod.ts";
import { infoOf } from "../internal/described.ts";
import { group } from "../internal/group.ts";
import { hide } from "../internal/keys.ts";
import type { Message } from "../types/vocabulary.ts";
import { failCheck } from "./_failure/fail.ts";
import * as returning from "./asserted/mod.ts";
import * as assertions from "./mod.ts";

// Each group is built on a function of its own, so that the `ok` that the subpaths export does not
// gain the group's members.

function bareCheck(): typeof checks.ok {
  // Not `described`: it redefines `name`, after which V8 stores the group as a slow dictionary.
  return hide(
    function ok(value: unknown): boolean {
      return !!value;
    },
    "~info",
    infoOf(checks.ok),
  ) as unknown as typeof checks.ok;
}

/** A new function that does what `assert.ok` does, to build a group on. */
export function bareAssert(): typeof assertions.ok {
  return function assert(value: unknown, message?: Message): void {
    if (!value) failCheck(assert, value, checks.ok, message);
  };
}

function bareAsserted<T>(value: T, message?: Message): NonNullable<T> {
  // Not in the `return`: Bun would drop this frame, at which the stack is to be cut.
  if (value === null || value === undefined) {
    failCheck(bareAsserted, value, checks.isDefined, message);
  }
  return value;
}

/**
 * Every check, such as `check.isString(value)`. A check returns a boolean, and narrows the type of
 * its subject where it can. The bare call, `check(value)`, tests for a truthy value.
 *
 * The {@link [check]} entry lists and documents them.
 */
export const check: typeof checks.ok & typeof checks = /* @__PURE__ */ group(
  /* @__PURE__ */ bareCheck(),
  checks,
);

/**
 * Every assertion, such as `assert.isString(value)`. An assertion throws an `AssertError`, or
 * narrows its subject. The bare call, `assert(value)`, asserts a truthy value.
 *
 * The {@link [assert]} entry lists and documents them.
 */
export const assert: typeof assertions.ok & typeof assertions = /* @__PURE__ */ group(
  /* @__PURE__ */ bareAssert(),
  assertions,
);

/**
 * The assertions that return their subject, such as `asserted.isString(value)`. The bare call,
 * `asserted(value)`, returns anything but `null` and `undefined`.
 *
 * The {@link [asserted]} entry lists and documents them.
 */
export const asserted: typeof returning.ok & typeof returning = /* @__PURE__ */ group(
  bareAsserted,
  returning,
);
