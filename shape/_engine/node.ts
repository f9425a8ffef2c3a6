// How shapes work. Every builder describes its shape as a node, and `define.ts` turns the node into
// the function that users call. A node answers three questions:
//
// - Does this value pass? `test` is a plain closure over the tests of the node's parts. `run.ts`
//   keeps recursive shapes within the stack and within linear time.
// - Why not? `inspect` shows the value's parts to an inspector. The one in `explain.ts` lists the
//   faults. The one in `closest.ts` scores the members of a union, to choose which to explain.
// - What was it built from? `form` is plain data, which `tag.ts`, the compiler and the JSON Schema
//   exporter read. So a program that calls neither of the last two does not bundle them.

import { answerOf } from "../../internal/arguments.ts";
import { infoOf } from "../../internal/described.ts";
import { type Fault, faultsOf, type Rule, ruleOf } from "../../internal/faults.ts";
import { has } from "../../internal/keys.ts";
import { type GuardLike, testOf } from "../../internal/standard_schema.ts";
import type { Form } from "./form.ts";
import type { Run } from "./run.ts";

/** A check on any value. Only a recursive node looks at `run`. */
export type Test = (value: unknown, run: Run) => boolean;

/** What a node shows the parts of a refused value to. */
export interface Inspector {
  readonly run: Run;
  /** The faults that have been listed so far. */
  readonly faults: Fault[];
  /** Whether it has seen enough, so that a long walk can stop. */
  readonly isDone: boolean;
  /** While a union's member is being scored, how many more levels are looked into. */
  readonly lookahead: number | undefined;
  /**
   * Says whether a part passes its node, and looks into it if not. Without a key, the part is the
   * value itself. `isDeclared` says that the shape names this very key.
   */
  part(node: Node, value: unknown, key?: PropertyKey, isDeclared?: boolean): boolean;
  /** Takes a fault whose path starts at the value that is being inspected. */
  report(found: Fault, reword?: Rule["reword"]): void;
}

/** What a builder says about its shape. */
export interface Description {
  readonly test: Test;
  /** The rule to report for a value that is missing, or in which `inspect` finds nothing. */
  readonly rule: () => Rule;
  /** Whether the value is of the right kind, such as an array, whatever else is wrong with it. */
  readonly hasRightKind?: (value: unknown) => boolean;
  /** Shows the value's parts to the inspector, or returns the node that should do so instead. */
  readonly inspect?: (value: unknown, inspector: Inspector) => Node | void;
  readonly form: Form;
  /** Whether, as a field, it may be absent. */
  readonly isOptional?: boolean;
}

/** A description with nothing left out, and what follows from the guards that it is made of. */
export interface Node extends Required<Description> {
  /** The name of the check, if it is one that `passesInline` knows. */
  readonly inline: string | undefined;
  /** Whether there is a `lazy` inside. */
  readonly isRecursive: boolean;
}

/** Where a shape keeps its node. A second copy of the package has another key, and sees a guard. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol();

/** Every node has the same keys in the same order, which keeps reading them fast. */
export function toNode(description: Description, isRecursive: boolean, inline?: string): Node {
  const { test, rule, hasRightKind, inspect, form, isOptional } = {
    hasRightKind: () => false,
    inspect: () => {},
    isOptional: false,
    ...description,
  };
  return { test, rule, hasRightKind, inspect, form, isOptional, inline, isRecursive };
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
