import { isObject } from "../check/kind.ts";
import { fault, type Rule, rule } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { describe, misuse, phrase } from "../internal/words.ts";
import type { AllOf, RefinesOf } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { inspectUnion } from "./_engine/closest.ts";
import { define } from "./_engine/define.ts";
import { nodeOf } from "./_engine/node.ts";
import { withDepthLimit } from "./_engine/run.ts";
import type { Node } from "./_engine/types.ts";
import { type Tag, tagOf } from "./_engine/tag.ts";

function wordsOf(members: readonly Node[], joint: string): string {
  return phrase([...new Set(members.map((member) => member.rule().expectation))], String, joint);
}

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
  // Found at the first check, because the target of a `lazy` member may not exist before then.
  let tag: Tag | undefined | null = null;
  return define({
    test(value, run) {
      if (tag === null) tag = tagOf(all, "check");
      // This read may reach `Object.prototype`, but the selected member checks the key properly.
      const selected = tag && isObject(value) && tag.members.get(value[tag.key]);
      if (selected) {
        for (let index = 0; index < selected.length; index++) {
          if (selected[index]!.test(value, run)) return true;
        }
      }
      const others = tag ? tag.others : all;
      for (let index = 0; index < others.length; index++) {
        if (others[index]!.test(value, run)) return true;
      }
      return false;
    },
    rule: () => rule(wordsOf(all, "or"), "union"),
    hasRightKind: (value) => all.some((member) => member.hasRightKind(value)),
    inspect: (value, inspector) => inspectUnion(all, value, inspector),
    form: { kind: "union", members: all },
  }, all);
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
  const hasRightKind = (value: unknown): boolean => all.some((node) => node.hasRightKind(value));
  const wholeRule = (): Rule => {
    const rules = all.map((node) => node.rule());
    const first = rules.find(({ reword }) => reword) ?? rules[0] ?? rule("", "custom");
    return { ...first, expectation: wordsOf(all, "and") };
  };
  return define({
    test(value, run) {
      for (let index = 0; index < all.length; index++) {
        if (!all[index]!.test(value, run)) return false;
      }
      return true;
    },
    rule: wholeRule,
    hasRightKind,
    inspect(value, inspector) {
      if (hasRightKind(value)) return all.forEach((node) => inspector.part(node, value));
      // A value of the wrong kind gets one issue, with the code of the first member that refuses it.
      const refused = all.find((node) => !node.test(value, inspector.run))?.rule();
      const { expectation, reword } = wholeRule();
      if (refused) {
        inspector.report(fault({ ...refused, expectation }, describe(value), []), reword);
      }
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
  if (typeof guard !== "function" || guard.length) {
    throw misuse("a function that returns a guard", guard);
  }
  let node: Node | undefined;
  const target = (): Node => node ??= nodeOf(guard());
  return define({
    test: withDepthLimit(() => target().test),
    rule: () => target().rule(),
    hasRightKind: (value) => target().hasRightKind(value),
    inspect: target,
    form: { kind: "lazy", target },
  }, []);
}
