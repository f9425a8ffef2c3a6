// What `waitUntil` adds to the core's polling loop: durations, and the error for a timeout.

import { causedBy, watch } from "../../assert/_failure/calls.ts";
import { fail } from "../../assert/_failure/fail.ts";
import { type Outcome, poll } from "../../check/_values/calls.ts";
import { isNumber, isObject } from "../../check/kind.ts";
import { AssertError } from "../../internal/assert_error.ts";
import { read } from "../../internal/keys.ts";
import { misuse, oneLine } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";

/** A month has 30 days, and a year 365. */
const MILLISECONDS_IN = {
  milliseconds: 1,
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: 86_400_000,
  weeks: 604_800_000,
  months: 2_592_000_000,
  years: 31_536_000_000,
};

function toMilliseconds(duration: unknown): number {
  let total = isObject(duration) ? 0 : NaN;
  for (const [unit, count = 0] of Object.entries(duration as object)) {
    total += isNumber(count) ? count * Number(read(MILLISECONDS_IN, unit)) : NaN;
  }
  if (Number.isNaN(total)) throw misuse("a duration such as { seconds: 2 }", duration);
  return Math.max(total, 0);
}

/**
 * Resolves to the first result of `produce` that `assertion` accepts. Whatever `produce` throws
 * means "not yet". From `assertion`, only an `AssertError` does: any other is the caller's mistake.
 */
export async function retry(
  produce: () => unknown,
  assertion: (value: unknown) => void,
  [options, message]: readonly unknown[],
): Promise<unknown> {
  const timeoutMs = toMilliseconds(read(options, "timeout") ?? { seconds: 10 });
  const intervalMs = toMilliseconds(read(options, "interval") ?? { milliseconds: 100 });
  let problem: unknown;
  function passes({ threw, value }: Outcome): boolean {
    try {
      if (threw) problem = value;
      else assertion(value);
      return !threw;
    } catch (error) {
      if (!(error instanceof AssertError)) throw error;
      problem = error;
      return false;
    }
  }
  const { passed, last } = await poll<Outcome>(
    (report) => watch(retry, produce, report),
    passes,
    { timeoutMs, intervalMs, signal: undefined },
  );
  if (passed) return last.value;

  const ending = ` (timeout of ${timeoutMs} ms)`;
  if (problem instanceof AssertError) {
    const { actual, expectation, path } = problem;
    const details = { path, text: problem.message + ending, hidden: { cause: problem } };
    fail(retry, actual, expectation, message as Message, details);
  }
  // As in that library, the message says what the callback threw.
  const text = typeof problem === "string" ? problem : read(problem, "message");
  const thrown = typeof text === "string" ? `: ${oneLine(text, 200)}` : "";
  const details = last ? causedBy(problem) : { received: "none" };
  fail(retry, undefined, "a value", message as Message, { ...details, ending: ending + thrown });
}
