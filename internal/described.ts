// A check of one argument carries its own name and expectation. Its assertion, a shape's issues and
// their codes all read them from the check, so they are written once and survive minifying.

import { hide } from "./keys.ts";

/** What was there, in words, and the keys that lead to it if it lies inside the value. */
export interface Refusal {
  readonly received: string;
  readonly path: readonly PropertyKey[];
}

/**
 * Says what is wrong with a refused value, where its kind alone would not, as in "Expected a valid
 * date, got a Date". It is handed `describe`, so that a bundle of checks needs no words of messages.
 */
export type Explain = (value: unknown, describe: (value: unknown) => string) => Refusal;

/** What a check says about itself. */
interface CheckInfo {
  /** The name under which it is exported. */
  readonly name: string;
  /** What it expects, in words, such as `a non-blank string`. */
  readonly expectation: string;
  /** The `typeof` that all its values have, if they have one. */
  readonly type: "string" | "number" | undefined;
  readonly explain: Explain | undefined;
}

/** A check that says what it is. */
export interface Described {
  readonly "~info": CheckInfo;
}

/** The check, with its name, its expectation and the `typeof` of its values attached. */
export function described<Check>(
  name: string,
  expectation: string,
  test: (value: unknown) => boolean,
  type?: "string" | "number",
  explain?: Explain,
): Check {
  return hide(hide(test, "name", name), "~info", { name, expectation, type, explain }) as Check;
}

/** What one of our checks says about itself; `undefined` for any other guard. */
export function infoOf(guard: object): CheckInfo | undefined {
  return Object.hasOwn(guard, "~info") ? (guard as Described)["~info"] : undefined;
}

/** Explains a refusal in these words if the value is of this kind, such as `an array`. */
export function whenKindIs(kind: string, words: string): Explain {
  return (value, describe) => {
    const received = describe(value);
    return { received: received === kind ? words : received, path: [] };
  };
}

/** The words for an object that inherits from a built-in, but on which its methods do not work. */
export const IMITATION = "a proxy or an imitation of one";
