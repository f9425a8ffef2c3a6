// The loop behind `asserted.eventually` and the drop-in `waitUntil`. One timer marks the deadline and
// another each pause. Whichever the loop is waiting for, a try or a pause, the deadline wakes it. A
// pause that it cuts short is followed by one last try, so that the whole time counts.

/** When to try again, and when to give up. */
export interface Schedule {
  readonly timeoutMs: number;
  readonly intervalMs: number;
  /** The part of an `AbortSignal` that is used. */
  readonly signal: {
    readonly aborted: boolean;
    readonly reason?: unknown;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  } | undefined;
}

/** Starts a timer, unless the delay is so long that it would overflow and fire at once. */
function startTimer(delay: number, action: () => void): ReturnType<typeof setTimeout> | undefined {
  return delay < 2 ** 31 ? setTimeout(action, delay) : undefined;
}

/**
 * Starts one try after another, until the result of one passes or the time is up. A try hands its
 * result to `report`, and may hang instead. `last` is the latest result, if there was any. The
 * promise rejects if the signal aborts or `passes` throws. No timer is left behind in any case.
 */
export async function poll<Result extends object>(
  startTry: (report: (result: Result) => void) => void,
  passes: (result: Result) => boolean,
  { timeoutMs, intervalMs, signal }: Schedule,
): Promise<{ passed: true; last: Result } | { passed: false; last: Result | undefined }> {
  let last: Result | undefined;
  let pause: ReturnType<typeof startTimer>;
  let isOver = false;
  let wake: (result?: Result) => void;
  const stop = (): void => {
    isOver = true;
    wake();
  };
  let deadline = startTimer(timeoutMs, stop);
  signal?.addEventListener("abort", stop);
  try {
    while (!signal?.aborted) {
      // The last try has as long as a pause, but no longer than all the others had.
      if (isOver) deadline = startTimer(Math.min(intervalMs, timeoutMs), stop);
      const result = await new Promise<Result | undefined>((resolve) => startTry(wake = resolve));
      last = result ?? last;
      if (result && passes(result)) return { passed: true, last: result };
      if (isOver) break;
      await new Promise((resolve) => pause = startTimer(intervalMs, wake = resolve as () => void));
    }
  } finally {
    clearTimeout(deadline);
    clearTimeout(pause);
    signal?.removeEventListener("abort", stop);
  }
  if (signal?.aborted) throw signal.reason;
  return { passed: false, last };
}
