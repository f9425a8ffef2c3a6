// The callable groups of the root entry. Each needs its explicit type, because an assertion narrows
// only through names that have one (TS2775).

import * as checks from "../check/mod.ts";
import { infoOf } from "../internal/described.ts";
import { hide } from "../internal/keys.ts";
import { VENDOR } from "../internal/standard_schema.ts";
import type { WithoutVoid } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { failCheck } from "./_failure/fail.ts";
import * as returning from "./asserted/mod.ts";
import * as assertions from "./mod.ts";

/** The function `bare`, with the members on it. `bare` must be a function that nothing else exports. */
export function group<Bare extends object, Members extends object>(
  bare: Bare,
  members: Members,
): Bare & Members {
  // Getters are faster here than values: V8 knows a getter from the object's layout (its hidden
  // class) alone, but must load and test a value at every call. The symbol gives each group a
  // layout of its own. Without it, V8 turns the group into a dictionary, which is far slower.
  Object.defineProperty(bare, Symbol(), {});
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(bare, name, { get: () => member, enumerable: true });
  }
  return bare as Bare & Members;
}

/** Throws if a bare call was given one of our checks or shapes, which it would ignore. */
function refuseGuard(name: string, value: unknown, second: object): void {
  const marks = second as { "~info"?: unknown; "~standard"?: { vendor?: unknown } };
  // A Set's `forEach` gives each member as both arguments.
  if ((marks["~info"] || marks["~standard"]?.vendor === VENDOR) && second !== value) {
    throw new TypeError(`${name}(value) takes no guard. Write ${name}.is(value, guard)`);
  }
}

// Each group is built on a function of its own, so that the `ok` that the subpaths export does not
// gain the group's members.

function bareCheck(): typeof checks.ok {
  // Not `described`: it redefines `name`, after which V8 stores the group as a slow dictionary.
  return hide(
    function ok(value: unknown, second: unknown = undefined): boolean {
      if (typeof second === "function") refuseGuard("check", value, second);
      return !!value;
    },
    "~info",
    infoOf(checks.ok),
  ) as unknown as typeof checks.ok;
}

/** A new function that does what `assert.ok` does, to build a group on. */
export function bareAssert(): typeof assertions.ok {
  return function assert(value: unknown, message?: Message): void {
    if (typeof message === "function") refuseGuard("assert", value, message);
    if (!value) failCheck(assert, value, checks.ok, message);
  };
}

function bareAsserted<T, Now = unknown>(
  value: T,
  message?: Message,
): WithoutVoid<Now, T, NonNullable<T>> {
  if (typeof message === "function") refuseGuard("asserted", value, message);
  // Not in the `return`: Bun would drop this frame, at which the stack is to be cut.
  if (value === null || value === undefined) {
    failCheck(bareAsserted, value, checks.isDefined, message);
  }
  return value as never;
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
