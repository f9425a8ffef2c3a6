import type { DetailedIssue } from "../../internal/faults.ts";

// The options of the builders of shapes.

/** @internal */
export interface StringLimits<Format> {
  /** The fewest code points. */
  readonly minLength?: number | undefined;
  /** The most code points. */
  readonly maxLength?: number | undefined;
  /** A pattern to find in the string. Use `^` and `$` to match all of it. */
  readonly pattern?: RegExp | undefined;
  /** A guard that the string must pass as well, such as `check.isEmail`. */
  readonly format?: Format | undefined;
}

/** @internal */
export interface NumberLimits {
  /** The lowest number that passes. */
  readonly min?: number | undefined;
  /** The highest number that passes. */
  readonly max?: number | undefined;
  /** Only numbers above this one pass. */
  readonly above?: number | undefined;
  /** Only numbers below this one pass. */
  readonly below?: number | undefined;
  /** A step, by decimal value: 19.99 is a multiple of 0.01. */
  readonly multipleOf?: number | undefined;
}

/** @internal */
export interface ArrayLimits<Item> {
  /** The fewest items. */
  readonly minLength?: number | undefined;
  /** The most items. A longer array is refused without looking at them. */
  readonly maxLength?: number | undefined;
  /** `true` to refuse an item that occurs twice, or a function that gives the key to compare. */
  readonly unique?: boolean | ((item: Item) => unknown) | undefined;
}

/** @internal */
export interface RefineOptions {
  /** What the test expects, in words, such as `the same password`. */
  readonly expectation: string;
  /** The keys that lead to the field on which to put the issue. */
  readonly path?: readonly PropertyKey[] | undefined;
  /** The issue's `code`, which is otherwise `custom`. */
  readonly code?: string | undefined;
  /** The issue's `params`, as JSON, such as a limit for a translated message to quote. */
  readonly params?: DetailedIssue["params"] | undefined;
}

/** @internal */
export interface Annotations {
  /** The name under which the schema is written once, and by which it is referred to. */
  readonly id?: string | undefined;
  /** A short name. */
  readonly title?: string | undefined;
  /** What the value means. A language model reads this. */
  readonly description?: string | undefined;
  /** Typical values, as JSON. */
  readonly examples?: readonly unknown[] | undefined;
  /** Whether the value should no longer be used. */
  readonly deprecated?: boolean | undefined;
  /** Keywords of draft 2020-12 to merge in, or as `undefined` to remove. A guard of your own has no others. */
  readonly jsonSchema?: object | undefined;
}

/** @internal */
export interface SchemaOptions {
  /** The version of JSON Schema to write, which is draft 2020-12 by default. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
}
