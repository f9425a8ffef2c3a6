import type { GuardLike } from "../internal/standard_schema.ts";
import type { AsOptionalAs, OptionalShape, RefinesOf } from "../types/_inference/mod.ts";
import type { Infer } from "../types/guard.ts";
import { define } from "./_engine/define.ts";
import { nodeOf, passesInline } from "./_engine/node.ts";
import type { Node } from "./_engine/types.ts";
import { wrapShape } from "./_engine/wrap.ts";

/** A shape of the inner node's values and one more. */
function orValue<S>(
  inner: Node,
  extra: null | undefined,
  isOptional: boolean,
  rule = inner.rule,
): S {
  const { inline, test } = inner;
  return define(
    {
      test: (value, run) =>
        value === extra || (inline ? passesInline(inline, value) : test(value, run)),
      rule,
      hasRightKind: inner.hasRightKind,
      inspect: (value) => inner.hasRightKind(value) || extra === undefined ? inner : undefined,
      form: { kind: "or", inner, value: extra },
    },
    [inner],
    isOptional,
  );
}

/**
 * A field that may be absent or hold `undefined`.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ nick: shape.optional(check.isString) });
 * assertEquals([isUser({}), isUser({ nick: undefined }), isUser({ nick: null })], [true, true, false]);
 * ```
 */
export function optional<G extends GuardLike>(
  guard: G,
): OptionalShape<Infer<G> | undefined, RefinesOf<G>> {
  return orValue(nodeOf(guard), undefined, true);
}

/**
 * A field that may be absent. If it is there it must pass, even when it holds `undefined`.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ nick: shape.exactOptional(check.isString) });
 * assertEquals([isUser({}), isUser({ nick: undefined })], [true, false]);
 * ```
 */
export function exactOptional<G extends GuardLike>(
  guard: G,
): OptionalShape<Infer<G>, RefinesOf<G>> {
  return wrapShape(guard, { isOptional: true });
}

/**
 * `null`, or a value that passes. An optional field stays optional.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ nick: shape.nullable(check.isString) });
 * assertEquals([isUser({ nick: null }), isUser({})], [true, false]);
 * ```
 */
export function nullable<G extends GuardLike>(guard: G): AsOptionalAs<G, Infer<G> | null> {
  const inner = nodeOf(guard);
  return orValue(inner, null, inner.isOptional, () => {
    const rule = inner.rule();
    return { ...rule, expectation: `${rule.expectation} or null` };
  });
}
