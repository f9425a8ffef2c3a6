// A check of one argument carries its own name and expectation. Its assertion, a shape's issues and
// their codes all read them from the check, so they are written once and survive minifying.

/** What a check says about itself. */
export interface CheckInfo {
  /** The name under which it is exported. */
  readonly name: string;
  /** What it expects, in words, such as `a non-blank string`. */
  readonly expectation: string;
  /** The `typeof` that all its values have, if they have one. */
  readonly type: "string" | "number" | undefined;
}

/** The check, with its name, its expectation and the `typeof` of its values attached. */
export function described<Check>(
  name: string,
  expectation: string,
  test: (value: unknown) => boolean,
  type?: "string" | "number",
): Check {
  return Object.defineProperties(test, {
    name: { value: name },
    "~info": { value: { name, expectation, type } },
  }) as Check;
}

/** What one of our checks says about itself; `undefined` for any other guard. */
export function infoOf(guard: object): CheckInfo | undefined {
  return Object.hasOwn(guard, "~info") ? (guard as { "~info": CheckInfo })["~info"] : undefined;
}
