// Makes sure that a contender does the work that it is timed on.

import type { Case, Test } from "../cases/types.ts";

/** The answer to each input: a string as it is, and anything else as a boolean. A throw is `false`. */
export function answersOf(test: Test, inputs: unknown[]): (string | boolean)[] {
  return inputs.map((input) => {
    try {
      const answer = test(input as never);
      return typeof answer === "string" ? answer : !!answer;
    } catch {
      return false;
    }
  });
}

/** The position of the first input that two tests answer differently, or -1. */
export function firstDifference(one: Test, other: Test, inputs: unknown[]): number {
  const expected = answersOf(other, inputs);
  return answersOf(one, inputs).findIndex((answer, index) => answer !== expected[index]);
}

/** Throws unless the test answers every input and counterexample as the case's inline code does. */
export async function verify(test: Test, work: Case, inputs: unknown[]): Promise<void> {
  const inline = await work.inline!(inputs as never);
  const all = [...inputs, ...work.counterexamples?.() ?? []];
  if (new Set(answersOf(inline, all)).size < 2) {
    throw new Error("Every input has the same answer, so the case needs counterexamples");
  }
  const position = firstDifference(test, inline, all);
  if (position >= 0) throw new Error(`Its answer to input ${position} is not the inline code's`);
}
