import type { Case, Test } from "../cases/mod.ts";

export function timedInputs({ samples, wrongEvery = 16 }: Case): unknown[] {
  return samples(wrongEvery).map(({ input }) => input);
}

/**
 * Throws unless the test does the work that it is timed on. Besides the timed inputs, it gets some
 * of which half are invalid, so that no constant answer is right. A throw counts as `false`.
 */
export function verify(test: Test, { samples, wrongEvery = 16, namesWrongKey }: Case): void {
  for (const { input, wrongKey } of [...samples(wrongEvery), ...samples(2)]) {
    let answer: unknown = false;
    try {
      answer = test(input as never);
    } catch { /* The answer stays false. */ }
    // Some peers answer with any falsy value for "no".
    if (namesWrongKey ? answer !== wrongKey : !!answer !== !wrongKey) {
      throw new Error(`It answers ${answer} for ${JSON.stringify(input)}`);
    }
  }
}
