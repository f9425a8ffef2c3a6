import type { Rule } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import type { AsOptionalAs, OptionalShape, RefinesOf } from "../types/_inference/mod.ts";
import type { Infer } from "../types/guard.ts";
import { define, nodeOf, passesInline } from "./_engine/node.ts";
import { takesOnly } from "./_engine/options.ts";
import type { Inspection, Report } from "./_engine/report.ts";
import type { Description, Form, Node } from "./_engine/types.ts";
import { same, wrapShape } from "./_engine/wrap.ts";

/** The rule with `null` as one more choice. Nobody sends `undefined`, so that goes unsaid. */
function widened<R extends Omit<Rule, "reword">>(rule: R, extra: null | undefined): R {
  const isSaid = extra === undefined || /(^|, | or )null(,| or |$)/.test(rule.expectation);
  return isSaid ? rule : { ...rule, expectation: `${rule.expectation} or null` };
}

function* inspectOr(value: unknown, report: Report, form: Form<"or">): Inspection {
  if (value === form.value) return;
  report.merge(yield [form.inner, value]);
  const first = report.findings[0]!;
  if (report.isWrongKind) {
    report.findings[0] = { ...first, fault: widened(first.fault, form.value) };
  }
}

/** Describes the inner node's values and one more. */
function withValue(inner: Node, extra: null | undefined): Description {
  const { inline, test } = inner;
  return {
    test: (value, run) =>
      value === extra || (inline ? passesInline(inline, value) : test(value, run)),
    rule: () => widened(inner.rule(), extra),
    inspect: inspectOr,
    form: { kind: "or", inner, value: extra, around: extra === null ? orNull : orUndefined },
  };
}

const orNull = (inner: Node): Description => withValue(inner, null);
const orUndefined = (inner: Node): Description => withValue(inner, undefined);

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
  takesOnly(1, arguments);
  const inner = nodeOf(guard);
  return define(orUndefined(inner), [inner], true);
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
  takesOnly(1, arguments);
  return wrapShape(guard, same, true);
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
  takesOnly(1, arguments);
  const inner = nodeOf(guard);
  return define(orNull(inner), [inner], inner.isOptional);
}
