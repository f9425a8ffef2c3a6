// Making nodes, and finding the node of any guard.

import { answerOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import { fault, faultsOf, type Rule, ruleOf } from "../../internal/faults.ts";
import { has } from "../../internal/keys.ts";
import { type GuardLike, testOf } from "../../internal/standard_schema.ts";
import { describe } from "../../internal/words.ts";
import type { Description, Node, Test } from "./types.ts";

/** The key of a shape's node. Another copy of the package has its own, and sees a plain guard. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol();

/** Every node has the same keys in the same order, which keeps reading them fast. */
export function toNode(
  { test, rule, inspect, form }: Description,
  inner: readonly Node[],
  isOptional = false,
  inline = 0,
): Node {
  let recursion = form.kind === "lazy" ? form.recursion : undefined;
  let height = recursion ? Infinity : 0;
  for (const node of inner) {
    height = Math.max(height, node.height + 1);
    recursion ??= node.recursion;
  }
  return { test, rule, inspect, form, isOptional, inline, height, recursion };
}

/** The commonest checks. A node's `inline` is its position here, from 1. */
export const INLINE_CHECKS: readonly string[] = ["isString", "isNumber", "isBoolean", "isInteger"];
const IS_STRING = 1, IS_NUMBER = 2, IS_BOOLEAN = 3;

/** Runs one of those checks. V8 inlines this, which it cannot do for `node.test`. */
export function passesInline(inline: number, value: unknown): boolean {
  if (inline === IS_STRING) return typeof value === "string";
  if (inline === IS_NUMBER) return typeof value === "number" && value === value;
  return inline === IS_BOOLEAN ? typeof value === "boolean" : Number.isInteger(value);
}

const guardNodes = /* @__PURE__ */ new WeakMap<object, Node>();

/** The node of a shape, of any other guard, or of a Standard Schema. */
export function nodeOf(guard: GuardLike): Node {
  return guardNodes.get(guard) ?? (guard as { [NODE]?: Node } | undefined)?.[NODE] ??
    guardNode(guard);
}

function guardNode(guard: GuardLike): Node {
  const given = testOf(guard);
  const info = infoOf(guard);
  // A guard that could take a second argument must not be handed the run.
  const test: Test = info && given.length === 1 ? given as Test : (value) => answerOf(given(value));
  let known: Rule | undefined;
  const rule = (): Rule => known ??= ruleOf(guard);
  const isSchema = has(guard, "~standard");
  const node = toNode(
    {
      test,
      rule,
      inspect(value, report) {
        if (test(value, report.search.run)) return;
        report.isWrongKind = !isSchema && typeof value !== info?.type;
        if (!isSchema) return report.add(fault(rule(), describe(value), []));
        for (const found of faultsOf(guard, value, report.search.limit)) report.add(found);
      },
      form: { kind: "guard", guard },
    },
    [],
    has(guard, "~optional"),
    INLINE_CHECKS.indexOf(info?.name!) + 1,
  );
  guardNodes.set(guard, node);
  return node;
}
