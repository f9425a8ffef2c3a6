// Making nodes, and finding the node of any guard.

import { answerOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import { faultsOf, ruleOf } from "../../internal/faults.ts";
import { has } from "../../internal/keys.ts";
import { type GuardLike, testOf } from "../../internal/standard_schema.ts";
import type { Description, Node, Test } from "./types.ts";

/** Where a shape keeps its node. A second copy of the package has another key, and sees a guard. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol();

const never = (): boolean => false;
const nothing = (): void => {};

/** Every node has the same keys in the same order, which keeps reading them fast. */
export function toNode(description: Description, isRecursive: boolean, inline?: string): Node {
  const { test, rule, form } = description;
  // An optional part is read only if it is there, so nothing comes from a polluted prototype.
  const given = (key: keyof Description): boolean => Object.hasOwn(description, key);
  return {
    test,
    rule,
    hasRightKind: given("hasRightKind") ? description.hasRightKind! : never,
    inspect: given("inspect") ? description.inspect! : nothing,
    form,
    isOptional: given("isOptional") && description.isOptional!,
    inline,
    isRecursive,
  };
}

/** Runs one of the commonest checks by name. V8 inlines this, which it cannot do for `node.test`. */
export function passesInline(name: string, value: unknown): boolean {
  if (name === "isString") return typeof value === "string";
  if (name === "isNumber") return typeof value === "number" && value === value;
  return name === "isBoolean" ? typeof value === "boolean" : Number.isInteger(value);
}

const guardNodes = /* @__PURE__ */ new WeakMap<object, Node>();

/** The node of a shape, of any other guard, or of a Standard Schema. */
export function nodeOf(guard: GuardLike): Node {
  return (guard as { [NODE]?: Node } | undefined)?.[NODE] ?? guardNodes.get(guard) ??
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
      isOptional: has(guard, "~optional"),
    },
    false,
    info?.name.match(/^is(String|Number|Boolean|Integer)$/) ? info.name : undefined,
  );
  guardNodes.set(guard, node);
  return node;
}
