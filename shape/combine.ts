import { type Rule, rule } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { misuse, phrase } from "../internal/words.ts";
import type { AllOf, AsOptionalAs, OptionalShape, RefinesOf } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { inspectUnion, unionRule } from "./_engine/closest.ts";
import { deferred } from "./_engine/explain.ts";
import { define, nodeOf, passesInline } from "./_engine/node.ts";
import { takesOnly } from "./_engine/options.ts";
import { dropRepeats, type Inspection, type Report } from "./_engine/report.ts";
import { firstMessage } from "./_engine/rules.ts";
import { unionTest } from "./_engine/tag.ts";
import type { Description, Form, Node, Test } from "./_engine/types.ts";
import { same, wrapShape } from "./_engine/wrap.ts";

/**
 * A value that passes any of the members. Where they share a key with literal values, the check
 * goes straight to the member that the key selects. The issues are those of the member that the
 * value comes closest to.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isEvent = shape.union(
 *   shape.object({ type: shape.literal("key"), code: check.isString }),
 *   shape.object({ type: shape.literal("scroll"), by: check.isNumber }),
 * );
 * assertEquals(shape.issues({ type: "scroll", by: null }, isEvent), [
 *   { message: "Expected a number, got null", path: ["by"] },
 * ]);
 * ```
 */
export function union<G extends GuardLike[]>(
  ...members: G
): Shape<Infer<G[number]>, RefinesOf<G[number]>> {
  const all = members.flatMap((member) => {
    const node = nodeOf(member);
    return node.form.kind === "union" ? node.form.members : [node];
  });
  return define({
    test: unionTest(all, all.map(({ test }) => test)),
    rule: () => unionRule(all),
    inspect: (value, report) => inspectUnion(all, value, report),
    form: { kind: "union", members: all },
  }, all);
}

/** The rule of meeting all of these. It has the code of the first, and the first message. */
function everyRule(rules: readonly Rule[]): Rule {
  const words = new Set(rules.map(({ expectation }) => expectation));
  const { code, params } = rules[0] ?? rule("", "custom");
  return {
    expectation: phrase([...words], String, "and"),
    code,
    params,
    reword: firstMessage(rules),
  };
}

/**
 * A value that passes every one of the members.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isNamedRow = shape.intersection(
 *   shape.object({ id: check.isInteger }),
 *   shape.object({ name: check.isString }),
 * );
 * assertEquals([isNamedRow({ id: 1, name: "Ada" }), isNamedRow({ id: 1 })], [true, false]);
 * ```
 */
export function intersection<G extends GuardLike[]>(
  ...members: G
): Shape<AllOf<G>, RefinesOf<G[number]>> {
  const all = members.map(nodeOf);
  return define({
    test(value, run) {
      for (let index = 0; index < all.length; index++) {
        if (!all[index]!.test(value, run)) return false;
      }
      return true;
    },
    rule: () => everyRule(all.map((node) => node.rule())),
    *inspect(value, report) {
      const reports: Report[] = [];
      for (const node of all) reports.push(yield [node, value]);
      const failed = reports.filter(({ passes }) => !passes);
      if (failed.length > 1 && failed.every(({ isWrongKind }) => isWrongKind)) {
        const rules = failed.map(({ findings: [one] }) => ({ ...one!.fault, reword: one!.reword }));
        report.refuseKind(everyRule(rules), value);
      } else {
        for (const found of reports) report.merge(found);
        if (failed.length > 1) dropRepeats(report);
      }
      // The first member gives the kind, as the guard of a `refine` does.
      report.isWrongKind = !!reports[0]?.isWrongKind;
    },
    form: { kind: "intersection", members: all },
  }, all);
}

/**
 * A guard that is looked up at its first use, so that a shape can contain itself. Data that is
 * cyclic, or nests more than 1,000 levels, fails the whole check.
 *
 * @example
 * ```ts
 * import { check, type Shape, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * type Tree = { name: string; children: Tree[] };
 * const isTree: Shape<Tree> = shape.object({
 *   name: check.isString,
 *   children: shape.array(shape.lazy(() => isTree)),
 * });
 * assertEquals(isTree({ name: "a", children: [{ name: "b", children: [] }] }), true);
 * ```
 */
export function lazy<G extends GuardLike>(guard: () => G): Shape<Infer<G>, RefinesOf<G>> {
  takesOnly(1, arguments);
  if (typeof guard !== "function" || guard.length) {
    throw misuse("a function that returns a guard", guard);
  }
  let node: Node | undefined;
  return define(deferred(() => node ??= nodeOf(guard())), []);
}

/** The rule with `null` as one more choice. */
function withNull<R extends Omit<Rule, "reword">>(rule: R): R {
  const isSaid = /(^|, | or )null(,| or |$)/.test(rule.expectation);
  return isSaid ? rule : { ...rule, expectation: `${rule.expectation} or null` };
}

function* inspectOr(value: unknown, report: Report, form: Form<"or">): Inspection {
  if (value !== form.value) report.merge(yield [form.inner, value]);
}

function* inspectOrNull(value: unknown, report: Report, form: Form<"or">): Inspection {
  yield* inspectOr(value, report, form);
  const first = report.findings[0]!;
  if (report.isWrongKind) report.findings[0] = { ...first, fault: withNull(first.fault) };
}

/** The test of the inner node's values and one more. */
function testWith({ inline, test }: Node, extra: null | undefined): Test {
  return (value, run) =>
    value === extra || (inline ? passesInline(inline, value) : test(value, run));
}

function orNull(inner: Node): Description {
  return {
    test: testWith(inner, null),
    rule: () => withNull(inner.rule()),
    inspect: inspectOrNull,
    form: { kind: "or", inner, value: null, around: orNull },
  };
}

/** Nobody sends `undefined`, so the rule does not name it. */
function orUndefined(inner: Node): Description {
  return {
    test: testWith(inner, undefined),
    rule: inner.rule,
    inspect: inspectOr,
    form: { kind: "or", inner, value: undefined, around: orUndefined },
  };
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
): OptionalShape<
  Infer<G>,
  // Without `exactOptionalPropertyTypes`, an optional key's type admits the `undefined` that fails.
  RefinesOf<G> | ({ key: undefined } extends { key?: 0 } ? "checked" : never)
> {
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
