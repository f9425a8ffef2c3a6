/** A demand in words and, where all its values have one, their `typeof`. */
export type Words = readonly [expectation: string, type?: string | undefined];

/**
 * Gives a check the words by which shapes describe it. The small checks are listed in
 * `_guard_words.ts` instead; a large one there would be in every bundle that has a shape.
 */
export function worded<Check>(
  expectation: string,
  type: string | undefined,
  check: (value: unknown) => boolean,
): Check {
  return Object.defineProperty(check, "~words", { value: [expectation, type] }) as Check;
}
