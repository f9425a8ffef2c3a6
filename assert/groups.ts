// The callable groups. Each needs its explicit type: an assertion narrows only through names that
// have one (TS2775).

import * as checks from "../check/mod.ts";
import * as returning from "./asserted/mod.ts";
import * as assertions from "./mod.ts";

/** The members' bare call, with the members on it. */
export function group<Members extends { ok: object }>(members: Members): Members["ok"] & Members {
  // V8 knows a getter from an object's layout alone, where it would load and test a value at every
  // call. It keeps a layout only if no other object has these keys with other getters; hence the
  // symbol. Without it, the group is a dictionary and ten times as slow.
  const bare = Object.defineProperty(members.ok, Symbol(), {});
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(bare, name, { get: () => member, enumerable: true });
  }
  return bare as Members["ok"] & Members;
}

/** Questions: each gives a boolean and narrows both branches. `check(value)` tests truthiness. */
export const check: typeof checks.ok & typeof checks = /* @__PURE__ */ group(checks);

/** Demands: each throws an `AssertError` or narrows. `assert(value)` demands truthiness. */
export const assert: typeof assertions.ok & typeof assertions = /* @__PURE__ */ group(assertions);

/** Demands that return their subject. `asserted(value)` demands one that is not nullish. */
export const asserted: typeof returning.ok & typeof returning = /* @__PURE__ */ group(returning);
