// What keeps a recursive shape within the stack and within linear time. Each call of such a shape
// makes a `Run` and passes it down, so no call can change the answer of another.

import { type Fault, fault, rule } from "../../internal/faults.ts";

/** A check on any value. Only a recursive node looks at `run`. */
export type Test = (value: unknown, run: Run) => boolean;

/** The state of one check. */
export interface Run {
  depth: number;
  steps: number;
  /** Once this is set, every `lazy` refuses at once, and so does the whole check. */
  isTooDeep: boolean;
  /** For each `lazy`, its answers so far. `null` stands for one that is still being worked out. */
  answers: Map<Test, Map<unknown, boolean | null>> | undefined;
}

/** How many times a `lazy` may be entered on the way to one value. */
export const DEPTH_LIMIT = 1000;

/**
 * A stack overflow this many levels down means that the data is too deep. Any earlier is rethrown.
 */
const DEEP = 16;

/** The whole message of a stack overflow. A guard's own error may well have some of these words. */
const OVERFLOWS = [
  /^Maximum call stack size exceeded(\.| \(native stack depth\))?$/, // V8, Bun, Safari and Hermes
  /^(too much recursion|stack overflow)$/, // Firefox and QuickJS
  /^Invalid regular expression: .*: (Stack overflow|Maximum call stack size exceeded)$/, // V8
];

function isOverflow(thrown: unknown): boolean {
  const { message } = Object(thrown);
  return typeof message === "string" && OVERFLOWS.some((overflow) => overflow.test(message));
}

/** The state of a check that has not begun. */
export function newRun(): Run {
  return { depth: 0, steps: 0, isTooDeep: false, answers: undefined };
}

// A shape can also reach itself through a user's function, and then each level is a run of its own.
// These counts only decide which of those runs catches a stack overflow: the outermost.
let openRuns = 0;
let mostOpenRuns = 0;

/** Runs the test of a recursive shape. Data that is too deep for the limit or the stack fails. */
function passesInRun(test: Test, value: unknown, run: Run): boolean {
  // Each run remembers its own level, so the count is right again even if a stack overflow has kept
  // an inner run from finishing.
  const level = ++openRuns;
  if (level === 1 || level > mostOpenRuns) mostOpenRuns = level;
  try {
    return test(value, run) && !run.isTooDeep;
  } catch (thrown) {
    const isDeep = run.depth >= DEEP || (level === 1 && mostOpenRuns >= DEEP);
    if (!isDeep || !isOverflow(thrown)) throw thrown;
    run.isTooDeep = true;
    return false;
  } finally {
    openRuns = level - 1;
  }
}

/** What a shape with a `lazy` inside needs. */
export interface Recursion {
  readonly passes: typeof passesInRun;
  /** The fault of a run that was too deep. */
  tooDeep(): Fault;
}

/** The one `Recursion`. */
export const RECURSION: Recursion = {
  passes: passesInRun,
  tooDeep: () =>
    fault(rule(`at most ${DEPTH_LIMIT} levels of nesting`, "depth"), "deeper or cyclic data", []),
};

/** The test of a `lazy`. It counts the depth, and tests an object that it meets twice only once. */
export function withDepthLimit(resolve: () => Test): Test {
  let test: Test | undefined;
  return (value, run) => {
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
    answer = test(value, run);
    run.depth--;
    answers?.set(value, answer);
    // After a failure, a union's next member may well ask about the same parts.
    if (!answer) run.steps = Infinity;
    return answer;
  };
}

function answersOf(run: Run, test: Test): Map<unknown, boolean | null> {
  const all = run.answers ??= new Map();
  return all.get(test) ?? all.set(test, new Map()).get(test);
}
