/** A sample must be long enough to include its share of garbage collection. */
const SAMPLES_PER_TURN = 12;

/**
 * A function that repeats `run` for some milliseconds, in short samples, and gives the nanoseconds
 * of one run in the best sample. The early samples are the warm-up.
 */
export function timer(run: () => number, passes: number): (milliseconds: number) => number {
  let repeats = 1;
  return (milliseconds) => {
    const end = performance.now() + milliseconds;
    let best = Infinity;
    while (performance.now() < end || best === Infinity) {
      const start = performance.now();
      for (let count = 0; count < repeats; count++) {
        if (run() !== passes) throw new Error("The answers changed while they were timed");
      }
      const took = performance.now() - start;
      if (took < milliseconds / SAMPLES_PER_TURN) repeats *= 2;
      else best = Math.min(best, took / repeats);
    }
    return best * 1e6;
  };
}
