// The twin of a guard is its member of `asserted`. Most twins are made here: for the subpath one by
// one, so that a bundler can drop each, and for the root in a loop, so that it need not load them.

import { type Caller, failAs } from "../_failure/fail.ts";

type Check = (value: unknown, first: unknown, second: unknown) => boolean;

const twins = /* @__PURE__ */ new Map<Caller, Caller>();

/** A function that returns its subject if that passes the check, and else fails as the assertion. */
export function twinOf<Twin>(check: Caller, assertion: Caller): Twin {
  // No guard has more than two arguments between its subject and its message.
  function twin(value: unknown, first: unknown, second: unknown, third: unknown): unknown {
    if (!(check as Check)(value, first, second)) {
      failAs(twin, assertion, ...[value, first, second, third].slice(0, check.length + 1));
    }
    return value;
  }
  return (twins.get(check) ?? twins.set(check, twin).get(check)) as Twin;
}
