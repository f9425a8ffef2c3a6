import type { Test } from "../cases/types.ts";

let made = 0;

/**
 * A function that runs the test on every input and counts the passes. Its source is new each time,
 * so the engine shares nothing that it learnt about another contender.
 */
export function loop(test: Test, inputs: unknown[]): () => number {
  return new Function(
    "given",
    "inputs",
    `const test = given; // ${made++}
    return () => {
      let passes = 0;
      for (let index = 0; index < inputs.length; index++) if (test(inputs[index])) passes++;
      return passes;
    };`,
  )(test, inputs);
}
