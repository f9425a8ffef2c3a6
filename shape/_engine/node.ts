// Making nodes, and finding the node of any guard.

import { answerOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import {
  type Fault,
  faultsOf,
  refusalBy,
  type Rule,
  ruleOf,
  toIssue,
} from "../../internal/faults.ts";
import { has } from "../../internal/keys.ts";
import { type GuardLike, testOf, VENDOR } from "../../internal/standard_schema.ts";
import { sentence } from "../../internal/words.ts";
import { explain } from "./explain.ts";
import { newRun } from "./run.ts";
import type { Description, Node, Test } from "./types.ts";

/** The key of a shape's node. Another copy of the package has its own, and sees a plain guard. */
const NODE: unique symbol = /* @__PURE__ */ Symbol();

/** Every node has the same keys in the same order, which keeps reading them fast. */
export function toNode(
  { test, rule, inspect, form }: Description,
  inner: readonly Node[],
  isOptional: boolean,
  inline: number,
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

/** Throws for a constructor that is meant as a type. Called as a guard, it would pass nearly anything. */
function refuseConstructor(guard: unknown): void {
  const meant = [String, Number, Object, Array, Date].find((Class) => Class === guard);
  if (!meant) return;
  const { name } = meant;
  throw new TypeError(sentence(`a guard such as check.is${name}`, `the constructor ${name}`));
}

function guardNode(guard: GuardLike): Node {
  refuseConstructor(guard);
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
        if (!isSchema) {
          return report.add(refusalBy(guard, rule(), value, (part) => report.describe(part)));
        }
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

/**
 * Turns a description into the shape that users call. `inner` lists the nodes that it contains. Its
 * `test` must be a new function, because the shape's properties are set on it.
 */
export function define<S>(description: Description, inner: readonly Node[], isOptional = false): S {
  const node = toNode(description, inner, isOptional, 0);
  const faults = (value: unknown): Fault[] => explain(node, value);
  const { test, recursion } = node;
  const guard = recursion ? (value: unknown) => recursion.passes(test, value, newRun()) : test;
  // Plain assignments are faster than `Object.assign` on a function.
  const shape = guard as unknown as Record<PropertyKey, unknown>;
  shape[NODE] = node;
  shape["~standard"] = {
    version: 1,
    vendor: VENDOR,
    validate(value: unknown) {
      const found = faults(value);
      return found.length ? { issues: found.map(toIssue) } : { value };
    },
    faults,
  };
  if (isOptional) shape["~optional"] = true;
  return shape as S;
}
