// How shapes work. Every builder describes its shape as a node, and `node.ts` turns the node into
// the function that users call. A node answers three questions:
//
// - Does this value pass? `test` is a plain closure over the tests of the node's parts. `run.ts`
//   keeps recursive shapes within the stack and within linear time.
// - Why not? `inspect` takes the value apart and fills in a report. `explain.ts` lists its faults, and
//   `closest.ts` compares the reports of a union's members.
// - What was it built from? `form` is plain data, which `tag.ts`, the compiler and the JSON Schema
//   exporter read. So a program that calls neither of the last two does not bundle them.

import type { Rule } from "../../internal/faults.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Inspection, Report } from "./report.ts";
import type { Recursion, Run, Test } from "./run.ts";

export type { Run, Test };

/** What a builder says about its shape. */
export interface Description<F extends Form = Form> {
  readonly test: Test;
  /** What the shape asks for, in the words to use when the value is missing. */
  readonly rule: () => Rule;
  /** Adds to the report what is wrong with the value, which is nothing if `test` passes it. */
  inspect(value: unknown, report: Report, form: F): Inspection | void;
  readonly form: F;
}

/** A description, and what follows from the guards that it is made of. */
export interface Node extends Description {
  /** Whether, as a field, it may be absent. */
  readonly isOptional: boolean;
  /** Which of the checks that `passesInline` knows this is, or else 0. */
  readonly inline: number;
  /** How many levels of guards there are inside. With a `lazy` among them, it is `Infinity`. */
  readonly height: number;
  /** How to run a test that has a `lazy` inside. Only `lazy` brings it, so others do not bundle it. */
  readonly recursion: Recursion | undefined;
}

/** A field of an object. */
export interface Field {
  readonly key: PropertyKey;
  readonly guard: GuardLike;
  readonly node: Node;
}

/** What `describe` was given. A keyword of `jsonSchema` that is `undefined` is to be removed. */
export interface Notes {
  readonly id: string | undefined;
  readonly words: Record<string, unknown>;
  readonly jsonSchema: Record<string, unknown> | undefined;
}

/** The least and the most characters or items. */
export interface Lengths {
  readonly minLength: number;
  readonly maxLength: number;
}

/** A shape with one guard inside it, which looks at the same value. */
interface Wrapper {
  /** Describes the same wrapper around another node. So `union` need not bundle any wrapper. */
  around: (node: Node) => Description;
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
  object: {
    fields: readonly Field[];
    hasStray: ((value: object) => boolean) | undefined;
    /** Whether it must refuse a promise or a form, which would pass since every field is optional. */
    refusesUnread: boolean;
  };
  record: { key: Node; inner: Node; passesKey: Test };
  array: Lengths & { inner: Node; unique: boolean | ((item: unknown) => unknown) };
  tuple: { members: readonly Node[]; rest: Node | undefined };
  union: { members: readonly Node[] };
  intersection: { members: readonly Node[] };
  /** The values of `inner`, and one more. */
  or: Wrapper & { inner: Node; value: null | undefined };
  /** The values of `inner` that also pass a test. */
  refine: Wrapper & { inner: Node; test: (value: unknown) => boolean };
  /** The values of `inner`, apart from `undefined`. */
  required: Wrapper & { inner: Node };
  /** Exactly the values of `inner`, with what `describe` or `withMessage` was given. */
  same: Wrapper & { inner: Node; annotations: Notes | undefined; reword: Rule["reword"] };
  lazy: Wrapper & { target: () => Node; recursion: Recursion };
}

/** The form of one kind, or of any. */
export type Form<Kind extends keyof Forms = keyof Forms> = {
  [K in Kind]: { readonly kind: K } & Readonly<Forms[K]>;
}[Kind];
