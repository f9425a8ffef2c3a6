// Making nodes, and finding the node of any guard.

import { answerOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import { faultsOf, ruleOf } from "../../internal/faults.ts";
import { has } from "../../internal/keys.ts";
import { type GuardLike, testOf } from "../../internal/standard_schema.ts";
import type { Description, Node, Test } from "./types.ts";

/** The key of a shape's node. Another copy of the package has its own, and sees a plain guard. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol();

/** Every node has the same keys in the same order, which keeps reading them fast. */
export function toNode(
  { test, rule, hasRightKind, inspect, form }: Description,
  isOptional: boolean,
  isRecursive: boolean,
  inline: number,
): Node {
  return { test, rule, hasRightKind, inspect, form, isOptional, inline, isRecursive };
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
  const test = testOf(guard);
  const info = infoOf(guard);
  const isSchema = has(guard, "~standard");
  const node = toNode(
    {
      // A guard that could take a second argument must not be handed the run.
      test: info && test.length === 1 ? test as Test : (value) => answerOf(test(value)),
      rule: () => ruleOf(guard),
      hasRightKind: (value) => isSchema || typeof value === info?.type,
      inspect(value, inspector) {
        if (isSchema) { for (const found of faultsOf(guard, value)) inspector.report(found); }
      },
      form: { kind: "guard", guard },
    },
    has(guard, "~optional"),
    false,
    INLINE_CHECKS.indexOf(info?.name!) + 1,
  );
  guardNodes.set(guard, node);
  return node;
}
