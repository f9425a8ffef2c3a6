// What keeps a recursive shape within the stack and within linear time. The state is shared by all
// shapes, and lasts from the start of the outermost recursive one to its end.

import type { Test } from "./node.ts";

/** How many times a `lazy` may be entered on the way to one value. */
export const DEPTH_LIMIT = 1000;

interface Run {
  depth: number;
  steps: number;
  /** Once set, every `lazy` refuses at once, and so does the whole check. */
  isTooDeep: boolean;
  /** For each `lazy`, its answers so far. `null` stands for one that is still being worked out. */
  answers: Map<Test, Map<unknown, boolean | null>> | undefined;
}

let current: Run | undefined;

/** Runs the job as part of the current check, or as a new one. */
export function within<R>(job: (run: Run) => R): R {
  const outer = current;
  const run = current ??= { depth: 0, steps: 0, isTooDeep: false, answers: undefined };
  const { depth } = run;
  try {
    return job(run);
  } finally {
    run.depth = depth;
    current = outer;
  }
}

/** Runs a test that has a `lazy` inside. */
export function passesWithin(test: Test, value: unknown): boolean {
  return within((run) => {
    try {
      return test(value) && !run.isTooDeep;
    } catch (thrown) {
      // A shape with many layers to each level can run out of stack before the limit.
      if (run.depth < 16 || !/call stack|too much recursion/i.test((thrown as Error)?.message)) {
        throw thrown;
      }
      run.isTooDeep = true;
      return false;
    }
  });
}

/** The test of a `lazy`. It runs only under `within`. */
export function descending(resolve: () => Test): Test {
  let test: Test | undefined;
  return (value) => {
    const run = current!;
    test ??= resolve();
    // Small values are the usual ones, and are not worth remembering.
    const answers = ++run.steps > 256 && typeof value === "object"
      ? answersOf(run, test)
      : undefined;
    let answer = answers?.get(value);
    if (answer === null || run.depth >= DEPTH_LIMIT) run.isTooDeep = true;
    if (run.isTooDeep) return false;
    if (typeof answer === "boolean") return answer;
    answers?.set(value, null);
    run.depth++;
    answer = test(value);
    run.depth--;
    answers?.set(value, answer);
    return answer;
  };
}

function answersOf(run: Run, test: Test): Map<unknown, boolean | null> {
  const all = run.answers ??= new Map();
  return all.get(test) ?? all.set(test, new Map()).get(test);
}
