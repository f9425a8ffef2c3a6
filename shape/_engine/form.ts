// What each builder was given, as data. A limit that was left out holds a value that lets all pass.

import type { GuardLike } from "../../internal/standard_schema.ts";
import type { Node, Test } from "./node.ts";

/** A field of an object. */
export interface Field {
  readonly key: PropertyKey;
  readonly node: Node;
}

/** The least and the most characters or items. */
export interface Lengths {
  readonly minLength: number;
  readonly maxLength: number;
}

/** Each kind of form, with what it holds. */
interface Forms {
  /** A guard that is no shape: a check, a function of the user's, or another library's schema. */
  guard: { guard: GuardLike };
  /** A shape that only its own test can run, and that JSON cannot pass, such as a `map`. */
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
