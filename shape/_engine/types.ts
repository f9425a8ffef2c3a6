// How shapes work. Every builder describes its shape as a node, and `define.ts` turns the node into
// the function that users call. A node answers three questions:
//
// - Does this value pass? `test` is a plain closure over the tests of the node's parts. `run.ts`
//   keeps recursive shapes within the stack and within linear time.
// - Why not? `inspect` shows the value's parts to an inspector. The one in `explain.ts` lists the
//   faults. The one in `closest.ts` scores the members of a union, to choose which to explain.
// - What was it built from? `form` is plain data, which `tag.ts`, the compiler and the JSON Schema
//   exporter read. So a program that calls neither of the last two does not bundle them.

import type { Fault, Rule } from "../../internal/faults.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";

/** A check on any value. Only a recursive node looks at `run`. */
export type Test = (value: unknown, run: Run) => boolean;

/** The state of one check. */
export interface Run {
  depth: number;
  steps: number;
  /** Once this is set, every `lazy` refuses at once, and so does the whole check. */
  isTooDeep: boolean;
  /** For each `lazy`, its answers so far. `null` stands for one that is still being worked out. */
  answers: Map<Test, Map<unknown, boolean | null>> | undefined;
}

/** A visitor that is given the parts of a refused value, to list its faults or to score it. */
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
  readonly hasRightKind: (value: unknown) => boolean;
  /** Shows the value's parts to the inspector, or returns the node that should do so instead. */
  readonly inspect: (value: unknown, inspector: Inspector) => Node | void;
  readonly form: Form;
}

/** A description, and what follows from the guards that it is made of. */
export interface Node extends Description {
  /** Whether, as a field, it may be absent. */
  readonly isOptional: boolean;
  /** Which of the checks that `passesInline` knows this is, or else 0. */
  readonly inline: number;
  /** Whether there is a `lazy` inside. */
  readonly isRecursive: boolean;
}

/** A field of an object. */
export interface Field {
  readonly key: PropertyKey;
  readonly guard: GuardLike;
  readonly node: Node;
}

/** The least and the most characters or items. */
export interface Lengths {
  readonly minLength: number;
  readonly maxLength: number;
}

/**
 * What each builder was given, as data. An omitted limit holds a default that every value meets.
 */
interface Forms {
  /** A guard that is not a shape: a check, a user's function, or another library's schema. */
  guard: { guard: GuardLike };
  /** A shape that cannot be compiled and has no JSON Schema, such as a `map`. */
  opaque: object;
  unknown: object;
  literal: { values: readonly unknown[] };
  string: Lengths & { pattern: RegExp | undefined; format: Node | undefined };
  number: {
    isInteger: boolean;
    min: number;
    max: number;
    above: number;
    below: number;
    multipleOf: number | undefined;
  };
  object: { fields: readonly Field[]; hasStray: ((value: object) => boolean) | undefined };
  record: { key: Node; inner: Node; passesKey: Test };
  array: Lengths & { inner: Node; unique: boolean | ((item: unknown) => unknown) };
  tuple: { members: readonly Node[]; rest: Node | undefined };
  union: { members: readonly Node[] };
  intersection: { members: readonly Node[] };
  /** The values of `inner`, and one more. */
  or: { inner: Node; value: null | undefined };
  /** The values of `inner` that also pass a test. */
  refine: { inner: Node; test: (value: unknown) => boolean };
  /** Exactly the values of `inner`. What `describe` was given is kept as JSON. */
  same: { inner: Node; annotations: string | undefined };
  lazy: { target: () => Node };
}

/** The form of one kind, or of any. */
export type Form<Kind extends keyof Forms = keyof Forms> = {
  [K in Kind]: { readonly kind: K } & Readonly<Forms[K]>;
}[Kind];
