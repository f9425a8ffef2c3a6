// The one description of a shape. The check, the issues and the compiler all read it.

import { has } from "../../internal/keys.ts";
import type { GuardLike } from "../../types/guard.ts";
import { answerOf } from "../../internal/arguments.ts";
import { type Fault, faultsOf, schemaWords } from "../../internal/faults.ts";
import { builtInWords, wordsFor } from "../../check/_guard_words.ts";
import { isForeign, testOf } from "../../internal/standard_schema.ts";
import { isBoolean, isNumber, isString } from "../../check/kind.ts";
import { isInteger } from "../../check/number.ts";

/** A check on any value. */
export type Test = (value: unknown) => boolean;

/** A part of a value, to be explained by its own node if that refuses it. */
export type Step = readonly [node: Node, part: unknown, ...path: PropertyKey[]];

/** A field of an object. */
export interface Field {
  readonly key: PropertyKey;
  readonly node: Node;
}

/** What a builder was given, for unions and the compiler. Without one, a node's `test` is called. */
export type Form =
  | {
    readonly kind: "object";
    readonly fields: readonly Field[];
    readonly hasStray: Test | undefined;
  }
  | { readonly kind: "literal"; readonly values: readonly unknown[] }
  | { readonly kind: "tuple" | "union" | "intersection"; readonly members: readonly Node[] }
  | { readonly kind: "array"; readonly inner: Node }
  | { readonly kind: "record"; readonly inner: Node; readonly key: Node }
  | { readonly kind: "or"; readonly inner: Node; readonly value: null | undefined }
  | { readonly kind: "refine"; readonly inner: Node; readonly test: Test }
  | { readonly kind: "lazy"; readonly target: () => Node };

/** What a builder says of its shape. A key left out could be read from a polluted prototype. */
export interface Description {
  readonly test: Test;
  /** The demand in words. */
  readonly words: () => string;
  /** Whether the value is of the right kind, whatever else is wrong with it. */
  readonly fits: Test | undefined;
  /** Where to look for the faults of a value that fits. If none turns up, `words` is the fault. */
  readonly parts: ((value: never) => Iterable<Step | Fault>) | undefined;
  readonly form: Form | undefined;
  /** Whether, as a field, it may be absent. */
  readonly isOptional: boolean;
}

/** A description, and what follows from the guards that it is made of. */
export interface Node extends Description {
  /** For the commonest checks, a code above 0 for `passesLeaf`. */
  readonly leaf: number;
  /** Whether there is a `lazy` inside. */
  readonly isRecursive: boolean;
}

/** Where a shape keeps its node. A second copy of the package has another key, and sees a guard. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol();

/** Every node has the same keys in the same order, which keeps reading them fast. */
export function toNode(description: Description, isRecursive: boolean, leaf = 0): Node {
  const { test, words, fits, parts, form, isOptional } = description;
  return { test, words, fits, parts, form, isOptional, leaf, isRecursive };
}

/** Runs a common check by its code. The engine inlines this, which it cannot do for `node.test`. */
export function passesLeaf(leaf: number, value: unknown): boolean {
  if (leaf === 1) return typeof value === "string";
  if (leaf === 2) return typeof value === "number" && value === value;
  return leaf === 3 ? typeof value === "boolean" : Number.isInteger(value);
}

const leaves = /* @__PURE__ */ new WeakMap<object, Node>();

/** The node of a shape, of any other guard, or of a Standard Schema. */
export function nodeOf(guard: GuardLike): Node {
  return leaves.get(guard) ?? (guard as { [NODE]?: Node } | undefined)?.[NODE] ?? leafOf(guard);
}

function leafOf(guard: GuardLike): Node {
  const test = testOf(guard);
  const known = builtInWords(guard);
  const explains = has(guard, "~standard");
  const node = toNode(
    {
      test: known ? test as Test : (value) => answerOf(test(value)),
      words: () => isForeign(guard) ? schemaWords(guard) : wordsFor(guard),
      fits: (value) => explains || (typeof value as string) === known?.[1],
      parts: (value) => faultsOf(guard, value),
      form: undefined,
      isOptional: has(guard, "~optional"),
    },
    false,
    ([isString, isNumber, isBoolean, isInteger] as unknown[]).indexOf(guard) + 1,
  );
  leaves.set(guard, node);
  return node;
}
