// A check of one argument carries its own name and expectation. Its assertion, a shape's issues and
// their codes all read them from the check, so they are written once and survive minifying.

import { hide } from "./keys.ts";

/** What a check says about itself. */
interface CheckInfo {
  /** The name under which it is exported. */
  readonly name: string;
  /** What it expects, in words, such as `a non-blank string`. */
  readonly expectation: string;
  /** The `typeof` that all its values have, if they have one. */
  readonly type: "string" | "number" | undefined;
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
): Check {
  return hide(hide(test, "name", name), "~info", { name, expectation, type }) as Check;
}

/** What one of our checks says about itself; `undefined` for any other guard. */
export function infoOf(guard: object): CheckInfo | undefined {
  return Object.hasOwn(guard, "~info") ? (guard as Described)["~info"] : undefined;
}
